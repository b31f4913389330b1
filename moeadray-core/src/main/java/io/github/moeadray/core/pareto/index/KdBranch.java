package io.github.moeadray.core.pareto.index;

import java.util.function.IntConsumer;

/** Two subtrees on either side of a cut. Members on the cut itself may be in either. */
final class KdBranch extends KdNode {
  /**
   * One side may hold this many times the other's members, and a few leaves more. Any fixed ratio
   * keeps the depth logarithmic, and a loose one makes rebuilding rare.
   */
  private static final int MOST_IMBALANCE = 6;

  private final double cut;
  private KdNode below;
  private KdNode above;

  KdBranch(int axis, double cut, KdNode below, KdNode above) {
    super(below.lower.clone(), below.upper.clone(), axis);
    this.cut = cut;
    this.below = below;
    this.above = above;
    size = below.size + above.size;
    BoundingBox.enclose(lower, upper, above.lower);
    BoundingBox.enclose(lower, upper, above.upper);
  }

  @Override
  boolean covers(double[] vector) {
    return isAtMost(lower, vector)
        && ((vector[axis] >= cut && above.covers(vector)) || below.covers(vector));
  }

  @Override
  KdNode evict(double[] vector, IntConsumer onDisplaced) {
    if (!isAtMost(vector, upper)) {
      return this;
    }
    adopt(
        vector[axis] <= cut ? below.evict(vector, onDisplaced) : below,
        above.evict(vector, onDisplaced));
    return below.size + above.size == size ? this : pruned();
  }

  @Override
  KdNode insert(double[] vector, int id) {
    int smaller = Math.min(below.size, above.size);
    if (size - smaller > MOST_IMBALANCE * smaller + 8 * KdLeaf.CAPACITY) {
      return rebuilt().insert(vector, id);
    }
    BoundingBox.enclose(lower, upper, vector);
    size++;
    if (vector[axis] < cut || (vector[axis] == cut && below.size == smaller)) {
      adopt(below.insert(vector, id), above);
    } else {
      adopt(below, above.insert(vector, id));
    }
    return this;
  }

  @Override
  double nearest(Distance distance, double[] target, double known, StepLimit steps) {
    steps.spend(8L * target.length);
    double toBelow = distance.toBox(target, below.lower, below.upper);
    double toAbove = distance.toBox(target, above.lower, above.upper);
    KdNode nearer = toBelow <= toAbove ? below : above;
    KdNode farther = toBelow <= toAbove ? above : below;
    double least =
        Math.min(toBelow, toAbove) < known ? nearer.nearest(distance, target, known, steps) : known;
    return Math.max(toBelow, toAbove) < least
        ? farther.nearest(distance, target, least, steps)
        : least;
  }

  /** Also tightens the box, which the front may have left behind. */
  @Override
  KdNode renumber(int[] newIds) {
    return new KdBranch(axis, cut, below.renumber(newIds), above.renumber(newIds)).pruned();
  }

  @Override
  int collect(double[][] vectors, int[] ids, int from) {
    return above.collect(vectors, ids, below.collect(vectors, ids, from));
  }

  // Storing a reference costs a write barrier, and nearly always nothing has changed.
  private void adopt(KdNode newBelow, KdNode newAbove) {
    if (newBelow != below) {
      below = newBelow;
    }
    if (newAbove != above) {
      above = newAbove;
    }
  }

  private KdNode pruned() {
    size = below.size + above.size;
    if (below.size == 0 || above.size == 0) {
      return below.size == 0 ? above : below;
    }
    return size <= KdLeaf.CAPACITY / 4 ? rebuilt() : this;
  }
}

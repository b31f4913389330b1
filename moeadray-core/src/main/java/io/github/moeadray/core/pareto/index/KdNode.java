package io.github.moeadray.core.pareto.index;

import io.github.moeadray.core.problem.space.Dominance;
import io.github.moeadray.core.support.sorting.Sorting;
import java.util.function.IntConsumer;

/**
 * A k-d tree or a subtree of one, for a {@link TreeIndex} or for {@link NearestNeighbours}. A
 * method that changes it returns the node to take its place.
 */
abstract sealed class KdNode permits KdBranch, KdLeaf {
  // A box around the members; removals may leave it wider than they need.
  final double[] lower;
  final double[] upper;

  /** The objective that this node is cut on, or is next in turn to be. */
  final int axis;

  int size;

  KdNode(double[] lower, double[] upper, int axis) {
    this.lower = lower;
    this.upper = upper;
    this.axis = axis;
  }

  /** Returns whether some member is nowhere worse than the vector. */
  abstract boolean covers(double[] vector);

  /** Removes the members that the vector covers, and reports their ids. */
  abstract KdNode evict(double[] vector, IntConsumer onDisplaced);

  abstract KdNode insert(double[] vector, int id);

  abstract KdNode renumber(int[] newIds);

  /** Returns the least distance to a member but the target's own array, or a lesser known one. */
  abstract double nearest(Distance distance, double[] target, double known, StepLimit steps);

  /** Copies the members to the arrays from a place on, and returns their end. */
  abstract int collect(double[][] vectors, int[] ids, int from);

  /** Returns a balanced tree of the same members, of which there must be some, in tight boxes. */
  final KdNode rebuilt() {
    double[][] vectors = new double[size][];
    int[] ids = new int[size];
    collect(vectors, ids, 0);
    return build(vectors, ids, 0, size, axis);
  }

  /** Is {@link Dominance#covers}, but tries three objectives at once, for fewer mispredictions. */
  static boolean isAtMost(double[] a, double[] b) {
    int last = a.length - 1;
    return (margin(a, b, 0) | margin(a, b, last >> 1) | margin(a, b, last)) >= 0
        && (last < 3 || Dominance.covers(a, b));
  }

  /** Is negative exactly if a is above b; adding zero mends a negative zero. */
  private static long margin(double[] a, double[] b, int objective) {
    return Double.doubleToRawLongBits(b[objective] - a[objective] + 0.0);
  }

  /** Builds a tree for dominance queries, whose leaves have room for insertions. */
  static KdNode build(double[][] vectors, int[] ids, int from, int to, int turn) {
    if (to - from <= KdLeaf.CAPACITY * 3 / 4) {
      return new KdLeaf(vectors, ids, from, to, turn);
    }
    int axis = varyingAxis(vectors, from, to, turn);
    double cut = splitAtMedian(vectors, ids, from, to, axis);
    int middle = (from + to) >>> 1;
    int next = (axis + 1) % vectors[from].length;
    return new KdBranch(
        axis, cut, build(vectors, ids, from, middle, next), build(vectors, ids, middle, to, next));
  }

  /** Moves the lower half of a range by one objective to its front, and returns the median. */
  static double splitAtMedian(double[][] vectors, int[] ids, int from, int to, int axis) {
    double[] values = new double[to - from];
    for (int i = from; i < to; i++) {
      values[i - from] = vectors[i][axis];
    }
    double median = Sorting.select(values, values.length / 2);
    int ties = moveToFront(vectors, ids, from, to, axis, median);
    moveToFront(vectors, ids, ties, to, axis, Math.nextUp(median));
    return median;
  }

  /** Returns the first objective in turn that is not constant; distinct vectors have one. */
  private static int varyingAxis(double[][] vectors, int from, int to, int turn) {
    for (int axis = turn; ; axis = (axis + 1) % vectors[from].length) {
      for (int i = from + 1; i < to; i++) {
        if (vectors[i][axis] != vectors[from][axis]) {
          return axis;
        }
      }
    }
  }

  /** Moves the members below a limit to the front of a range, and returns their end. */
  private static int moveToFront(
      double[][] vectors, int[] ids, int from, int to, int axis, double limit) {
    int end = from;
    for (int i = from; i < to; i++) {
      double[] vector = vectors[i];
      if (vector[axis] < limit) {
        int id = ids[i];
        vectors[i] = vectors[end];
        ids[i] = ids[end];
        vectors[end] = vector;
        ids[end++] = id;
      }
    }
    return end;
  }
}

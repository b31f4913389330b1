package io.github.moeadray.core.pareto.index;

import java.util.function.IntConsumer;

/**
 * A bucket of members. Each has a key: its objectives rounded to a grid over the bucket's box and
 * packed into one long, with a guard bit above each field. One subtraction then compares all fields
 * at once. Rounding keeps order, so keys rule out nearly all members and never a right one.
 */
final class KdLeaf extends KdNode {
  /** Leaves can be large, since a key is far cheaper to test than a branch's box. */
  static final int CAPACITY = 64;

  /** A field needs its guard and one bit more. Further objectives stay out of the key. */
  private static final int MOST_FIELDS = Long.SIZE / 2;

  /** Enough to tell a leaf's members apart, and few enough for a step to fit an int. */
  private static final int MOST_FIELD_BITS = 16;

  private final double[][] vectors = new double[CAPACITY][];
  private final int[] ids = new int[CAPACITY];
  private final long[] keys = new long[CAPACITY];

  // The grid: for each field, its origin and its steps per unit.
  private final double[] grid;
  private final int fieldBits;
  private final long guards;
  private int removals;

  KdLeaf(double[][] source, int[] sourceIds, int from, int to, int axis) {
    super(source[from].clone(), source[from].clone(), axis);
    size = to - from;
    System.arraycopy(source, from, vectors, 0, size);
    System.arraycopy(sourceIds, from, ids, 0, size);
    for (int i = 1; i < size; i++) {
      BoundingBox.enclose(lower, upper, vectors[i]);
    }
    int fields = Math.min(lower.length, MOST_FIELDS);
    fieldBits = Math.min(Long.SIZE / fields, MOST_FIELD_BITS);
    grid = new double[2 * fields];
    long guardBits = 0;
    for (int j = 0; j < fields; j++) {
      grid[2 * j] = lower[j];
      grid[2 * j + 1] = (1 << (fieldBits - 1)) / Math.max(upper[j] - lower[j], Double.MIN_VALUE);
      guardBits = guardBits << fieldBits | 1L << (fieldBits - 1);
    }
    guards = guardBits;
    for (int i = 0; i < size; i++) {
      keys[i] = keyOf(vectors[i]);
    }
  }

  @Override
  boolean covers(double[] vector) {
    if (!isAtMost(lower, vector)) {
      return false;
    }
    long guarded = keyOf(vector) | guards;
    for (int i = nextAtMost(guarded, 0); i < size; i = nextAtMost(guarded, i + 1)) {
      if (isAtMost(vectors[i], vector)) {
        return true;
      }
    }
    return false;
  }

  @Override
  KdNode evict(double[] vector, IntConsumer onDisplaced) {
    if (!isAtMost(vector, upper)) {
      return this;
    }
    long offset = guards - keyOf(vector);
    for (int i = nextAtLeast(offset, 0); i < size; i = nextAtLeast(offset, i + 1)) {
      if (isAtMost(vector, vectors[i])) {
        onDisplaced.accept(ids[i]);
        drop(i--);
        removals++;
      }
    }
    // After many removals the members may have drifted off the grid.
    return removals >= CAPACITY && size > 0 ? rebuilt() : this;
  }

  @Override
  KdNode insert(double[] vector, int id) {
    BoundingBox.enclose(lower, upper, vector);
    vectors[size] = vector;
    ids[size] = id;
    keys[size++] = keyOf(vector);
    return size == CAPACITY ? rebuilt() : this;
  }

  @Override
  double nearest(Distance distance, double[] target, double known, StepLimit steps) {
    steps.spend(2L * size * target.length);
    double least = known;
    for (int i = 0; i < size; i++) {
      // By identity, since an equal vector is still a neighbour.
      if (vectors[i] != target) {
        least = Math.min(least, distance.toBox(target, vectors[i], vectors[i]));
      }
    }
    return least;
  }

  @Override
  KdNode renumber(int[] newIds) {
    for (int i = size - 1; i >= 0; i--) {
      ids[i] = newIds[ids[i]];
      if (ids[i] == DominanceIndex.GONE) {
        drop(i);
      }
    }
    return this;
  }

  @Override
  int collect(double[][] target, int[] targetIds, int from) {
    System.arraycopy(vectors, 0, target, from, size);
    System.arraycopy(ids, 0, targetIds, from, size);
    return from + size;
  }

  // The scans are methods of their own, without calls, so that the compiler unrolls them.
  private int nextAtMost(long guarded, int from) {
    for (int i = from; i < size; i++) {
      if (((guarded - keys[i]) & guards) == guards) {
        return i;
      }
    }
    return size;
  }

  private int nextAtLeast(long offset, int from) {
    for (int i = from; i < size; i++) {
      if (((keys[i] + offset) & guards) == guards) {
        return i;
      }
    }
    return size;
  }

  private void drop(int i) {
    size--;
    vectors[i] = vectors[size];
    ids[i] = ids[size];
    keys[i] = keys[size];
  }

  private long keyOf(double[] vector) {
    int top = (1 << (fieldBits - 1)) - 1;
    long key = 0;
    for (int j = 0; j < grid.length / 2; j++) {
      // Zero times infinity casts to step 0, which keeps the order too.
      int step = (int) ((vector[j] - grid[2 * j]) * grid[2 * j + 1]);
      key = key << fieldBits | Math.max(0, Math.min(top, step));
    }
    return key;
  }
}

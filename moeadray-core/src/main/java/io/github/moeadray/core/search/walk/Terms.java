package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.model.linear.SparseVector;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Numbered features of a design, of which an output may be a weighted sum. A small change alters
 * few of them, so its effect on such an output is quick to compute. Not thread-safe.
 */
abstract class Terms {
  private int[] indexes = new int[16];
  private double[] amounts = new double[16];
  private int size;

  /** Returns how many have weights that must be fitted. Any others come after them. */
  abstract int unknowns();

  /** Calls {@link #add} for each term that a change alters, and leaves the design as it was. */
  abstract void visit(int[] x, Change change);

  /** Lists the terms that a change alters, in place of the last list; returns its length. */
  final int list(int[] x, Change change) {
    size = 0;
    visit(x, change);
    return size;
  }

  final void add(int term, double amount) {
    if (size == indexes.length) {
      indexes = Arrays.copyOf(indexes, 2 * size);
      amounts = Arrays.copyOf(amounts, 2 * size);
    }
    indexes[size] = term;
    amounts[size++] = amount;
  }

  /** Returns what the listed change does to an output with these weights. */
  final double effect(double[] weights) {
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += amounts[k] * weights[indexes[k]];
    }
    return sum;
  }

  /** Returns the listed change in the unknown terms. An index may occur in it more than once. */
  final SparseVector row() {
    int[] kept = IntStream.range(0, size).filter(k -> indexes[k] < unknowns()).toArray();
    return new SparseVector(
        IntStream.of(kept).map(k -> indexes[k]).toArray(),
        IntStream.of(kept).mapToDouble(k -> amounts[k]).toArray());
  }
}

package io.github.moeadray.core.search.noise;

import io.github.moeadray.core.problem.space.Point;
import java.util.Arrays;

/** The mean and the scatter of each output over some evaluations, by Welford's method. */
final class Tally {
  // A tracked output may be unknown in some evaluations.
  private final int[] counts;
  private final double[] means;
  private final double[] squares;
  private int samples;

  Tally(int outputs) {
    counts = new int[outputs];
    means = new double[outputs];
    squares = new double[outputs];
  }

  void add(Point outcome) {
    samples++;
    for (int j = 0; j < means.length; j++) {
      double value = outcome.output(j);
      if (Double.isFinite(value)) {
        squares[j] += counts[j] == 0 ? 0 : squareAddedBy(outcome, j);
        counts[j]++;
        // Dividing first keeps the mean of huge values finite.
        means[j] += value / counts[j] - means[j] / counts[j];
      }
    }
  }

  /**
   * Returns by how much an outcome would raise the {@link #squares}; NaN if it has no earlier value
   * to differ from, or none itself.
   */
  double squareAddedBy(Point outcome, int output) {
    double value = outcome.output(output);
    double apart = value - means[output];
    return counts[output] == 0 || !Double.isFinite(value)
        ? Double.NaN
        : apart * apart * counts[output] / (counts[output] + 1);
  }

  int samples() {
    return samples;
  }

  int count(int output) {
    return counts[output];
  }

  /** Returns a new array, with NaN for an output that never had a value. */
  double[] means() {
    double[] known = new double[means.length];
    Arrays.setAll(known, j -> counts[j] == 0 ? Double.NaN : means[j]);
    return known;
  }

  /** Returns the sum of the squared deviations from the mean. */
  double squares(int output) {
    return squares[output];
  }

  /** Returns the degrees of freedom of that sum. */
  int freedom(int output) {
    return Math.max(0, counts[output] - 1);
  }
}

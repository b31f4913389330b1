package io.github.moeadray.core.model.linear;

import io.github.moeadray.core.support.check.Cancellation;

/**
 * Limits on the rows of A x, for an x in the unit cube of which some coordinates lie on a grid.
 * Each row should have length 1, so that violations are distances.
 */
public final class LinearConstraints {
  // A limit that overflowed on the wrong side would make every target NaN.
  private static final double UNREACHABLE = 1e30;

  final SparseVector[] rows;
  final SparseVector[] columns;
  final long[] steps;
  final double[] uncertainty;
  final Cancellation cancellation;

  long work;

  private final double[] lower;
  private final double[] upper;

  /**
   * Starts with no limits.
   *
   * @param steps per column, the intervals of its grid; 0 for a real
   */
  public LinearConstraints(SparseVector[] rows, long[] steps, Cancellation cancellation) {
    this.cancellation = cancellation;
    this.rows = rows;
    this.steps = steps;
    columns = SparseVector.transpose(rows, steps.length);
    lower = new double[rows.length];
    upper = new double[rows.length];
    uncertainty = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      limit(row, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
    }
  }

  /** Sets a row's limits, and by how much its computed value may be off. */
  public void limit(int row, double least, double most, double error) {
    lower[row] = Math.min(least, UNREACHABLE);
    upper[row] = Math.max(most, -UNREACHABLE);
    uncertainty[row] = error;
  }

  /** Returns about how many entries of A the products and projections have read so far. */
  public long work() {
    return work;
  }

  /** Writes A x. */
  public void multiply(double[] x, double[] values) {
    for (int row = 0; row < rows.length; row++) {
      values[row] = rows[row].dot(x);
      work += rows[row].size();
    }
  }

  /**
   * Returns how far a value is above the upper limit, or negative below the lower. It is 0 within
   * the row's uncertainty, since whole numbers meet their limits exactly.
   */
  double excess(int row, double value) {
    if (value > upper[row] + uncertainty[row]) {
      return value - upper[row];
    }
    return value < lower[row] - uncertainty[row] ? value - lower[row] : 0;
  }

  /** Returns the nearest value that is safely within the limits: where to steer a real. */
  double target(int row, double value) {
    return target(row, value, 0);
  }

  /** Returns the nearest value that is a margin inside the limits, or else their middle. */
  double target(int row, double value, double wanted) {
    double margin = Math.min(wanted + 2 * uncertainty[row], width(row) / 2);
    return Math.max(lower[row] + margin, Math.min(upper[row] - margin, value));
  }

  /** Returns whether two values of a row are too close to tell apart. */
  boolean isNear(int row, double value, double other) {
    return Math.abs(value - other) <= uncertainty[row] / 4;
  }

  double width(int row) {
    return upper[row] - lower[row];
  }

  boolean areMet(double[] values) {
    for (int row = 0; row < rows.length; row++) {
      if (excess(row, values[row]) != 0) {
        return false;
      }
    }
    return true;
  }

  static double clip(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }
}

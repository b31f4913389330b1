package io.github.moeadray.core.model.gp;

import java.util.Arrays;

/**
 * The lower triangular factor L of a positive definite matrix L Lᵀ. Immutable.
 *
 * <p>Commons Math has a factorization, but it cannot grow by a row and refuses a matrix that
 * rounding has made indefinite. Here, too, the cubic work is all in one loop that subtracts
 * multiples of rows, which the JIT vectorizes. It may not vectorize a dot product, whose order of
 * additions Java fixes; for the same reason the bits are the same on every JVM.
 */
public final class Cholesky {
  // Row i has i + 1 entries.
  private final double[][] rows;
  private final double leastPivot;

  private Cholesky(double[][] rows, double leastPivot) {
    this.rows = rows;
    this.leastPivot = leastPivot;
  }

  /**
   * Factors a symmetric matrix, of which it reads the lower triangle.
   *
   * @param leastPivot a positive bound below the matrix's eigenvalues, which only rounding breaks
   */
  public static Cholesky of(double[][] lower, double leastPivot) {
    int size = lower.length;
    double[][] columns = new double[size][size];
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      double[] row = new double[i + 1];
      for (int k = 0; k < i; k++) {
        row[k] = columns[k][i];
      }
      double[] column = columns[i];
      for (int j = i; j < size; j++) {
        column[j] = lower[j][i];
      }
      subtract(column, row, columns, 0, i, i, size);
      row[i] = Math.sqrt(Math.max(leastPivot, column[i]));
      scale(column, 1 / row[i], i, size);
      rows[i] = row;
    }
    return new Cholesky(rows, leastPivot);
  }

  /** Returns the factor of the matrix with one more row, whose last entry is on the diagonal. */
  Cholesky extended(double[] matrixRow) {
    int size = rows.length;
    double[] row = Arrays.copyOf(solve(matrixRow), size + 1);
    row[size] = Math.sqrt(Math.max(leastPivot, matrixRow[size] - dot(row, row, size)));
    double[][] more = Arrays.copyOf(rows, size + 1);
    more[size] = row;
    return new Cholesky(more, leastPivot);
  }

  int size() {
    return rows.length;
  }

  /** Returns the logarithm of the matrix's determinant. */
  double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum += StrictMath.log(rows[i][i]);
    }
    return 2 * sum;
  }

  /** Returns L⁻¹ b. */
  public double[] solve(double[] b) {
    double[] x = new double[rows.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = (b[i] - dot(rows[i], x, i)) / rows[i][i];
    }
    return x;
  }

  /** Returns L⁻ᵀ b. */
  public double[] solveTransposed(double[] b) {
    double[] x = b.clone();
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] /= rows[i][i];
      subtractOne(x, x[i], rows[i], 0, i);
    }
    return x;
  }

  /** Replaces the first {@code width} columns of B by those of L⁻¹ B. */
  void solveInPlace(double[][] b, int width) {
    for (int i = 0; i < rows.length; i++) {
      subtract(b[i], rows[i], b, 0, i, 0, width);
      scale(b[i], 1 / rows[i][i], 0, width);
    }
  }

  /** Returns the lower triangle of the matrix's inverse. */
  double[][] inverse() {
    int size = rows.length;
    double[][] inverseFactor = new double[size][size];
    for (int i = 0; i < size; i++) {
      inverseFactor[i][i] = 1;
      for (int k = 0; k < i; k += 4) {
        int end = Math.min(i, k + 4);
        subtract(inverseFactor[i], rows[i], inverseFactor, k, end, 0, end);
      }
      scale(inverseFactor[i], 1 / rows[i][i], 0, i + 1);
    }
    double[][] inverse = new double[size][];
    double[] factors = new double[size];
    for (int i = 0; i < size; i++) {
      for (int k = i; k < size; k++) {
        factors[k] = -inverseFactor[k][i];
      }
      inverse[i] = new double[i + 1];
      subtract(inverse[i], factors, inverseFactor, i, size, 0, i + 1);
    }
    return inverse;
  }

  static double dot(double[] a, double[] b, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /**
   * Subtracts the multiples of the rows from {@code first} to {@code end}, in a range of places.
   */
  private static void subtract(
      double[] target, double[] factors, double[][] rows, int first, int end, int from, int to) {
    int k = first;
    for (; k + 4 <= end; k += 4) {
      subtractFour(target, factors, rows, k, from, to);
    }
    for (; k < end; k++) {
      subtractOne(target, factors[k], rows[k], from, to);
    }
  }

  private static void subtractFour(
      double[] target, double[] factors, double[][] rows, int k, int from, int to) {
    double a = factors[k];
    double b = factors[k + 1];
    double c = factors[k + 2];
    double d = factors[k + 3];
    double[] first = rows[k];
    double[] second = rows[k + 1];
    double[] third = rows[k + 2];
    double[] fourth = rows[k + 3];
    for (int j = from; j < to; j++) {
      target[j] -= a * first[j] + b * second[j] + (c * third[j] + d * fourth[j]);
    }
  }

  private static void subtractOne(double[] target, double factor, double[] row, int from, int to) {
    for (int j = from; j < to; j++) {
      target[j] -= factor * row[j];
    }
  }

  private static void scale(double[] row, double factor, int from, int to) {
    for (int j = from; j < to; j++) {
      row[j] *= factor;
    }
  }
}

package io.github.moeadray.core.model.smooth;

import java.util.ArrayList;
import java.util.List;

/**
 * The Cholesky factor of a symmetric matrix that gains and loses rows, each in quadratic time.
 * Commons Math can only factor a matrix anew, in cubic time.
 */
final class UpdatableCholesky {
  // Of the diagonal entry. It makes a row that depends on the others slightly independent.
  private static final double LEAST_PIVOT = 1e-13;

  private final List<double[]> rows = new ArrayList<>();

  /** Adds a last row, given up to and with its diagonal entry. Takes the array. */
  void append(double[] row) {
    int size = rows.size();
    forward(row);
    double pivot = row[size];
    for (int k = 0; k < size; k++) {
      pivot -= row[k] * row[k];
    }
    row[size] = Math.sqrt(Math.max(pivot, LEAST_PIVOT * row[size] + Double.MIN_NORMAL));
    rows.add(row);
  }

  /** Removes a row and its column. Givens rotations make the rest triangular again. */
  void remove(int index) {
    rows.remove(index);
    for (int i = index; i < rows.size(); i++) {
      double[] pivotRow = rows.get(i);
      double length = Math.sqrt(pivotRow[i] * pivotRow[i] + pivotRow[i + 1] * pivotRow[i + 1]);
      double cosine = pivotRow[i] / length;
      double sine = pivotRow[i + 1] / length;
      for (int j = i; j < rows.size(); j++) {
        double[] row = rows.get(j);
        double left = row[i];
        row[i] = cosine * left + sine * row[i + 1];
        row[i + 1] = cosine * row[i + 1] - sine * left;
      }
    }
  }

  /** Overwrites a right-hand side with the solution. */
  void solve(double[] vector) {
    forward(vector);
    for (int i = rows.size() - 1; i >= 0; i--) {
      double[] row = rows.get(i);
      double value = vector[i] / row[i];
      vector[i] = value;
      for (int k = 0; k < i; k++) {
        vector[k] -= row[k] * value;
      }
    }
  }

  private void forward(double[] vector) {
    for (int i = 0; i < rows.size(); i++) {
      double[] row = rows.get(i);
      double rest = vector[i];
      for (int k = 0; k < i; k++) {
        rest -= row[k] * vector[k];
      }
      vector[i] = rest / row[i];
    }
  }
}

package io.github.moeadray.core.model.linear;

import io.github.moeadray.core.support.check.Cancellation;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * Least squares by conjugate gradients (Hestenes and Stiefel, 1952), which never forms the normal
 * equations. The decompositions of Commons Math are dense, and take minutes for 5,000 unknowns.
 */
public final class SparseLeastSquares {
  // A random system with a quarter more rows than columns needs about 200.
  private static final int MOST_ITERATIONS = 400;
  // Of the squared gradient at the start: the solution is then right to about nine digits.
  private static final double CONVERGED = 1e-21;

  private SparseLeastSquares() {}

  /** Returns the shortest x that minimizes the distance between {@code rows x} and the targets. */
  public static double[] solve(
      List<SparseVector> rows, double[] targets, int columns, Cancellation cancellation) {
    double[] x = new double[columns];
    double[] residuals = targets.clone();
    double[] image = new double[residuals.length];
    double[] gradient = new double[columns];
    double[] direction = new double[columns];
    double enough = 0;
    double before = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      cancellation.check();
      Arrays.fill(gradient, 0);
      for (int r = 0; r < residuals.length; r++) {
        rows.get(r).addTo(gradient, residuals[r]);
      }
      double squares = Vectors.dot(gradient, gradient);
      enough = iteration == 0 ? CONVERGED * squares : enough;
      if (!(squares > enough)) {
        break;
      }
      for (int i = 0; i < columns; i++) {
        direction[i] = gradient[i] + squares / before * direction[i];
      }
      Arrays.setAll(image, r -> rows.get(r).dot(direction));
      double step = squares / Vectors.dot(image, image);
      Vectors.add(x, step, direction);
      Vectors.add(residuals, -step, image);
      before = squares;
    }
    return x;
  }
}

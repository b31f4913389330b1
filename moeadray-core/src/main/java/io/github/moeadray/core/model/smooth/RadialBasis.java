package io.github.moeadray.core.model.smooth;

import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * Interpolates values at a few points by inverse quadratic radial basis functions (Hardy, 1971) of
 * one fixed width. It has nothing to fit, and its Cholesky factor grows by a row per point, which
 * Commons Math's cannot.
 */
public final class RadialBasis {
  // Keeps the factor positive where points coincide, and smooths over a cliff between close ones.
  private static final double RIDGE = 1e-4;

  private final double squaredWidth;
  private final List<double[]> points = new ArrayList<>();
  private final List<double[]> factor = new ArrayList<>();

  /** Starts with no point. At the given distance, a point's influence is halved. */
  public RadialBasis(double width) {
    squaredWidth = width * width;
  }

  /** Adds a point, whose array must never change. */
  public void add(double[] point) {
    points.add(point);
    double[] row = basis(point);
    int last = row.length - 1;
    forward(row, last);
    row[last] = 0;
    row[last] = Math.sqrt(Math.max(RIDGE, 1 + RIDGE - Vectors.dot(row, row)));
    factor.add(row);
  }

  /** Returns the weights that interpolate one value per point. */
  public double[] weights(double[] values) {
    double[] weights = values.clone();
    forward(weights, weights.length);
    for (int i = weights.length - 1; i >= 0; i--) {
      double[] row = factor.get(i);
      weights[i] /= row[i];
      for (int k = 0; k < i; k++) {
        weights[k] -= row[k] * weights[i];
      }
    }
    return weights;
  }

  /** Returns each point's function at x. Their product with the weights is the prediction. */
  public double[] basis(double[] x) {
    double[] basis = new double[points.size()];
    for (int k = 0; k < basis.length; k++) {
      double[] point = points.get(k);
      double squares = 0;
      for (int i = 0; i < x.length; i++) {
        squares += (x[i] - point[i]) * (x[i] - point[i]);
      }
      basis[k] = squaredWidth / (squaredWidth + squares);
    }
    return basis;
  }

  private void forward(double[] vector, int count) {
    for (int i = 0; i < count; i++) {
      double[] row = factor.get(i);
      double sum = vector[i];
      for (int k = 0; k < i; k++) {
        sum -= row[k] * vector[k];
      }
      vector[i] = sum / row[i];
    }
  }
}

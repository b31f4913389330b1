package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;

/**
 * The gradient of every output at one design. The arrays never change.
 *
 * @param norms each gradient's length
 */
record Slopes(double[][] rows, double[] norms) {
  /** Takes the rows, and puts 0 for each that is not finite. */
  static Slopes of(double[][] rows) {
    double[] norms = new double[rows.length];
    for (int j = 0; j < rows.length; j++) {
      norms[j] = Vectors.norm(rows[j]);
      if (!Double.isFinite(norms[j])) {
        Arrays.fill(rows[j], 0);
        norms[j] = 0;
      }
    }
    return new Slopes(rows, norms);
  }

  /** Returns the outputs that a step would lead to, were they linear. */
  double[] predict(double[] outputs, double[] step) {
    return Vectors.plus(outputs, 1, Vectors.products(rows, step));
  }

  /** Returns whether an output's gradient has turned by more than the angle of a cosine. */
  boolean turnsBeyond(double cosine, Slopes later, int output) {
    return Vectors.dot(rows[output], later.rows[output])
        <= cosine * norms[output] * later.norms[output];
  }

  /** Returns the gradient of a weighted sum of the first outputs. */
  double[] combine(double[] weights) {
    double[] gradient = new double[rows[0].length];
    for (int j = 0; j < weights.length; j++) {
      if (weights[j] != 0) {
        Vectors.add(gradient, weights[j], rows[j]);
      }
    }
    return gradient;
  }
}

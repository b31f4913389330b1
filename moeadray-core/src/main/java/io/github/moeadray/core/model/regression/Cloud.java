package io.github.moeadray.core.model.regression;

import io.github.moeadray.core.model.gp.Cholesky;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Samples around a centre, kept as the sums that least squares needs. */
final class Cloud {
  final double[] centre;
  // The lower triangle of the terms' products, and per output the terms' products with it.
  private final double[][] gram;
  private final double[][] moments;

  Cloud(double[] centre, int terms, int outputs) {
    this.centre = centre;
    gram = new double[terms][];
    Arrays.setAll(gram, i -> new double[i + 1]);
    moments = new double[outputs][terms];
  }

  void add(double[] terms, double[] values) {
    for (int i = 0; i < terms.length; i++) {
      Vectors.add(gram[i], terms[i], terms);
    }
    for (int j = 0; j < values.length; j++) {
      Vectors.add(moments[j], values[j], terms);
    }
  }

  void add(Cloud other, double weight) {
    for (int i = 0; i < gram.length; i++) {
      Vectors.add(gram[i], weight, other.gram[i]);
    }
    for (int j = 0; j < moments.length; j++) {
      Vectors.add(moments[j], weight, other.moments[j]);
    }
  }

  /**
   * Returns each output's coefficients by ridge regression, given its noise as a share of its
   * range.
   */
  double[][] fit(QuadraticTerms terms, double[] noise) {
    // Outputs whose noise is alike to a factor of two share a factorization.
    Map<Integer, Cholesky> factors = new HashMap<>();
    double[][] coefficients = new double[moments.length][];
    for (int j = 0; j < moments.length; j++) {
      Cholesky factor =
          factors.computeIfAbsent(
              Math.getExponent(noise[j]), exponent -> factor(terms, Math.scalb(1.5, exponent)));
      coefficients[j] = factor.solveTransposed(factor.solve(moments[j]));
    }
    return coefficients;
  }

  private Cholesky factor(QuadraticTerms terms, double noise) {
    double[][] matrix = new double[gram.length][];
    for (int i = 0; i < gram.length; i++) {
      double ridge = noise / terms.usualSize(i);
      matrix[i] = gram[i].clone();
      matrix[i][i] += ridge * ridge;
    }
    double least = noise / terms.usualSize(0);
    return Cholesky.of(matrix, least * least);
  }
}

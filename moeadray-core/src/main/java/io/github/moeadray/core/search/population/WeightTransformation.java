package io.github.moeadray.core.search.population;

import io.github.moeadray.Scalarizer;
import io.github.moeadray.core.search.Scalarizations;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;

/**
 * Translates between a scalarizer's weights and the directions in which their optima lie. For PBI
 * and achievement functions the two are the same. For Tchebycheff and the weighted sum a large
 * weight makes its objective small, so each is the reciprocal of the other: the WS-transformation
 * of Qi et al. (2014).
 */
final class WeightTransformation {
  // Stands in for a share of 0, which has no reciprocal.
  private static final double LEAST_SHARE = 1e-6;

  private final boolean reciprocal;

  /** Tells the two kinds apart by which of two mirrored points a lopsided weight prefers. */
  WeightTransformation(Scalarizer scalarizer, int objectives) {
    var probe = new Scalarizations(scalarizer, new double[][] {leaningTo(0, objectives)});
    reciprocal =
        probe.value(0, leaningTo(objectives - 1, objectives))
            < probe.value(0, leaningTo(0, objectives));
  }

  /** Turns directions into weights, or weights into directions. */
  double[][] translate(double[][] vectors) {
    return reciprocal
        ? Arrays.stream(vectors).map(WeightTransformation::inverse).toArray(double[][]::new)
        : vectors;
  }

  /** Scales a vector to sum to 1, in place; one that cannot be becomes even. */
  static double[] toSimplex(double[] vector) {
    double sum = Vectors.sum(vector);
    for (int j = 0; j < vector.length; j++) {
      vector[j] = sum > 0 ? vector[j] / sum : 1.0 / vector.length;
    }
    return vector;
  }

  private static double[] inverse(double[] vector) {
    return toSimplex(
        Arrays.stream(vector).map(share -> 1 / Math.max(share, LEAST_SHARE)).toArray());
  }

  private static double[] leaningTo(int objective, int objectives) {
    double[] vector = new double[objectives];
    Arrays.fill(vector, 1);
    vector[objective] = 4;
    return toSimplex(vector);
  }
}

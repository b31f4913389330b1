package io.github.moeadray.core.plugin.operator;

import io.github.moeadray.Scalarizer;
import java.util.function.ToDoubleFunction;

/** Wierzbicki's augmented achievement function, whose optimum lies in the weight's direction. */
record AugmentedAchievement(double factor) implements Scalarizer {
  @Override
  public double value(double[] objectives, double[] weight) {
    return withInverse(inverse(weight), objectives);
  }

  @Override
  public ToDoubleFunction<double[]> forWeight(double[] weight) {
    double[] inverse = inverse(weight);
    if (inverse.length < 2 || inverse.length > 3) {
      return objectives -> withInverse(inverse, objectives);
    }
    // The same terms written out: for two or three objectives, loops cost more than the arithmetic.
    int last = inverse.length - 1;
    double v0 = inverse[0];
    double v1 = inverse[1];
    double vLast = inverse[last];
    return f -> {
      double largest = Math.max(Math.max(f[0] * v0, f[1] * v1), f[last] * vLast);
      double value = largest + (factor * f[0] + factor * f[1] + (last == 2 ? factor * f[2] : 0));
      return Double.isNaN(value) ? withInverse(inverse, f) : value;
    };
  }

  private double withInverse(double[] inverse, double[] objectives) {
    double largest = Double.NEGATIVE_INFINITY;
    double augmentation = 0;
    for (int j = 0; j < inverse.length; j++) {
      largest = Math.max(largest, objectives[j] * inverse[j]);
      augmentation += factor * objectives[j];
    }
    return Double.isInfinite(largest) ? largest : largest + augmentation;
  }

  private static double[] inverse(double[] weight) {
    double[] inverse = new double[weight.length];
    for (int j = 0; j < weight.length; j++) {
      inverse[j] = 1 / Math.max(weight[j], Tchebycheff.LEAST_WEIGHT);
    }
    return inverse;
  }

  @Override
  public String toString() {
    return "augmentedAchievement(" + factor + ")";
  }
}

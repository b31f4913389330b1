package io.github.moeadray.core.plugin.operator;

import io.github.moeadray.Scalarizer;

/** The weighted Tchebycheff distance from the ideal point. */
record Tchebycheff() implements Scalarizer {
  /** Stands in for a weight of 0, under which an objective could grow without limit. */
  static final double LEAST_WEIGHT = 1e-4;

  @Override
  public double value(double[] objectives, double[] weight) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < weight.length; j++) {
      largest = Math.max(largest, objectives[j] * Math.max(weight[j], LEAST_WEIGHT));
    }
    return largest;
  }

  @Override
  public String toString() {
    return "tchebycheff()";
  }
}

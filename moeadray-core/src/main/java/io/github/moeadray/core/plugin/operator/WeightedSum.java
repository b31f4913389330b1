package io.github.moeadray.core.plugin.operator;

import io.github.moeadray.Scalarizer;

/** The sum of the weighted objectives. */
record WeightedSum() implements Scalarizer {
  @Override
  public double value(double[] objectives, double[] weight) {
    double sum = 0;
    for (int j = 0; j < weight.length; j++) {
      sum += objectives[j] * weight[j];
    }
    return sum;
  }

  @Override
  public String toString() {
    return "weightedSum()";
  }
}

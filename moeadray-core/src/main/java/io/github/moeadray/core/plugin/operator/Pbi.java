package io.github.moeadray.core.plugin.operator;

import io.github.moeadray.Scalarizer;
import java.util.function.ToDoubleFunction;

/** Penalty boundary intersection (Zhang and Li, 2007): d₁ + θ d₂. */
record Pbi(double penalty) implements Scalarizer {
  // Beyond these sizes a square overflows or vanishes; a power of two rescales without rounding.
  private static final double LARGE = 0x1p500;
  private static final double SMALL = 0x1p-500;
  private static final double RESCALE = 0x1p600;

  @Override
  public double value(double[] objectives, double[] weight) {
    return along(unit(weight), objectives);
  }

  @Override
  public ToDoubleFunction<double[]> forWeight(double[] weight) {
    double[] direction = unit(weight);
    if (direction.length < 2 || direction.length > 3) {
      return objectives -> along(direction, objectives);
    }
    // The same sums written out: for two or three objectives, loops cost more than the arithmetic.
    double u0 = direction[0];
    double u1 = direction[1];
    double u2 = direction.length == 3 ? direction[2] : 0;
    return f -> {
      double f2 = f.length == 3 ? f[2] : 0;
      double d1 = f[0] * u0 + f[1] * u1 + f2 * u2;
      double d2Squared = square(f[0] - d1 * u0) + square(f[1] - d1 * u1) + square(f2 - d1 * u2);
      double value = d1 + penalty * Math.sqrt(d2Squared);
      return value > SMALL && value < LARGE ? value : along(direction, f);
    };
  }

  private static double square(double x) {
    return x * x;
  }

  private double along(double[] direction, double[] objectives) {
    double value = scaled(direction, objectives, 1);
    double size = Math.abs(value);
    if (size > SMALL && size < LARGE) {
      return value;
    }
    double largest = 0;
    for (double objective : objectives) {
      largest = Math.max(largest, Math.abs(objective));
    }
    double scale = largest > LARGE ? 1 / RESCALE : largest < SMALL ? RESCALE : 1;
    return scaled(direction, objectives, scale) / scale;
  }

  private double scaled(double[] direction, double[] objectives, double scale) {
    double d1 = 0;
    for (int j = 0; j < direction.length; j++) {
      d1 += objectives[j] * scale * direction[j];
    }
    double d2Squared = 0;
    for (int j = 0; j < direction.length; j++) {
      d2Squared += square(objectives[j] * scale - d1 * direction[j]);
    }
    return d1 + penalty * Math.sqrt(d2Squared);
  }

  private static double[] unit(double[] weight) {
    double squares = 0;
    for (double w : weight) {
      squares += w * w;
    }
    double length = Math.sqrt(squares);
    double[] direction = new double[weight.length];
    for (int j = 0; j < weight.length; j++) {
      direction[j] = weight[j] / length;
    }
    return direction;
  }

  @Override
  public String toString() {
    return "pbi(" + penalty + ")";
  }
}

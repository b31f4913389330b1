package io.github.moeadray.core.plugin.operator;

import java.util.random.RandomGenerator;

/** Picks each index with a small chance by drawing the gaps between picks, which are geometric. */
final class GeometricGaps {
  private static final double LN_2 = 0.6931471805599453;
  private static final double SQRT_2 = Math.sqrt(2);

  private GeometricGaps() {}

  /** Returns the scale of the gaps for a chance from 0 to 1. */
  static double scale(double chance) {
    return chance >= 1 ? 0 : 1 / Math.abs(log(1 - chance));
  }

  /** Returns the first picked index at or after {@code from}, or {@code end} if there is none. */
  static int next(int from, int end, double scale, RandomGenerator random) {
    double u = ((random.nextLong() >>> 11) | 1) * 0x1p-53;
    double gap = -log(u) * scale;
    return gap < end - from ? from + (int) gap : end;
  }

  /** The natural logarithm to a relative 1e-9: as repeatable as StrictMath's, and much faster. */
  static double log(double x) {
    int exponent = Math.getExponent(x * SQRT_2);
    double mantissa = x * Double.longBitsToDouble((long) (Double.MAX_EXPONENT - exponent) << 52);
    double s = (mantissa - 1) / (mantissa + 1);
    double q = s * s;
    double series =
        1 + q * (1.0 / 3 + q * (1.0 / 5 + q * (1.0 / 7 + q * (1.0 / 9 + q * (1.0 / 11)))));
    return exponent * LN_2 + 2 * s * series;
  }
}

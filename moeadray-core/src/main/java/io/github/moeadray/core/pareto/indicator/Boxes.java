package io.github.moeadray.core.pareto.indicator;

import java.util.stream.Stream;

/**
 * The boxes between points and a reference, as their positive side lengths. Each axis is scaled by
 * a power of two, which is exact and keeps products of many sides from overflowing.
 */
final class Boxes {
  final double[][] sides;
  private int exponent;

  /** Takes minimized points; those not wholly better than the reference have no box. */
  Boxes(double[][] points, double[] reference) {
    sides =
        Stream.of(points)
            .filter(point -> isInside(point, reference))
            .map(double[]::clone)
            .toArray(double[][]::new);
    for (int j = 0; j < reference.length; j++) {
      double longest = 0;
      for (double[] point : sides) {
        longest = Math.max(longest, reference[j] - point[j]);
      }
      int shift = Math.getExponent(longest);
      exponent += shift;
      for (double[] point : sides) {
        point[j] = Math.scalb(reference[j], -shift) - Math.scalb(point[j], -shift);
      }
    }
  }

  static double volume(double[] sides, int dimensions) {
    double volume = 1;
    for (int j = 0; j < dimensions; j++) {
      volume *= sides[j];
    }
    return volume;
  }

  /** Returns whether the first box holds the second in the leading dimensions. */
  static boolean holds(double[] outer, double[] inner, int dimensions) {
    for (int j = 0; j < dimensions; j++) {
      if (outer[j] < inner[j]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the index of the first of some boxes that holds another; their count if none does. */
  static int firstHolding(double[][] boxes, int count, double[] inner, int dimensions) {
    int i = 0;
    while (i < count && !holds(boxes[i], inner, dimensions)) {
      i++;
    }
    return i;
  }

  /** Returns a volume of scaled boxes in the user's units. */
  double unscaled(double volume) {
    return Math.scalb(volume, exponent);
  }

  private static boolean isInside(double[] point, double[] reference) {
    for (int j = 0; j < point.length; j++) {
      if (point[j] >= reference[j]) {
        return false;
      }
    }
    return true;
  }
}

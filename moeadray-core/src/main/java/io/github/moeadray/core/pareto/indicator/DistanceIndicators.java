package io.github.moeadray.core.pareto.indicator;

import io.github.moeadray.core.pareto.index.Distance;
import io.github.moeadray.core.pareto.index.NearestNeighbours;
import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/** The indicators that rest on the distances between minimized points. No set may be empty. */
public final class DistanceIndicators {
  private DistanceIndicators() {}

  /** Returns the mean, over the targets, of the root of the least squared distance to any point. */
  public static double mean(Distance squared, double[][] targets, double[][] points) {
    int shift = Math.max(exponent(targets), exponent(points));
    double[] distances = least(squared, scaled(targets, shift), scaled(points, shift));
    return Math.scalb(Arrays.stream(distances).map(Math::sqrt).sum() / distances.length, shift);
  }

  /** Returns the least shift of all points by which they cover every target. */
  public static double additiveEpsilon(double[][] targets, double[][] points) {
    // The copy lets a front be its own reference: the tree skips a target's own array.
    return Arrays.stream(least(Distance.ADDITIVE_EPSILON, scaled(targets, 0), points))
        .max()
        .orElseThrow();
  }

  /** Returns the standard deviation of the distance to a nearest neighbour; takes two or more. */
  public static double spacing(double[][] points) {
    int shift = exponent(points);
    double[][] scaled = scaled(points, shift);
    return Math.scalb(
        new StandardDeviation().evaluate(least(Distance.MANHATTAN, scaled, scaled)), shift);
  }

  private static double[] least(Distance distance, double[][] targets, double[][] points) {
    String task = "Comparing " + targets.length + " points with " + points.length;
    var tree = new NearestNeighbours(points, task);
    return Arrays.stream(targets).mapToDouble(target -> tree.least(distance, target)).toArray();
  }

  // Scaling by a power of two is exact, and keeps squares from overflowing or vanishing.
  private static double[][] scaled(double[][] points, int shift) {
    return Arrays.stream(points)
        .map(point -> Arrays.stream(point).map(value -> Math.scalb(value, -shift)).toArray())
        .toArray(double[][]::new);
  }

  private static int exponent(double[][] points) {
    return Math.getExponent(
        Arrays.stream(points).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow());
  }
}

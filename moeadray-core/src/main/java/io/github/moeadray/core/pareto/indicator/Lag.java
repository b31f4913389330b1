package io.github.moeadray.core.pareto.indicator;

import java.util.List;

/**
 * How far points lie behind a front. Unlike a distance, it ignores where along the front they are.
 */
public final class Lag {
  private Lag() {}

  /**
   * Returns by how much all minimized objectives of a point would have to improve for the front no
   * longer to dominate it, as a mean over the points; 0 if there are none.
   */
  public static double mean(List<double[]> points, List<double[]> front) {
    double sum = 0;
    for (double[] point : points) {
      double most = 0;
      for (double[] leader : front) {
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < point.length && least > most; j++) {
          least = Math.min(least, point[j] - leader[j]);
        }
        most = Math.max(most, least);
      }
      sum += most;
    }
    return sum / Math.max(1, points.size());
  }
}

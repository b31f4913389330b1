package io.github.moeadray.core.pareto.index;

import java.util.List;

/** The least and the greatest value of each objective among some points. */
public record BoundingBox(double[] low, double[] high) {
  /** Takes at least one point. */
  public static BoundingBox of(List<double[]> points) {
    double[] low = points.get(0).clone();
    double[] high = low.clone();
    for (double[] point : points) {
      enclose(low, high, point);
    }
    return new BoundingBox(low, high);
  }

  /** Widens the box between two corners to hold a point. */
  static void enclose(double[] low, double[] high, double[] point) {
    for (int j = 0; j < point.length; j++) {
      if (point[j] < low[j]) {
        low[j] = point[j];
      }
      if (point[j] > high[j]) {
        high[j] = point[j];
      }
    }
  }

  int widestAxis() {
    int widest = 0;
    for (int j = 1; j < low.length; j++) {
      widest = high[j] - low[j] > high[widest] - low[widest] ? j : widest;
    }
    return widest;
  }

  /** Maps the range to [0, 1]; an objective without extent is only shifted. */
  public double[] scale(double[] point) {
    double[] scaled = new double[low.length];
    for (int j = 0; j < low.length; j++) {
      boolean fits = Double.isFinite(high[j] - low[j]) && Double.isFinite(point[j] - low[j]);
      double unit = fits || high[j] == low[j] ? 1 : 0.5; // Halves cannot overflow.
      double extent = unit * high[j] - unit * low[j];
      scaled[j] = (unit * point[j] - unit * low[j]) / (extent > 0 ? extent : 1);
    }
    return scaled;
  }
}

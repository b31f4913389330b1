package io.github.moeadray.core.pareto.index;

/** The ways to measure how far a minimized point is from a target. */
public enum Distance {
  /** The squared Euclidean distance. */
  SQUARED_EUCLIDEAN,
  /** The squared distance in those objectives where the point is worse, as in IGD+. */
  SQUARED_PLUS,
  /** The Manhattan distance. */
  MANHATTAN,
  /** The most by which the point is worse in any objective; negative if it is better in all. */
  ADDITIVE_EPSILON;

  /**
   * Returns the least distance of any point in a box; a single point is a box with equal corners.
   */
  double toBox(double[] target, double[] low, double[] high) {
    double total = this == ADDITIVE_EPSILON ? Double.NEGATIVE_INFINITY : 0;
    for (int j = 0; j < target.length; j++) {
      double worse = low[j] - target[j];
      if (this == ADDITIVE_EPSILON) {
        total = Math.max(total, worse);
      } else {
        double better = this == SQUARED_PLUS ? 0 : target[j] - high[j];
        double apart = Math.max(0, Math.max(worse, better));
        total += this == MANHATTAN ? apart : apart * apart;
      }
    }
    return total;
  }
}

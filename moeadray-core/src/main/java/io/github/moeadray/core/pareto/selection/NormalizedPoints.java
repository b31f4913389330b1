package io.github.moeadray.core.pareto.selection;

/**
 * Points by column, scaled so that the ideal is 0 and the hypervolume's reference point is 1.
 *
 * @param columns for each objective that varies, every point's value
 * @param sums each point's sum of values: of two close points, the lower has converged further
 * @param extremes distinct points that between them hold the best value of every objective
 */
record NormalizedPoints(double[][] columns, double[] sums, int[] extremes) {
  int size() {
    return sums.length;
  }

  int dimensions() {
    return columns.length;
  }

  /** Returns the columns of some of the points. */
  double[][] columnsOf(int[] points) {
    double[][] part = new double[columns.length][points.length];
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < points.length; i++) {
        part[j][i] = columns[j][points[i]];
      }
    }
    return part;
  }
}

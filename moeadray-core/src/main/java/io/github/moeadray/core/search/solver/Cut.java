package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.support.vector.Vectors;

/**
 * A limit's tangent plane from another design, kept as a further limit (Kelley, 1960). Where a
 * constraint is the largest of many parts, one gradient shows only one part, and the cuts recall
 * the others.
 *
 * @param side 1 if it stands for the upper limit, and -1 for the lower
 * @param offset the output that the plane gives at the origin of the cube
 */
record Cut(int output, int side, double[] slopes, double norm, double offset) {
  /** Returns the plane at a site, for the limit that the output is nearer to. */
  static Cut at(Site site, Slopes slopes, int output, OutputLimits limits) {
    double value = site.outputs()[output];
    int side = limits.nearerSide(output, value);
    double[] row = slopes.rows()[output];
    return new Cut(output, side, row, slopes.norms()[output], value - Vectors.dot(row, site.x()));
  }

  double valueAt(double[] x) {
    return offset + Vectors.dot(slopes, x);
  }

  /** Returns by how much it makes a site look nearer to the limit than it is; negative if not. */
  double overstatement(Site site) {
    return side * (valueAt(site.x()) - site.outputs()[output]);
  }
}

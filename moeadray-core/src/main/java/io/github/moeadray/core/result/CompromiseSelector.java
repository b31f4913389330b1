package io.github.moeadray.core.result;

import io.github.moeadray.core.pareto.selection.FrontExtent;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * Picks the knee, or the best compromise for given weights, among minimized, mutually non-dominated
 * points, scaled to their {@link FrontExtent}.
 *
 * <p>The knee is the point of least sum, which bulges furthest toward the ideal (Das, 1999). On a
 * flat or concave front that would be an end, so the balanced point, nearest to the ideal by
 * Tchebycheff distance, stands in. A range that is still a little too wide makes an end look like a
 * bulge, so a bulge is judged against the front's own ends and middle, not against the scale alone.
 */
final class CompromiseSelector {
  // Of the sum at the ends. A bulge must stand out from a run's noise.
  private static final double LARGEST_KNEE_SUM = 0.95;

  // A point is an end if one objective makes up this share of its sum.
  private static final double END_SHARE = 0.95;

  // Of the bulge's sum. The middle of a convex front lies nearly as deep as its knee, while that of
  // a quarter circle sums to 1.41 times its ends, and more with more objectives.
  private static final double LARGEST_MIDDLE_SUM = 1.25;

  // Of the sum at the ends. A middle this deep shows a convex front, however sharp its knee.
  private static final double LARGEST_CONVEX_SUM = 0.85;

  // Of the balanced point's. With two objectives no point of least sum exceeds this; with more, one
  // that does gives up an objective for the others.
  private static final double LARGEST_WORST_VALUE = 2;

  private final double[][] scaled;
  private final double[] sums;
  private final boolean[] sound;

  /** Takes at least one point. */
  CompromiseSelector(List<double[]> points) {
    FrontExtent extent = FrontExtent.of(points.toArray(double[][]::new));
    scaled = new double[points.size()][];
    sums = new double[scaled.length];
    sound = new boolean[scaled.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = extent.scale(points.get(i));
      sums[i] = Vectors.sum(scaled[i]);
      sound[i] = extent.holds(points.get(i));
    }
  }

  /** Returns the index of the deepest bulge or, if there is none, of the most balanced point. */
  int knee() {
    double[] even = new double[scaled[0].length];
    Arrays.fill(even, 1);
    int balanced = best(even);
    int deepest = balanced;
    double endSum = 1;
    for (int i = 0; i < scaled.length; i++) {
      if (sound[i]) {
        deepest = sums[i] < sums[deepest] ? i : deepest;
        if (distance(i, even) >= END_SHARE * sums[i]) {
          endSum = Math.min(endSum, sums[i]);
        }
      }
    }
    boolean bulges =
        sums[deepest] < LARGEST_KNEE_SUM * endSum
            && (sums[balanced] <= LARGEST_MIDDLE_SUM * sums[deepest]
                || sums[balanced] <= LARGEST_CONVEX_SUM * endSum)
            && distance(deepest, even) <= LARGEST_WORST_VALUE * distance(balanced, even);
    return bulges ? deepest : balanced;
  }

  /** Returns the index of the least weighted Tchebycheff distance; the least sum breaks ties. */
  int best(double[] weights) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < scaled.length; i++) {
      double distance = distance(i, weights);
      if (distance < least || (distance == least && sums[i] < sums[best])) {
        best = i;
        least = distance;
      }
    }
    return best;
  }

  /** Is negative for a stray that passes the ideal in all the objectives that count. */
  private double distance(int point, double[] weights) {
    double distance = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < weights.length; j++) {
      if (weights[j] > 0) {
        distance = Math.max(distance, weights[j] * scaled[point][j]);
      }
    }
    return distance;
  }
}

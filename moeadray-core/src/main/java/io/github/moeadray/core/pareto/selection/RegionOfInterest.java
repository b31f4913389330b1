package io.github.moeadray.core.pareto.selection;

import io.github.moeadray.core.support.sorting.Sorting;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The part of a front that aspiration levels point to: its nearest member, and all that lie within
 * a radius of that one in the objectives with a level. Distances are in shares of the {@link
 * FrontExtent}.
 *
 * <p>The nearest member minimizes Wierzbicki's (1980) achievement function, the largest shortfall
 * from the levels. Unlike the Euclidean distance, it does not favour unconverged points when the
 * levels are too modest, nor the corners of a concave front when they are too bold. But it would
 * push some objectives past their levels at any cost in those that have none. So with levels for
 * only some, the closest of the members that meet them is taken.
 */
public final class RegionOfInterest {
  /** Wide enough to show trade-offs, and narrow enough to be a fifth of a two-objective front. */
  private static final double RADIUS = 0.1;

  /** Less than the radius, so that the nearest member stays inside. */
  private static final double MOST_LEAN = 0.075;

  /** Lets the smaller shortfalls decide between members whose largest is about the same. */
  private static final double AUGMENTATION = 0.01;

  /** In ranges. A level farther off than this would round all differences between members away. */
  private static final double FARTHEST = 1e6;

  private final double[][] vectors;
  private final FrontExtent extent;
  private final int[] named;
  private final double[] levels;
  private final int nearest;

  /** Finds the region among one or more finite, minimized vectors. */
  public RegionOfInterest(Aspiration aspiration, double[][] vectors) {
    this.vectors = vectors;
    extent = FrontExtent.of(vectors);
    named = aspiration.named();
    levels = extent.scale(aspiration.completedBy(vectors[0]));
    Arrays.setAll(levels, j -> Math.max(-FARTHEST, Math.min(FARTHEST, levels[j])));
    nearest = findNearest(aspiration);
  }

  /** Returns the extent of the whole front. */
  public FrontExtent extent() {
    return extent;
  }

  /** Returns the index of the member nearest to the levels. It meets them all if any does. */
  public int nearest() {
    return nearest;
  }

  /** Returns the ascending indexes of the members, widening the region until it has so many. */
  public int[] members(int least) {
    double[] centre = extent.scale(vectors[nearest]);
    double[] touching = touching(vectors[nearest]);
    // The nearest member may have much to spare in some objectives, so lean toward the levels.
    Arrays.setAll(centre, j -> centre[j] + Math.min(touching[j] - centre[j], MOST_LEAN));
    double[] distances = new double[vectors.length];
    for (int i = 0; i < vectors.length; i++) {
      distances[i] = distance(extent.scale(vectors[i]), centre);
    }
    int rank = Math.max(0, Math.min(least, vectors.length) - 1);
    double radius = Math.max(RADIUS, Sorting.select(distances.clone(), rank));
    int[] members = new int[vectors.length];
    int count = 0;
    for (int i = 0; i < vectors.length; i++) {
      members[count] = i;
      count += distances[i] <= radius ? 1 : 0;
    }
    return Arrays.copyOf(members, count);
  }

  /**
   * Draws objectives worth searching toward, whether or not the front has reached them: near the
   * levels, as shifted to the front, and near a member where there is no level.
   */
  public double[] drawTarget(double[] member, RandomGenerator random) {
    double[] target = touching(member);
    for (int j = 0; j < target.length; j++) {
      target[j] += RADIUS * (2 * random.nextDouble() - 1);
    }
    return extent.unscale(target);
  }

  /** Returns a member scaled, with the levels in its place, shifted evenly to touch the front. */
  private double[] touching(double[] member) {
    double shift = largestShortfall(extent.scale(vectors[nearest]));
    double[] touching = extent.scale(member);
    for (int j : named) {
      touching[j] = levels[j] + (isPartial() ? Math.max(0, shift) : shift);
    }
    return touching;
  }

  private boolean isPartial() {
    return named.length < levels.length;
  }

  private int findNearest(Aspiration aspiration) {
    int best = 0;
    boolean met = false;
    double least = Double.POSITIVE_INFINITY;
    double leastSum = Double.POSITIVE_INFINITY;
    for (int i = 0; i < vectors.length; i++) {
      boolean meets = aspiration.isMetBy(vectors[i]);
      if (met && !meets) {
        continue;
      }
      double[] scaled = extent.scale(vectors[i]);
      double value = meets && isPartial() ? distance(scaled, levels) : achievement(scaled);
      double sum = Vectors.sum(scaled);
      if (meets != met || value < least || (value == least && sum < leastSum)) {
        best = i;
        met = meets;
        least = value;
        leastSum = sum;
      }
    }
    return best;
  }

  private double achievement(double[] scaled) {
    double sum = 0;
    for (int j : named) {
      sum += scaled[j];
    }
    return largestShortfall(scaled) + AUGMENTATION * sum;
  }

  private double largestShortfall(double[] scaled) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int j : named) {
      largest = Math.max(largest, scaled[j] - levels[j]);
    }
    return largest;
  }

  private double distance(double[] one, double[] other) {
    double largest = 0;
    for (int j : named) {
      largest = Math.max(largest, Math.abs(one[j] - other[j]));
    }
    return largest;
  }
}

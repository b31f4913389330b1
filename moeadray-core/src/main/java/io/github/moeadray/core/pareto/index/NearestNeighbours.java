package io.github.moeadray.core.pareto.index;

import io.github.moeadray.core.support.sorting.Sorting;
import java.util.Arrays;

/**
 * Finds the least distance from a target to some points without trying them all: a search of a k-d
 * tree that takes the nearer side first and skips a box that is too far (Friedman, Bentley and
 * Finkel, "An algorithm for finding best matches in logarithmic expected time", 1977). Distances
 * depend on units, so here each cut is across the widest side.
 */
public final class NearestNeighbours {
  /** Smaller than for dominance queries, since a leaf's keys do not help with distances. */
  private static final int LEAF_SIZE = 16;

  private final KdNode root;
  private final StepLimit steps;

  /** Takes at least one point, and the name of the task, for the error if it takes too long. */
  public NearestNeighbours(double[][] points, String task) {
    root = build(points.clone(), Sorting.identity(points.length), 0, points.length);
    steps = new StepLimit(task, "use fewer points", StepLimit.MOST_STEPS);
  }

  /** Returns the least distance from the target to any point but the target's own array. */
  public double least(Distance distance, double[] target) {
    return root.nearest(distance, target, Double.POSITIVE_INFINITY, steps);
  }

  /** Returns whether some point but the target's own array is nowhere worse than the target. */
  boolean covers(double[] target) {
    return root.nearest(Distance.ADDITIVE_EPSILON, target, Double.MIN_VALUE, steps) <= 0;
  }

  private static KdNode build(double[][] points, int[] ids, int from, int to) {
    if (to - from <= LEAF_SIZE) {
      return new KdLeaf(points, ids, from, to, 0);
    }
    int axis = BoundingBox.of(Arrays.asList(points).subList(from, to)).widestAxis();
    double cut = KdNode.splitAtMedian(points, ids, from, to, axis);
    int middle = (from + to) >>> 1;
    return new KdBranch(
        axis, cut, build(points, ids, from, middle), build(points, ids, middle, to));
  }
}

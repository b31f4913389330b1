package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * What one descent minimizes: the largest of some <i>goals</i>, each a weighted sum of the
 * objectives. One goal finds a convex part of the front, and one per objective finds any place on
 * it. The largest is rounded off where goals tie, since a step along a sharp ridge is seldom
 * accepted. Values are in ranges of the front. The arrays never change.
 *
 * @param weights per goal, those of the objectives in their own units
 * @param anchor the objectives at which every goal is 0
 */
record Bearing(double[][] weights, double[] anchor) {
  /** Goals that are closer than this share the pull on a step. */
  static final double SOFTNESS = 0.025;

  // Keeps a design from giving up much of one objective for next to nothing in another.
  private static final double AUGMENTATION = 0.01;

  // The factor by which a range of the front may change before goals set by it are stale.
  private static final double STALE = 10;

  /** Returns the bearing of a weighted sum, measured from some objectives. */
  static Bearing weighted(double[] weights, double[] from) {
    return new Bearing(new double[][] {weights}, from);
  }

  /** Returns the bearing that ignores the objectives, so that only the limits count. */
  static Bearing none(int objectives) {
    return weighted(new double[objectives], new double[objectives]);
  }

  /** Returns the bearing that improves all objectives alike from an anchor, given their ranges. */
  static Bearing through(double[] anchor, double[] ranges) {
    double[][] weights = new double[ranges.length][ranges.length];
    for (int goal = 0; goal < ranges.length; goal++) {
      int own = goal;
      Arrays.setAll(weights[goal], j -> ((j == own ? 1 : 0) + AUGMENTATION) / ranges[j]);
    }
    return new Bearing(weights, anchor);
  }

  /** Returns each goal's value, for outputs that begin with the objectives. */
  double[] goals(double[] outputs) {
    return Vectors.products(weights, Vectors.minus(Arrays.copyOf(outputs, anchor.length), anchor));
  }

  /** Returns the least, over all levels, of the level plus the cost of the goals above it. */
  double value(double[] outputs) {
    double[] goals = goals(outputs);
    Arrays.sort(goals);
    int lowest = goals.length - 1;
    double level = goals[lowest] - SOFTNESS;
    while (lowest > 0 && goals[lowest - 1] > level) {
      lowest--;
      level += (goals[lowest] - level) / (goals.length - lowest);
    }
    double value = level;
    for (int k = lowest; k < goals.length; k++) {
      value += (goals[k] - level) * (goals[k] - level) / (2 * SOFTNESS);
    }
    return value;
  }

  /** Returns whether the front has changed its shape so much that the goals are out of balance. */
  boolean isStale(double[] ranges) {
    DoubleSummaryStatistics factors =
        IntStream.range(0, weights.length)
            .mapToDouble(j -> weights[j][j] * ranges[j])
            .summaryStatistics();
    return weights.length > 1 && (factors.getMax() > STALE || factors.getMin() < 1 / STALE);
  }

  /** Returns about how much its value changes over a step of length 1; never 0. */
  double steepness(Slopes slopes) {
    double steepness = Vectors.dot(meanWeights(), slopes.norms());
    return steepness > 1e-9 && steepness < 1e100 ? steepness : 1;
  }

  /** Returns the objectives' weights where all goals pull alike. */
  double[] meanWeights() {
    double[] mean = new double[anchor.length];
    for (double[] goal : weights) {
      Vectors.add(mean, 1.0 / weights.length, goal);
    }
    return mean;
  }
}

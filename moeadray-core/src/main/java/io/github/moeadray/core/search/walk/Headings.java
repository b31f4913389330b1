package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.search.Normalization;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.Weights;
import io.github.moeadray.core.search.portfolio.Commons;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Gives each new walk the weights of its sum, and the archive's best design for them. */
final class Headings {
  // Two Fibonacci numbers: strides by the golden ratio let any few walks cover the front.
  private static final int COUNT = 34;
  private static final long STRIDE = 21;

  // Keeps the weights finite for a member that is best in an objective.
  private static final double LEAST_COORDINATE = 0.02;

  private final Commons commons;
  private final double[][] even;
  private final double trim;
  private long walks;

  /** The weights are for the objectives in their own units. */
  record Heading(double[] weights, Point start) {}

  /** The trim is taken off the weights, which sum to 1, so that some walks ignore an objective. */
  Headings(Commons commons, double trim) {
    this.trim = trim;
    this.commons = commons;
    int objectives = commons.context().objectiveCount();
    even = Weights.spread(objectives == 1 ? 1 : Math.max(COUNT, objectives), objectives);
  }

  /** Returns the next one. Something must be feasible. */
  Heading next() {
    SearchContext context = commons.context();
    Normalization scale = commons.frontier().normalization();
    double[] weights = even[(int) (STRIDE * walks++ % even.length)].clone();
    if (context.options().aim() == null && context.options().weights() == null) {
      Arrays.setAll(weights, j -> Math.max(0, weights[j] - trim / weights.length));
    } else {
      // The population lies where the user wants it. This is about a convex front's normal there.
      List<Point> members = commons.population().get();
      scale.normalize(members.get(context.random().nextInt(members.size())).objectives, weights);
      Arrays.setAll(weights, j -> 1 / Math.max(LEAST_COORDINATE, weights[j]));
    }
    Arrays.setAll(weights, j -> weights[j] * scale.slope(j));
    return new Heading(
        weights,
        Collections.min(
            context.archive().snapshot().points(),
            Comparator.comparingDouble(point -> Vectors.dot(weights, point.objectives))));
  }
}

package io.github.moeadray.core.search.surrogate;

import io.github.moeadray.core.problem.space.Point;
import java.util.List;

/** Measures what a new point achieved over the best ones before it, from 0 to 1, with no model. */
final class Gain {
  private final List<Point> best;
  private final double[] halfRanges;

  /** Takes the feasible front, or the least violating points in order. */
  Gain(List<Point> best) {
    this.best = best;
    halfRanges = new double[best.get(0).objectives.length];
    for (int j = 0; j < halfRanges.length; j++) {
      int objective = j;
      var halves = best.stream().mapToDouble(p -> p.objectives[objective] / 2).summaryStatistics();
      halfRanges[j] = halves.getMax() - halves.getMin();
    }
  }

  /**
   * Returns the share of the least violation that the point removed. Once something is feasible, it
   * is the share of the front's extent by which the point could be worse and still not dominated.
   */
  double of(Point point) {
    if (!best.get(0).feasible()) {
      return Math.max(0, 1 - point.violation / best.get(0).violation);
    }
    double least = point.feasible() ? 1 : 0;
    for (Point member : best) {
      double lead = 0;
      for (int j = 0; j < halfRanges.length; j++) {
        double ahead = member.objectives[j] / 2 - point.objectives[j] / 2;
        lead = ahead > 0 ? Math.max(lead, ahead / halfRanges[j]) : lead;
      }
      least = Math.min(least, lead);
    }
    return least;
  }
}

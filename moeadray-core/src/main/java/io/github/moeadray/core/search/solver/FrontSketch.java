package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.pareto.archive.Snapshot;
import io.github.moeadray.core.pareto.selection.Aspiration;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.portfolio.Commons;
import io.github.moeadray.core.search.portfolio.Frontier;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;

/**
 * A few hundred designs spread over the front, which are far quicker to search than the archive.
 */
final class FrontSketch {
  private static final int MOST_POINTS = 400;

  // It is drawn anew after so many evaluations and one part in so many of the run.
  private static final int LEAST_INTERVAL = 32;
  private static final int INTERVAL_PARTS = 50;

  private static final int GAPS_COMPARED = 6;

  // Beyond two objectives the nearest design lies beside a hole and not across it. So the partner
  // is the nearest of every design, or of every second, and so on for this many doublings.
  private static final int STRIDE_OCTAVES = 7;

  // What a gap loses for each part of its length, since a long line strays from the front.
  private static final double LENGTH_PENALTY = 0.1;

  /** Two designs of the front. */
  record Gap(Point from, Point to) {
    double[] middle() {
      return Vectors.plus(from.objectives, 0.5, Vectors.minus(to.objectives, from.objectives));
    }
  }

  private final SearchContext context;
  private final Frontier frontier;
  private final LongConsumer work;
  private List<Point> points = new ArrayList<>();
  private long nextDrawing;

  /** Takes where to book its multiplications. */
  FrontSketch(Commons commons, LongConsumer work) {
    context = commons.context();
    frontier = commons.frontier();
    this.work = work;
  }

  /** Returns whether the user wants only a part of the front. */
  boolean isSteered() {
    return context.options().aim() != null || context.options().weights() != null;
  }

  /**
   * Returns the designs, of the region aimed at if there is one; none while nothing is feasible.
   */
  List<Point> points() {
    long now = context.evaluations().getAsLong();
    if (now >= nextDrawing || points.isEmpty()) {
      nextDrawing = now + LEAST_INTERVAL + now / INTERVAL_PARTS;
      Snapshot archive = context.archive().snapshot();
      Aspiration aim = context.options().aim();
      points =
          new ArrayList<>(
              aim == null
                  ? archive.rough(MOST_POINTS)
                  : archive.front(context.options().populationSize(), aim));
    }
    return points;
  }

  /** Takes a new design of the front at once, so that its place does not go on looking free. */
  void offer(Site site) {
    if (site.feasible() && points.size() < 2 * MOST_POINTS && lag(site.outputs()) < 0) {
      points.add(site.point());
    }
  }

  /** Returns the front's range in each objective. */
  double[] ranges() {
    double[] ranges = new double[context.objectiveCount()];
    Arrays.setAll(ranges, j -> 1 / frontier.normalization().slope(j));
    return ranges;
  }

  /**
   * Returns by how much all objectives would have to improve for no design to dominate them, in
   * ranges of the front. It is negative if they could be worse.
   */
  double lag(double[] outputs) {
    double[] ranges = ranges();
    double most = Double.NEGATIVE_INFINITY;
    for (Point point : points()) {
      double least = Double.POSITIVE_INFINITY;
      for (int j = 0; j < ranges.length && least > most; j++) {
        least = Math.min(least, (outputs[j] - point.objectives[j]) / ranges[j]);
      }
      most = Math.max(most, least);
    }
    work.accept(4L * points.size());
    return most;
  }

  /** Draws two designs with much room between them; one design twice if it finds none. */
  Gap drawGap() {
    List<Point> front = points();
    double[] ranges = ranges();
    var widest = new Gap(front.get(0), front.get(0));
    double most = 0;
    for (int draw = 0; draw < GAPS_COMPARED; draw++) {
      Gap gap = drawNeighbours(front, ranges);
      double[] middle = gap.middle();
      double penalty = LENGTH_PENALTY * distance(gap.from.objectives, gap.to, ranges);
      double room = Double.POSITIVE_INFINITY;
      for (int k = 0; k < front.size() && room > most; k++) {
        room = Math.min(room, distance(middle, front.get(k), ranges) - penalty);
      }
      if (room > most) {
        most = room;
        widest = gap;
      }
    }
    work.accept(2L * GAPS_COMPARED * front.size() * ranges.length);
    return widest;
  }

  /** Draws a design, and a near one that is better in some objective. */
  private Gap drawNeighbours(List<Point> front, double[] ranges) {
    RandomGenerator random = context.random();
    Point from = front.get(random.nextInt(front.size()));
    int objective = random.nextInt(ranges.length);
    int stride = ranges.length == 2 ? 1 : 1 << random.nextInt(STRIDE_OCTAVES);
    Point to = from;
    double least = Double.POSITIVE_INFINITY;
    for (int k = random.nextInt(stride); k < front.size(); k += stride) {
      Point point = front.get(k);
      if (point.objectives[objective] < from.objectives[objective]
          && distance(from.objectives, point, ranges) < least) {
        least = distance(from.objectives, point, ranges);
        to = point;
      }
    }
    return new Gap(from, to);
  }

  /** Returns the sum of the differences in the objectives, in ranges of the front. */
  static double distance(double[] outputs, Point point, double[] ranges) {
    double distance = 0;
    for (int j = 0; j < ranges.length; j++) {
      distance += Math.abs(outputs[j] - point.objectives[j]) / ranges[j];
    }
    return distance;
  }
}

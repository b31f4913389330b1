package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.BySlot;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Lowers a weighted sum along the edge of constraints, by knowing only which of them a design
 * violates. It follows the evolution strategy of Arnold and Hansen (2012).
 *
 * <p>Steps are drawn from an ellipsoid around the best design. The steps that violate a constraint
 * point, on average, along its normal. The ellipsoid is flattened in that direction, so that steps
 * can stay long while they come ever closer to the edge.
 */
final class EdgeWalk {
  private static final double FIRST_STEP = 0.015;
  private static final double WANTED_SUCCESS = 0.15;
  // Each of these is divided by the number of reals plus 2.
  private static final double AVERAGING = 0.25;
  private static final double FLATTENING = 0.25;
  // Bounds the time that an outcome takes.
  private static final int MOST_FLATTENINGS = 4;
  private static final int EVALUATIONS_PER_REAL = 50;

  // A failure counts as one more constraint.
  private static final int FAILURE = -1;

  private final SearchContext context;
  private final int[] reals;
  private final double[] weights;
  private final double[][] shape;
  // By constraint, in the coordinates in which the ellipsoid is a ball.
  private final Map<Integer, double[]> normals = new HashMap<>();
  private final BySlot<Draw> draws = new BySlot<>();
  private Point best;
  private double stepSize = FIRST_STEP;
  private int left;

  private record Draw(double[] direction, Point from) {}

  EdgeWalk(SearchContext context, int[] reals, Headings.Heading heading) {
    this.context = context;
    this.reals = reals;
    weights = heading.weights();
    best = heading.start();
    shape = new double[reals.length][reals.length];
    for (int i = 0; i < reals.length; i++) {
      shape[i][i] = 1;
    }
    left = EVALUATIONS_PER_REAL * reals.length;
  }

  Point best() {
    return best;
  }

  boolean isOver() {
    return left == 0;
  }

  void ask(Trial trial) {
    left--;
    double[] direction = new double[reals.length];
    // Uniform, with a variance of 1.
    Arrays.setAll(direction, i -> Math.sqrt(12) * (context.random().nextDouble() - 0.5));
    trial.copy(best);
    for (int i = 0; i < reals.length; i++) {
      trial.position[reals[i]] += stepSize * Vectors.dot(shape[i], direction);
    }
    draws.put(trial.slot, new Draw(direction, best));
  }

  /** Takes any outcome, and learns from its own. */
  void tell(Trial trial) {
    Draw draw = draws.remove(trial.slot);
    if (draw == null) {
      return;
    }
    if (trial.failed()) {
      flatten(FAILURE, draw.direction);
      return;
    }
    Point point = trial.get();
    if (point.feasible()) {
      double success = valueOf(point) < valueOf(draw.from) ? 1 : 0;
      stepSize *= StrictMath.exp((success - WANTED_SUCCESS) / (reals.length + 2));
      best = valueOf(point) < valueOf(best) ? point : best;
      return;
    }
    IntStream.range(0, context.constraints().count())
        .filter(c -> context.constraints().isViolated(point, c))
        .limit(MOST_FLATTENINGS)
        .forEach(c -> flatten(c, draw.direction));
  }

  private void flatten(int constraint, double[] direction) {
    double[] normal = normals.computeIfAbsent(constraint, any -> new double[reals.length]);
    double pace = 1.0 / (reals.length + 2);
    Vectors.add(normal, AVERAGING * pace, Vectors.minus(direction, normal));
    double factor = -FLATTENING * pace / Vectors.dot(normal, normal);
    for (double[] row : shape) {
      Vectors.add(row, factor * Vectors.dot(row, normal), normal);
    }
  }

  private double valueOf(Point point) {
    return Vectors.dot(weights, point.objectives);
  }
}

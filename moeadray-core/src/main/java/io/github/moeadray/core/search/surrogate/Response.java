package io.github.moeadray.core.search.surrogate;

import io.github.moeadray.core.problem.space.Point;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Something that gets a model: an objective, whose limits are infinite, or a constraint. */
record Response(ToDoubleFunction<Point> value, double lower, double upper) {
  static Response objective(int index) {
    return new Response(
        point -> point.objectives[index], Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  boolean isObjective() {
    return Double.isInfinite(lower) && Double.isInfinite(upper);
  }

  /** Returns the values in observations that succeeded. */
  double[] values(List<Observation> observations) {
    return observations.stream().mapToDouble(this::of).toArray();
  }

  /** Returns how far a point is outside the limits, halved; negative inside. */
  double halfExcess(Point point) {
    double half = value.applyAsDouble(point) / 2;
    return Math.max(lower / 2 - half, half - upper / 2);
  }

  /**
   * Returns the observations to learn from: those that succeeded, less the {@link Penalties}. It is
   * empty only if all failed.
   *
   * @param best the {@linkplain TrainingSet#best best} observations, none of which is on a cliff
   */
  List<Observation> sound(List<Observation> observations, List<Observation> best) {
    List<Observation> succeeded = observations.stream().filter(Observation::succeeded).toList();
    double[] values = values(succeeded);
    double marks = Penalties.belowMarks(values);
    if (isObjective()) {
      double wanted = Arrays.stream(values(best)).filter(v -> v < marks).max().orElse(marks);
      double[] unmarked = Arrays.stream(values).filter(v -> v < marks).toArray();
      return within(succeeded, lower, Math.min(marks, Penalties.belowCliff(unmarked, wanted)));
    }
    double lowMarks = -Penalties.belowMarks(Arrays.stream(values).map(v -> -v).toArray());
    return within(succeeded, Math.min(lower, lowMarks), Math.max(upper, marks));
  }

  private List<Observation> within(List<Observation> all, double least, double most) {
    List<Observation> kept = all.stream().filter(o -> of(o) >= least && of(o) <= most).toList();
    return kept.isEmpty() ? all : kept;
  }

  /**
   * Returns the limits to hold a model of these values to. A count, a yes or no, or an excess that
   * is cut off at 0 lies right on its limit, where a model would give it even odds. Such a limit
   * moves halfway to the nearest value beyond it.
   */
  double[] softLimits(double[] values) {
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    boolean onLower = lower == upper;
    boolean onUpper = lower == upper;
    for (double v : values) {
      below = v < lower ? Math.max(below, v) : below;
      above = v > upper ? Math.min(above, v) : above;
      onLower |= v == lower;
      onUpper |= v == upper;
    }
    return new double[] {
      onLower ? lower / 2 + below / 2 : lower, onUpper ? upper / 2 + above / 2 : upper
    };
  }

  private double of(Observation observation) {
    return value.applyAsDouble(observation.point());
  }
}

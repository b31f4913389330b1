package io.github.moeadray.core.search.surrogate;

import io.github.moeadray.core.problem.space.Point;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An evaluated design as the models see it. */
final class Observation {
  final double[] features;
  private final @Nullable Point outcome;

  /** Takes null for the outcome of an evaluation that failed. */
  Observation(double[] features, @Nullable Point outcome) {
    this.features = features;
    this.outcome = outcome;
  }

  static double[][] rowsOf(List<Observation> observations) {
    return observations.stream().map(o -> o.features).toArray(double[][]::new);
  }

  boolean succeeded() {
    return outcome != null;
  }

  Point point() {
    return Objects.requireNonNull(outcome, "The evaluation failed");
  }
}

package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.portfolio.Step;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Evaluates designs that differ from an origin in one neighbourhood, to measure the outputs. */
final class Probes {
  // The error that is put down to rounding, as a share of how far an output varies.
  private static final double PRECISION = 1e-6;

  final Neighbourhood part;
  final Responses responses;
  final SearchContext context;
  private final Point origin;
  // By hash. The engine evaluates no design twice, and the responses may forget one.
  private final Map<Long, double[]> measured = new HashMap<>();

  Probes(SearchContext context, Responses responses, Neighbourhood part, Point origin) {
    this.context = context;
    this.responses = responses;
    this.part = part;
    this.origin = origin;
  }

  /**
   * Returns the step that hands on the values of some designs, by output and then by design. Those
   * of a design that failed, or that the engine moved, are NaN.
   */
  Step evaluate(int count, IntFunction<int[]> design, Function<double[][], Step> next) {
    long[] hashes =
        IntStream.range(0, count).mapToLong(k -> Levels.hash(design.apply(k))).toArray();
    Set<Long> asked = new HashSet<>();
    int[] fresh =
        IntStream.range(0, count)
            .filter(k -> recall(hashes[k]) == null && asked.add(hashes[k]))
            .toArray();
    return new Step(
        fresh.length,
        (trial, k) -> {
          part.levels.write(design.apply(fresh[k]), origin, trial, context.random());
          trial.isMeasurement = true;
        },
        (trial, k) -> {
          if (!trial.failed()) {
            Spot spot = Spot.of(trial.get(), part.levels, responses);
            measured.put(spot.hash, spot.y);
          }
        },
        () -> {
          double[][] values = new double[responses.count][count];
          for (int k = 0; k < count; k++) {
            double[] y = recall(hashes[k]);
            for (int o = 0; o < values.length; o++) {
              values[o][k] = y == null ? Double.NaN : y[o];
            }
          }
          return next.apply(values);
        });
  }

  private double @Nullable [] recall(long hash) {
    return measured.computeIfAbsent(hash, responses.byDesign::get);
  }

  /** Returns the origin with the neighbourhood's variables drawn anew. */
  int[] randomDesign() {
    var trial = new Trial(context.space(), 0);
    context.space().sample(trial, context.random());
    int[] drawn = part.levels.of(trial.position, trial.choices);
    int[] x = part.levels.of(origin.position, origin.choices);
    for (int v : part.variables) {
      x[v] = drawn[v];
    }
    return x;
  }

  /** Returns the rounding error to allow among some values of an output; NaN if one is NaN. */
  static double tolerance(double[] values) {
    var range = DoubleStream.of(values).summaryStatistics();
    return PRECISION * (range.getMax() - range.getMin());
  }
}

package io.github.moeadray.benchmarks.quality;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Termination;
import java.util.List;
import java.util.function.UnaryOperator;

/** Runs this library, which is told a row's problem, budget and size, and nothing else. */
public final class Ours {
  private Ours() {}

  /** Returns the contestant that answers with an algorithm's front. */
  public static Contestant front(Algorithm algorithm) {
    return with(builder -> builder.algorithm(algorithm));
  }

  /** Returns the contestant with these options. It answers with its archive where a row asks. */
  static Contestant with(UnaryOperator<Optimizer.Builder> options) {
    return (row, seed) -> {
      Result result = options.apply(builder(row.subject().ours(), row, seed)).build().run();
      return answer(row, result);
    };
  }

  /** Returns the points by which a run is scored. */
  static double[][] answer(Row row, Result result) {
    return points(row.scoresAllEvaluated() ? result.archive() : result.front());
  }

  /** Returns a builder with the row's budget and size. */
  public static Optimizer.Builder builder(Problem problem, Row row, long seed) {
    return Optimizer.builder(problem)
        .seed(seed)
        .populationSize(row.size())
        .termination(Termination.evaluations(row.evaluations()));
  }

  /** Returns the objectives of the feasible solutions, with maximized ones negated. */
  public static double[][] points(List<Solution> solutions) {
    return solutions.stream()
        .filter(Solution::feasible)
        .map(Ours::minimized)
        .toArray(double[][]::new);
  }

  private static double[] minimized(Solution solution) {
    double[] values = solution.objectives();
    for (int j = 0; j < values.length; j++) {
      if (solution.problem().objectives().get(j).goal() == Problem.Output.Goal.MAXIMIZE) {
        values[j] = -values[j];
      }
    }
    return values;
  }
}

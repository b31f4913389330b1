package io.github.moeadray.cases.noisy;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import io.github.moeadray.Variables;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The ways to solve a noisy case. Up to 200 evaluations, those of the library use {@code
 * SURROGATE}.
 */
public enum NoisyMethod {
  /** The problem is declared noisy. */
  NOISY,
  /** The rolling tide algorithm. */
  RTEA,
  /** Each value is taken as exact. */
  TRUSTING,
  /** The function averages ten replications on fresh seeds. */
  FRESH_10,
  /** The function averages ten replications, on the same seeds for every design. */
  COMMON_10;

  private static final int FRONT_SIZE = 100;

  List<Answer> run(Model model, int budget, long seed) {
    var fresh = new SplittableRandom(seed);
    long[] common = new SplittableRandom(~seed).longs(10).toArray();
    return switch (this) {
      case NOISY ->
          solve(declare(model).noisy(), model, x -> new long[] {x.seed()}, budget, budget, seed);
      case RTEA -> new RollingTide(model, seed).run(budget, FRONT_SIZE);
      case TRUSTING ->
          solve(declare(model), model, x -> new long[] {fresh.nextLong()}, budget, budget, seed);
      case FRESH_10 ->
          solve(declare(model), model, x -> fresh.longs(10).toArray(), budget / 10, budget, seed);
      case COMMON_10 -> solve(declare(model), model, x -> common, budget / 10, budget, seed);
    };
  }

  private static Problem.Builder declare(Model model) {
    Problem.Builder builder = Problem.builder("noisy");
    List<Gene> genes = model.genes();
    IntStream.range(0, genes.size()).forEach(i -> genes.get(i).declare(builder, i));
    IntStream.range(0, model.objectives()).forEach(j -> builder.minimize("f" + j));
    IntStream.range(0, model.limits().length)
        .forEach(c -> builder.atMost("c" + c, model.limits()[c]));
    return builder;
  }

  private static List<Answer> solve(
      Problem.Builder declared,
      Model model,
      Function<Variables, long[]> seeds,
      int evaluations,
      int budget,
      long seed) {
    Problem problem =
        declared
            .evaluatedBy(
                (x, out) -> {
                  double[] mean = mean(model, x.toArray(), seeds.apply(x));
                  IntStream.range(0, mean.length).forEach(j -> out.set(j, mean[j]));
                })
            .build();
    Result result =
        Optimizer.builder(problem)
            .algorithm(budget <= 200 ? Algorithm.SURROGATE : Algorithm.ADAPTIVE)
            .termination(Termination.evaluations(evaluations))
            .seed(seed)
            .build()
            .run();
    return result.front().stream()
        .map(
            s ->
                new Answer(
                    s.variables().toArray(),
                    s.outputs(),
                    problem.isNoisy()
                        ? problem.outputs().stream()
                            .mapToDouble(o -> s.standardError(o.name()))
                            .toArray()
                        : new double[0]))
        .toList();
  }

  private static double[] mean(Model model, double[] design, long[] seeds) {
    double[] mean = model.sample(design, seeds[0]);
    for (int k = 1; k < seeds.length; k++) {
      double[] y = model.sample(design, seeds[k]);
      for (int j = 0; j < y.length; j++) {
        mean[j] += (y[j] - mean[j]) / (k + 1);
      }
    }
    return mean;
  }
}

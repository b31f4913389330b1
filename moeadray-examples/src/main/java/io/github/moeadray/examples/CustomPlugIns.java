package io.github.moeadray.examples;

import io.github.moeadray.Algorithm;
import io.github.moeadray.LocalSearch;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Progress;
import io.github.moeadray.Result;
import io.github.moeadray.Scalarizer;
import io.github.moeadray.Termination;
import io.github.moeadray.Variation;
import io.github.moeadray.problems.Problems;

/** Writes a scalarizer, a variation, a local search and a termination against the API alone. */
public final class CustomPlugIns {
  /** The weighted p-norm: the weighted sum at p = 1, and ever nearer to Tchebycheff beyond. */
  record WeightedNorm(double p) implements Scalarizer {
    @Override
    public double value(double[] objectives, double[] weight) {
      double sum = 0;
      for (int j = 0; j < objectives.length; j++) {
        sum += Math.pow(Math.max(weight[j], 1e-4) * Math.max(objectives[j], 0), p);
      }
      return Math.pow(sum, 1 / p);
    }
  }

  /** Moves one variable at a time, keeps what helps, and shortens its step after a miss. */
  static final class CoordinateWalk implements LocalSearch.Walk {
    private final LocalSearch.Scene scene;
    private double[] best;
    private double[] tried;
    private double bestValue;
    private double step = 0.1;

    CoordinateWalk(LocalSearch.Scene scene) {
      this.scene = scene;
      best = scene.source();
      tried = best;
      bestValue = scene.sourceValue();
    }

    @Override
    public boolean next(double[] point) {
      tried = best.clone();
      int i = scene.random().nextInt(tried.length);
      double move = scene.random().nextBoolean() ? step : -step;
      tried[i] = Math.max(0, Math.min(1, tried[i] + move));
      System.arraycopy(tried, 0, point, 0, tried.length);
      return step > 0.001;
    }

    @Override
    public void observe(double value) {
      if (value < bestValue) {
        best = tried;
        bestValue = value;
      } else {
        step *= 0.7;
      }
    }
  }

  /** Met once the front's hypervolume reaches a goal; measures once per generation. */
  static final class HypervolumeGoal implements Termination {
    private final double goal;
    private final double[] reference;
    private long measuredAt = -1;
    private boolean met;

    HypervolumeGoal(double goal, double... reference) {
      this.goal = goal;
      this.reference = reference.clone();
    }

    @Override
    public Termination forRun(Problem problem) {
      return new HypervolumeGoal(goal, reference);
    }

    @Override
    public boolean isMet(Progress progress) {
      if (progress.generations() > measuredAt) {
        measuredAt = progress.generations();
        met = progress.front().toFront().hypervolume(reference) >= goal;
      }
      return met;
    }
  }

  private CustomPlugIns() {}

  static Optimizer.Builder configure(Problem problem) {
    // sample: own-variation
    Variation blend =
        (child, mates, random) -> {
          double[] mate = mates.first();
          for (int i = 0; i < child.length; i++) {
            child[i] += (2 * random.nextDouble() - 0.5) * (mate[i] - child[i]);
          }
        };
    // end sample
    Optimizer.Builder builder =
        Optimizer.builder(problem)
            .algorithm(Algorithm.MOEAD_RAY)
            .scalarizer(new WeightedNorm(8))
            .variation(blend.then(Variation.polynomialMutation()))
            .localSearch(CoordinateWalk::new)
            .termination(new HypervolumeGoal(0.85, 1.1, 1.1).or(Termination.evaluations(20_000)));
    return builder;
  }

  /** Solves ZDT1 with the plug-ins and prints the result. */
  public static void main(String[] args) {
    Result result = configure(Problems.byName("ZDT1")).seed(1).build().run();
    System.out.println(result);
  }
}

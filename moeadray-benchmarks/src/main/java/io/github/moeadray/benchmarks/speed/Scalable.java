package io.github.moeadray.benchmarks.speed;

import io.github.moeadray.Problem;
import java.util.SplittableRandom;

/**
 * Problems of any size with two objectives, each of a kind that sets other models to work. Their
 * functions take time in proportion to the variables plus the constraints.
 */
enum Scalable {
  /** Reals under linear equalities of ten terms each. */
  LINEAR,
  /** Reals that must lie in balls of three dimensions each. */
  CURVED,
  /** Switches whose pairs interact, with limits on sums of ten. */
  INTERACTING,
  /** The length of a route, by two tables of distances. It takes no constraints. */
  ROUTE,
  /** The balls again, with noise on the objectives. */
  NOISY;

  private static final int TERMS = 10;
  private static final double NOISE = 0.05;

  Problem problem(int variables, int constraints) {
    var random = new SplittableRandom(1);
    double[][] data = {
      random.doubles(variables).toArray(),
      random.doubles(variables).toArray(),
      random.doubles(variables).toArray()
    };
    Problem.Builder builder = Problem.builder(name());
    switch (this) {
      case INTERACTING -> builder.bools("x", variables);
      case ROUTE -> builder.permutation("x", variables);
      default -> builder.reals("x", variables, 0, 1);
    }
    builder.minimize("f").minimize("g");
    int[][] read = new int[this == ROUTE ? 0 : constraints][];
    for (int c = 0; c < read.length; c++) {
      read[c] = random.ints(this == CURVED || this == NOISY ? 3 : TERMS, 0, variables).toArray();
      switch (this) {
        case LINEAR -> builder.equalTo("c" + c, constraint(read[c], data[2], data[2]), 1e-3);
        case INTERACTING -> builder.atMost("c" + c, TERMS / 2.0);
        default -> builder.atMost("c" + c, 0.1);
      }
    }
    Problem.Simulation simulation =
        (design, out) -> {
          double[] x = design.toArray();
          var noise = new SplittableRandom(this == NOISY ? design.seed() : 0);
          for (int j = 0; j < 2; j++) {
            out.set(j, objective(x, data[j]) + (this == NOISY ? NOISE * noise.nextDouble() : 0));
          }
          for (int c = 0; c < read.length; c++) {
            out.set(2 + c, constraint(read[c], x, data[2]));
          }
        };
    return (this == NOISY ? builder.noisy() : builder).evaluatedBy(simulation).build();
  }

  private double objective(double[] x, double[] data) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      double next = x[(i + 1) % x.length];
      sum +=
          switch (this) {
            case INTERACTING -> (data[i] - 0.5) * (x[i] == next ? 1 : -1);
            case ROUTE -> Math.abs(data[(int) x[i]] - data[(int) next]);
            default -> (x[i] - data[i]) * (x[i] - data[i]);
          };
    }
    return sum / x.length;
  }

  private double constraint(int[] read, double[] x, double[] centre) {
    double sum = 0;
    for (int i : read) {
      sum += this == CURVED || this == NOISY ? (x[i] - centre[i]) * (x[i] - centre[i]) : x[i];
    }
    return sum;
  }
}

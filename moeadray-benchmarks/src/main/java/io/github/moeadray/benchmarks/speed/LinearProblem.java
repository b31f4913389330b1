package io.github.moeadray.benchmarks.speed;

import io.github.moeadray.Outputs;
import io.github.moeadray.Problem;
import io.github.moeadray.Variables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Two linear objectives under linear constraints, for one run on one thread. The limits are set
 * around a hidden design, so that a feasible one exists. It counts and times its own evaluations.
 */
final class LinearProblem {
  /** The kinds of variable and constraint. */
  enum Family {
    /** Reals from 0 to 1, under equalities. */
    REALS,
    /** Switches, under upper and lower limits in turn. */
    SWITCHES
  }

  private static final double EQUALITY_TOLERANCE = 1e-3;

  /** Far from a half, so that few random designs are feasible. */
  private static final double HIDDEN_SHARE_ON = 0.3;

  /** The room that a limit leaves the hidden design, as a share of the output's whole range. */
  private static final double SLACK = 0.05;

  private record Sum(int[] variables, double[] coefficients) {
    double at(double[] x) {
      double total = 0;
      for (int k = 0; k < variables.length; k++) {
        total += coefficients[k] * x[variables[k]];
      }
      return total;
    }
  }

  private final List<Sum> sums = new ArrayList<>();
  private final Problem problem;
  private final double[] lower;
  private final double[] upper;
  private long evaluations;
  private long feasible;
  private double firstFeasible = Double.POSITIVE_INFINITY;
  private double functionMillis;

  /** Makes a problem whose constraints each weigh a tenth of the variables, and at least ten. */
  LinearProblem(Family family, int variables, int constraints, long seed) {
    this(family, variables, constraints, usualTerms(variables), seed);
  }

  LinearProblem(Family family, int variables, int constraints, int mostTerms, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem.Builder builder = Problem.builder("linear");
    double[] hidden = random.doubles(variables).toArray();
    if (family == Family.REALS) {
      builder.reals("x", variables, 0, 1);
    } else {
      builder.bools("x", variables);
      Arrays.setAll(hidden, i -> hidden[i] < HIDDEN_SHARE_ON ? 1 : 0);
    }
    for (int j = 0; j < 2; j++) {
      int[] all = IntStream.range(0, variables).toArray();
      sums.add(new Sum(all, random.doubles(variables, -1, 1).toArray()));
      builder.minimize("f" + j);
    }
    int terms = Math.min(variables, mostTerms);
    for (int j = 0; j < constraints; j++) {
      int[] chosen = random.ints(0, variables).distinct().limit(terms).sorted().toArray();
      Sum sum = new Sum(chosen, random.doubles(terms, 1, 10).toArray());
      sums.add(sum);
      double slack = SLACK * Arrays.stream(sum.coefficients()).sum();
      if (family == Family.REALS) {
        builder.equalTo("g" + j, sum.at(hidden), EQUALITY_TOLERANCE);
      } else if (j % 2 == 0) {
        builder.atMost("g" + j, sum.at(hidden) + slack);
      } else {
        builder.atLeast("g" + j, sum.at(hidden) - slack);
      }
    }
    problem = builder.evaluatedBy(this::evaluate).build();
    lower = problem.outputs().stream().mapToDouble(Problem.Output::lower).toArray();
    upper = problem.outputs().stream().mapToDouble(Problem.Output::upper).toArray();
  }

  static int usualTerms(int variables) {
    return Math.max(10, variables / 10);
  }

  Problem problem() {
    return problem;
  }

  long evaluations() {
    return evaluations;
  }

  double feasibleShare() {
    return (double) feasible / evaluations;
  }

  /** Returns the number of the first feasible evaluation, from 1; infinity if there was none. */
  double firstFeasible() {
    return firstFeasible;
  }

  double functionMillis() {
    return functionMillis;
  }

  private void evaluate(Variables design, Outputs out) {
    double start = Timing.cpuMillis();
    double[] x = design.toArray();
    boolean met = true;
    for (int k = 0; k < lower.length; k++) {
      double value = sums.get(k).at(x);
      out.set(k, value);
      met &= lower[k] <= value && value <= upper[k];
    }
    evaluations++;
    if (met) {
      feasible++;
      firstFeasible = Math.min(firstFeasible, (double) evaluations);
    }
    functionMillis += Timing.cpuMillis() - start;
  }
}

package io.github.moeadray.benchmarks.speed;

import io.github.moeadray.Problem;
import io.github.moeadray.Variables;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Two linear objectives, from -1 to 1, under prechecks that are linear equalities. A hidden design
 * meets them exactly. It counts their calls, and is for one thread.
 */
final class PrecheckedProblem {
  /** The kinds of variable and equality. */
  enum Family {
    /** Switches, of which a quarter are on. */
    COUNT(1, 1, 1),
    /** Switches with weights up to 1,000. */
    WEIGHTS(1, 1000, 1),
    /** Switches with weights up to 100,000. */
    CENTS(1, 100_000, 1),
    /** Integers up to 30 with a given sum. */
    SUM(30, 1, 1),
    /** Integers up to 30 with prices up to 1,000. */
    PRICES(30, 1000, 1),
    /** Choices among five options, each with a price up to 1,000. */
    CHOICES(4, 1000, 1),
    /** Integers up to 30 with prices up to 20, under two equalities. */
    TWO(30, 20, 2);

    final int top;
    final int greatestWeight;
    final int equalities;

    Family(int top, int greatestWeight, int equalities) {
      this.top = top;
      this.greatestWeight = greatestWeight;
      this.equalities = equalities;
    }
  }

  /** Far from a half, so that random designs are far from passing. */
  private static final double HIDDEN_SHARE_USED = 0.25;

  private final Problem problem;
  private long calls;

  PrecheckedProblem(Family family, int variables, long seed) {
    var random = new SplittableRandom(seed);
    Problem.Builder builder = Problem.builder("prechecked");
    if (family == Family.CHOICES) {
      IntStream.range(0, variables).forEach(i -> builder.choice("x" + i, List.of(0, 1, 2, 3, 4)));
    } else if (family.top == 1) {
      builder.bools("x", variables);
    } else {
      builder.integers("x", variables, 0, family.top);
    }
    double[] hidden = new double[variables];
    Arrays.fill(hidden, 0, (int) Math.ceil(HIDDEN_SHARE_USED * variables) + 1, family.top);
    for (int j = 0; j < 2; j++) {
      double[][] terms = terms(family, variables, 1000, random);
      double range = 1000.0 * variables * (family == Family.CHOICES ? 1 : family.top);
      builder.minimize("f" + j, x -> sum(terms, x.toArray()) / range);
    }
    for (int j = 0; j < family.equalities; j++) {
      double[][] terms = terms(family, variables, family.greatestWeight, random);
      builder.equalTo("g" + j, sum(terms, hidden), 0, x -> check(terms, x)).precheck("g" + j);
    }
    problem = builder.build();
  }

  /** Returns what each value of each variable adds to a sum. */
  private static double[][] terms(Family family, int count, int greatest, SplittableRandom random) {
    double[][] terms = new double[count][family.top + 1];
    for (double[] row : terms) {
      int weight = 1 + random.nextInt(greatest);
      Arrays.setAll(row, k -> family == Family.CHOICES ? 1 + random.nextInt(greatest) : k * weight);
    }
    return terms;
  }

  private static double sum(double[][] terms, double[] x) {
    double total = 0;
    for (int i = 0; i < x.length; i++) {
      total += terms[i][(int) x[i]];
    }
    return total;
  }

  private double check(double[][] terms, Variables design) {
    calls++;
    return sum(terms, design.toArray());
  }

  Problem problem() {
    return problem;
  }

  long calls() {
    return calls;
  }
}

package io.github.moeadray.core.search.population;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Gives more evaluations to the subproblems whose children have lately gained more, by a tournament
 * as in MOEA/D-DRA (Zhang, Liu and Li, 2009).
 */
final class ResourceAllocation {
  // A memory of about ten children.
  private static final double DECAY = 0.9;
  // Below a real gain, but above a run of failures, so that each subproblem gets a turn.
  private static final double UNTRIED_CREDIT = 1e-3;

  private final double[] credits;
  private final double[] uses;
  private final double[] rates;

  ResourceAllocation(int subproblems) {
    credits = new double[subproblems];
    uses = new double[subproblems];
    rates = new double[subproblems];
    Arrays.fill(credits, UNTRIED_CREDIT);
    Arrays.fill(rates, UNTRIED_CREDIT);
  }

  /** Returns the most rewarding of so many random subproblems. */
  int draw(int tournament, RandomGenerator random) {
    int best = random.nextInt(rates.length);
    for (int round = 1; round < tournament; round++) {
      int rival = random.nextInt(rates.length);
      best = rates[rival] > rates[best] ? rival : best;
    }
    return best;
  }

  void credit(int subproblem, double credit) {
    // The tiny term keeps a credit that earns nothing from decaying into slow, subnormal
    // arithmetic.
    credits[subproblem] = credits[subproblem] * DECAY + credit + 1e-100;
    uses[subproblem] = uses[subproblem] * DECAY + 1;
    rates[subproblem] = credits[subproblem] / (uses[subproblem] + 1);
  }
}

package io.github.moeadray.core.search.population;

import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;

/**
 * Adaptive operator selection by probability matching (Goldberg, 1990; Thierens, 2005): a floor for
 * each operator, and the rest in proportion to its recent credit per evaluation. Unlike a bandit,
 * it spreads a batch over all the operators that pay.
 */
public final class OperatorSelection {
  // The weight that an evaluation keeps with each later one: a memory of about 1,600.
  private static final double DECAY = 0.99937;

  private final double floor;
  private final double[] standingCredits;
  private final double[] gains;
  private final double[] uses;
  private final double[] cumulative;
  private double decay = 1;

  /**
   * Starts with nothing known.
   *
   * @param floor the part of all evaluations that is split evenly
   * @param standingCredits per operator, a credit per evaluation that it is granted beyond what it
   *     earns
   */
  public OperatorSelection(double floor, double... standingCredits) {
    this.floor = floor;
    this.standingCredits = standingCredits;
    gains = new double[standingCredits.length];
    uses = new double[standingCredits.length];
    cumulative = new double[standingCredits.length];
    update(operator -> true);
  }

  /** Draws an operator. */
  public int draw(RandomGenerator random) {
    double u = random.nextDouble();
    int operator = 0;
    for (int i = 0; i < cumulative.length - 1; i++) {
      operator += u >= cumulative[i] ? 1 : 0;
    }
    return operator;
  }

  /** Counts one evaluation, and what it earned. */
  public void credit(int operator, double credit) {
    gains[operator] += credit;
    uses[operator]++;
    decay *= DECAY;
  }

  /** Recomputes the probabilities after a batch, among the operators that are on offer. */
  public void update(IntPredicate offered) {
    double total = 0;
    int count = 0;
    for (int i = 0; i < gains.length; i++) {
      gains[i] *= decay;
      uses[i] *= decay;
      cumulative[i] = offered.test(i) ? (gains[i] + 1e-9) / (uses[i] + 1) + standingCredits[i] : 0;
      total += cumulative[i];
      count += cumulative[i] > 0 ? 1 : 0;
    }
    decay = 1;
    double sum = 0;
    for (int i = 0, left = count; i < gains.length; i++) {
      if (cumulative[i] > 0) {
        sum = --left == 0 ? 1 : sum + floor / count + (1 - floor) * cumulative[i] / total;
      }
      cumulative[i] = sum;
    }
  }
}

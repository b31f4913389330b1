package io.github.moeadray.core.model.linear;

import com.google.common.math.IntMath;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Meets rows by changing one variable at a time, so that switches and integers stay on their grids
 * and a sparse design stays sparse. It takes a violated row, and of some variables that could mend
 * it the one that does the other rows least harm. Rows that stay violated gain weight, as in
 * Feasibility Jump (Luteberget and Sartor, 2023), and a changed variable rests for a few steps, so
 * that a chain of exchanges forms instead of an undo.
 */
final class FeasibilityJump {
  // Enough to find an exact fit now and then, at a cost that does not grow with the row.
  private static final int CANDIDATES = 24;
  private static final int TABU_STEPS = 6;
  // An exchange along a chain of rows gains nothing until its last step.
  private static final int LEAST_PATIENCE = 30;
  private static final double TIE = 1e-9;

  private final LinearConstraints constraints;
  private final RandomGenerator random;
  private final double[] weights;
  private final int[] violated;
  private final int[] placeOf;
  private final long[] tabuUntil;
  private int violatedCount;
  private double violation;
  private long now;

  FeasibilityJump(LinearConstraints constraints, RandomGenerator random) {
    this.constraints = constraints;
    this.random = random;
    weights = new double[constraints.rows.length];
    violated = new int[weights.length];
    placeOf = new int[weights.length];
    tabuUntil = new long[constraints.columns.length];
  }

  /** Keeps the next repair from changing a variable at first. */
  void protect(int column) {
    tabuUntil[column] = now + 2 * TABU_STEPS;
  }

  /**
   * Changes x until every row is met or progress stops, and keeps {@code values} at A x.
   *
   * @param costs per unit of each column, to choose among changes that help; all 0 for none
   */
  void repair(double[] x, double[] values, double[] costs) {
    Arrays.fill(weights, 1);
    Arrays.fill(placeOf, -1);
    violatedCount = 0;
    violation = 0;
    for (int row = 0; row < values.length; row++) {
      violation += Math.abs(constraints.excess(row, values[row]));
      file(row, values[row]);
    }
    double least = violation;
    int patience = LEAST_PATIENCE + values.length;
    for (int left = patience; violatedCount > 0 && left > 0; left--, now++) {
      constraints.cancellation.check();
      mend(violated[random.nextInt(violatedCount)], x, values, costs);
      // Reals can creep closer for ever, so a gain must be a tenth of an average variable's part.
      if (violation < least * (1 - 0.1 / x.length) && least > TIE) {
        least = violation;
        left = patience;
      }
    }
    now += 2 * TABU_STEPS;
  }

  private void mend(int row, double[] x, double[] values, double[] costs) {
    SparseVector entries = constraints.rows[row];
    double excess = constraints.excess(row, values[row]);
    int best = -1;
    double bestValue = 0;
    double bestHarm = Double.POSITIVE_INFINITY;
    double bestCost = Double.POSITIVE_INFINITY;
    int size = entries.size();
    int stride = randomStride(size);
    int k = size == 0 ? 0 : random.nextInt(size);
    for (int seen = 0, tried = 0; seen < size && tried < CANDIDATES; seen++) {
      k += k + stride < size ? stride : stride - size;
      int i = entries.indexes()[k];
      double a = entries.values()[k];
      if (x[i] == (a * excess > 0 ? 0 : 1) || tabuUntil[i] > now) {
        continue;
      }
      tried++;
      double value = jump(row, values[row], i, a, x[i]);
      double harm = harm(i, value - x[i], values);
      double cost = costs[i] * (value - x[i]) / (harm < -TIE ? -harm : 1);
      boolean alike =
          Math.abs(harm - bestHarm) < TIE || (harm < -TIE && bestHarm < -TIE && cost != bestCost);
      if (alike ? cost < bestCost : harm < bestHarm) {
        best = i;
        bestValue = value;
        bestHarm = harm;
        bestCost = cost;
      }
    }
    if (bestHarm > -TIE) {
      weights[row]++;
    }
    if (bestHarm < TIE) {
      apply(best, bestValue, x, values);
    }
  }

  /** Returns a step that visits every entry of a row once, in an order that favours none. */
  private int randomStride(int size) {
    int stride = size < 3 ? 1 : 1 + random.nextInt(size - 1);
    while (IntMath.gcd(stride, size) > 1) {
      stride--;
    }
    return stride;
  }

  /** Returns the value of a variable that meets a row, or comes nearest. */
  private double jump(int row, double value, int column, double coefficient, double from) {
    long steps = constraints.steps[column];
    if (steps == 0) {
      return LinearConstraints.clip(from + (constraints.target(row, value) - value) / coefficient);
    }
    double needed = -constraints.excess(row, value) / coefficient * steps;
    double count = Math.max(1, Math.rint(Math.abs(needed)));
    double perStep = Math.copySign(1, needed) * coefficient / steps;
    if (count < Math.abs(needed)
        && constraints.excess(row, value + count * perStep) != 0
        && constraints.excess(row, value + (count + 1) * perStep) == 0) {
      count++;
    }
    return LinearConstraints.clip((Math.rint(from * steps) + Math.copySign(count, needed)) / steps);
  }

  private double harm(int column, double change, double[] values) {
    SparseVector entries = constraints.columns[column];
    double sum = 0;
    for (int k = 0; k < entries.size(); k++) {
      int row = entries.indexes()[k];
      sum += weights[row] * growth(row, values[row], change * entries.values()[k]);
    }
    return sum;
  }

  private double growth(int row, double value, double change) {
    return Math.abs(constraints.excess(row, value + change))
        - Math.abs(constraints.excess(row, value));
  }

  private void apply(int column, double value, double[] x, double[] values) {
    SparseVector entries = constraints.columns[column];
    for (int k = 0; k < entries.size(); k++) {
      int row = entries.indexes()[k];
      double change = (value - x[column]) * entries.values()[k];
      violation += growth(row, values[row], change);
      values[row] += change;
      file(row, values[row]);
    }
    x[column] = value;
    tabuUntil[column] = now + 2 + random.nextInt(TABU_STEPS);
  }

  /** Keeps the list of violated rows up to date. */
  private void file(int row, double value) {
    boolean met = constraints.excess(row, value) == 0;
    if (!met && placeOf[row] < 0) {
      placeOf[row] = violatedCount;
      violated[violatedCount++] = row;
    } else if (met && placeOf[row] >= 0) {
      int last = violated[--violatedCount];
      violated[placeOf[row]] = last;
      placeOf[last] = placeOf[row];
      placeOf[row] = -1;
    }
  }
}

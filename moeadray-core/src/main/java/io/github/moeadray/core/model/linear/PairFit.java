package io.github.moeadray.core.model.linear;

import io.github.moeadray.core.support.sorting.Sorting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Meets equalities over whole numbers exactly, by two steps whose effects add up to what is
 * missing. With coefficients that differ, a single step seldom does, but n steps make n^2 / 2
 * pairs.
 *
 * <p>The rows with two limits are mixed into one, with random weights. Sorted by their effect on
 * that, each step finds its partner by bisection; such a pair is then tested on every row.
 */
public final class PairFit {
  // Where many pairs fit the mixed row and miss the real ones, the limits are too wide for this.
  private static final int MOST_MISSES = 16;

  private final LinearConstraints constraints;
  private final int rowCount;
  private final RandomGenerator random;

  /** A change of one column, and the opposite change of another unless that is the same one. */
  private record Step(int column, int displaced, double change, double effect) {
    void apply(double[] x, long[] grids) {
      x[displaced] -= displaced == column ? 0 : change;
      x[column] = Math.rint((x[column] + change) * grids[column]) / grids[column];
    }
  }

  /** Makes a fit for so many of the first rows. No step may change the value of the others. */
  public PairFit(LinearConstraints constraints, int rowCount, RandomGenerator random) {
    this.rowCount = rowCount;
    this.constraints = constraints;
    this.random = random;
  }

  /**
   * Changes x only if that meets every row, and returns whether it did.
   *
   * @param displaced gives the column that falls as one rises; that same column if none does, and
   *     -1 if it cannot change by itself
   */
  public boolean repair(double[] x, IntUnaryOperator displaced) {
    double[] effects = new double[x.length];
    double missing = 0;
    double slack = 0;
    for (int row = 0; row < rowCount; row++) {
      double value = constraints.rows[row].dot(x);
      double half = constraints.width(row) / 2;
      if (Double.isFinite(half)) {
        double weight = 1 + random.nextDouble();
        constraints.rows[row].addTo(effects, weight);
        missing += weight * (constraints.target(row, value, half) - value);
        slack += weight * (half + constraints.uncertainty[row]);
      } else if (constraints.excess(row, value) != 0) {
        return false;
      }
    }
    List<Step> steps = steps(x, effects, displaced);
    if (steps.isEmpty()) {
      return false;
    }
    double[] near = x.clone();
    missing = approach(near, steps, missing);
    double[] tried = completed(near, steps, missing, slack);
    if (tried != null) {
      System.arraycopy(tried, 0, x, 0, x.length);
    }
    return tried != null;
  }

  /** Takes random steps while much is missing, and strikes them out. Returns what is left. */
  private double approach(double[] x, List<Step> steps, double missing) {
    double typical =
        steps.stream().mapToDouble(step -> Math.abs(step.effect)).reduce(0, Double::sum)
            / steps.size();
    boolean[] taken = new boolean[x.length];
    double left = missing;
    for (int k = 0; k < steps.size() && Math.abs(left) > typical; k++) {
      Step step = steps.get(random.nextInt(steps.size()));
      if (!taken[step.displaced] && Math.abs(left - step.effect) < Math.abs(left)) {
        step.apply(x, constraints.steps);
        taken[step.displaced] = true;
        left -= step.effect;
      }
    }
    steps.removeIf(step -> taken[step.displaced]);
    return left;
  }

  /** Returns a copy of x that two of the steps have made feasible; null if none do. */
  private double @Nullable [] completed(
      double[] x, List<Step> steps, double missing, double slack) {
    steps.sort(Comparator.comparingDouble(Step::effect));
    double[] effects = steps.stream().mapToDouble(Step::effect).toArray();
    double[] values = new double[constraints.rows.length];
    int first = random.nextInt(Math.max(1, effects.length));
    for (int k = 0, misses = 0; k < effects.length && misses < MOST_MISSES; k++) {
      Step one = steps.get((first + k) % effects.length);
      double wanted = missing - one.effect;
      int at = Sorting.endOfAtMost(effects, 0, effects.length, wanted + slack) - 1;
      if (at >= 0 && effects[at] >= wanted - slack && steps.get(at).displaced != one.displaced) {
        double[] tried = x.clone();
        one.apply(tried, constraints.steps);
        steps.get(at).apply(tried, constraints.steps);
        constraints.multiply(tried, values);
        if (constraints.areMet(values)) {
          return tried;
        }
        misses++;
      }
    }
    return null;
  }

  private List<Step> steps(double[] x, double[] effects, IntUnaryOperator displaced) {
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      int other = constraints.steps[i] > 0 ? displaced.applyAsInt(i) : -1;
      if (other >= 0 && effects[i] != (other == i ? 0 : effects[other])) {
        double size = 1.0 / constraints.steps[i];
        double effect = size * (effects[i] - (other == i ? 0 : effects[other]));
        if (x[i] < 1) {
          steps.add(new Step(i, other, size, effect));
        }
        if (x[i] > 0) {
          steps.add(new Step(i, other, -size, -effect));
        }
      }
    }
    return steps;
  }
}

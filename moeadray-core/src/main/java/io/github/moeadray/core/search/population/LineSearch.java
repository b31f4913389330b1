package io.github.moeadray.core.search.population;

import io.github.moeadray.core.model.smooth.Curvature;
import io.github.moeadray.core.model.smooth.MinimaxStep;
import io.github.moeadray.core.problem.space.Constraints;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.search.Normalization;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The trial steps from one design whose gradients are known, for one direction. Each trial corrects
 * the next: a parabola gives a better length, and what a constraint missed by is allowed for, which
 * is the second-order correction of sequential quadratic programming.
 */
final class LineSearch {
  // Time for a few lengths and a few corrections; after that a new gradient is the better buy.
  private static final int MOST_TRIALS = 7;
  // A length within this factor of the parabola's best is not worth another evaluation.
  private static final double NEAR_BEST = 1.6;
  // A parabola through one trial is not trusted further than this.
  private static final double MOST_GROWTH = 5;
  private static final double MOST_SHRINKAGE = 8;
  // An end of the front still counts the other objectives a little.
  private static final double LEAST_SHARE = 0.01;

  // In ranges of the front. From the best value known, nothing would reward a better one.
  private static final double BEYOND_IDEAL = 10;

  private final Constraints constraints;
  private final Normalization normalization;
  private final int goals;
  private final double[] inverseDirection;
  private final double[] direction;
  private final double[] x;
  private final double[][] rows;
  private final double[] start;
  private final double[] errors;
  private final double[] penalties;
  private final MinimaxStep step;
  private double scale = 1;
  private int trials;
  private Point best;
  private double[] bestValues;
  private double[] bestMultipliers;

  /**
   * Starts at a point whose movable variables are x.
   *
   * @param gradients of the objectives, then of the constraints
   * @param multipliers of the last step, to weigh the curvature by
   */
  LineSearch(
      Point from,
      double[] x,
      double[][] gradients,
      Curvature curvature,
      double[] multipliers,
      double firstLength,
      double[] direction,
      Normalization normalization,
      Constraints constraints) {
    this.constraints = constraints;
    this.normalization = normalization;
    this.x = x;
    this.direction = direction;
    goals = direction.length;
    double sum = Vectors.sum(direction);
    inverseDirection =
        Arrays.stream(direction).map(share -> 1 / Math.max(LEAST_SHARE, share / sum)).toArray();
    rows = gradients.clone();
    double[] weights = multipliers.clone();
    double[] shared = new double[x.length];
    for (int j = 0; j < goals; j++) {
      Vectors.add(shared, WeightAdaptation.AUGMENTATION * normalization.slope(j), gradients[j]);
    }
    for (int j = 0; j < goals; j++) {
      rows[j] = shared.clone();
      Vectors.add(rows[j], inverseDirection[j] * normalization.slope(j), gradients[j]);
      weights[j] =
          (multipliers[j] * inverseDirection[j] + WeightAdaptation.AUGMENTATION)
              * normalization.slope(j);
    }
    start = valuesAt(from);
    errors = new double[rows.length];
    penalties = new double[rows.length];
    step = new MinimaxStep(x, rows, goals, curvature, weights, firstLength);
    best = from;
    bestValues = start;
    bestMultipliers = multipliers;
  }

  /** Returns the next values of the movable variables to try; null if there are none. */
  double @Nullable [] next() {
    double[] values = start.clone();
    double[] lower = new double[rows.length];
    double[] upper = new double[rows.length];
    for (int row = goals; row < rows.length; row++) {
      values[row] += errors[row];
      lower[row] = constraints.lower(row - goals);
      upper[row] = constraints.upper(row - goals);
      // A step aimed at the limit itself would miss it half of the time.
      double doubt =
          0.1 * (Math.abs(errors[row]) + excess(row, start[row]))
              + 1e-9 * Math.sqrt(Vectors.dot(rows[row], rows[row]));
      double margin = Math.min(doubt, (upper[row] - lower[row]) / 2);
      lower[row] += margin;
      upper[row] -= margin;
    }
    double[] next = step.solve(values, lower, upper, scale);
    for (int row = goals; row < rows.length; row++) {
      penalties[row] = Math.max(penalties[row], 2 * Math.abs(step.multipliers()[row]));
    }
    return Arrays.equals(next, x) || Double.isNaN(Vectors.dot(next, next)) ? null : next;
  }

  /** Takes a trial's outcome, null if it failed; returns whether another is worth its while. */
  boolean observe(@Nullable Point point, double[] reached) {
    if (point == null) {
      rescale(1 / MOST_GROWTH);
      return ++trials < MOST_TRIALS && bestValues == start;
    }
    double[] values = valuesAt(point);
    double[] taken = Vectors.minus(reached, x);
    double[] linear = start.clone();
    boolean missed = false;

    double lagrangianGain = 0;
    double linearGain = 0;
    double[] multipliers = step.multipliers();
    for (int row = 0; row < rows.length; row++) {
      linear[row] += Vectors.dot(rows[row], taken);
      double error = values[row] - linear[row];
      missed |=
          row >= goals
              && excess(row, values[row]) > 0
              && excess(row, linear[row] + errors[row]) < excess(row, values[row]) / 2;
      errors[row] = error;
      lagrangianGain += multipliers[row] * (start[row] - values[row]);
      linearGain += multipliers[row] * (start[row] - linear[row]);
    }
    boolean improves = merit(values) < merit(bestValues);
    boolean hadImproved = bestValues != start;
    if (improves) {
      best = point;
      bestValues = values;
      bestMultipliers = multipliers.clone();
    }
    double ratio = lagrangianGain / linearGain;
    double factor =
        ratio < 1 - 0.5 / MOST_GROWTH
            ? Math.max(1 / MOST_SHRINKAGE, 0.5 / (1 - ratio))
            : MOST_GROWTH;
    if (++trials == MOST_TRIALS) {
      return false;
    }
    if (missed && (improves || (!hadImproved && factor > 0.5 && trials <= 2))) {
      return true;
    }
    if (improves) {
      rescale(factor);
      return (!hadImproved || factor > 1) && Math.max(factor, 1 / factor) > NEAR_BEST;
    }
    rescale(Math.min(factor, 0.4));
    return !hadImproved;
  }

  private void rescale(double factor) {
    scale *= factor;
    for (int row = 0; row < errors.length; row++) {
      errors[row] *= factor * factor;
    }
  }

  /** Returns the best design so far, which may be the one that it started at. */
  Point best() {
    return best;
  }

  double[] multipliers() {
    return bestMultipliers;
  }

  /** Returns by how much the best design beats the start, in normalized objectives. */
  double gain() {
    return (merit(start) - merit(bestValues)) / Arrays.stream(inverseDirection).max().orElseThrow();
  }

  /** Returns the achievement function's terms, of which it is the largest, then the constraints. */
  private double[] valuesAt(Point point) {
    double[] normalized = new double[goals];
    normalization.normalize(point.objectives, normalized);
    double augmentation = WeightAdaptation.AUGMENTATION * Vectors.sum(normalized);
    double[] values = new double[goals + constraints.count()];
    Arrays.setAll(
        values,
        row ->
            row < goals
                ? (normalized[row] + (direction[row] == 0 ? BEYOND_IDEAL : 0))
                        * inverseDirection[row]
                    + augmentation
                : constraints.value(point, row - goals));
    return values;
  }

  private double merit(double[] values) {
    double merit = Arrays.stream(values, 0, goals).max().orElseThrow();

    for (int row = goals; row < values.length; row++) {
      merit += penalties[row] * excess(row, values[row]);
    }
    return merit;
  }

  private double excess(int row, double value) {
    return Math.max(
        0,
        Math.max(constraints.lower(row - goals) - value, value - constraints.upper(row - goals)));
  }
}

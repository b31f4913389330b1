package io.github.moeadray.core.search.learning;

import io.github.moeadray.core.model.linear.LinearConstraints;
import io.github.moeadray.core.model.linear.LinearRepair;
import io.github.moeadray.core.model.linear.PairFit;
import io.github.moeadray.core.model.linear.SparseVector;
import io.github.moeadray.core.problem.space.Constraints;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.support.check.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The constraints that are linear so far, and each objective's slopes at one design. It repairs
 * candidates, checks itself against every evaluation, and drops a constraint when it errs.
 */
public final class LinearModel {
  /**
   * The largest error of a linear constraint, relative to its spread over the box: above the
   * rounding of single precision, and far below any curvature that matters.
   */
  static final double TOLERANCE = 1e-4;

  // Some twenty roundings of the largest term, for each that a sum of so many is expected to make.
  private static final double ROUNDING = 2e-15;

  // The work that each evaluation pays for: so many passes over the coefficients, up to a most.
  private static final int PASSES_PER_EVALUATION = 40;
  private static final long MOST_WORK_PER_EVALUATION = 3_000_000;
  // Evaluations paid for in advance, so that the first feasible designs do not have to wait.
  private static final int ADVANCE = 500;

  private final ModelColumns columns;
  private final Constraints constraints;
  private final RandomGenerator random;
  private final List<Row> rows = new ArrayList<>();
  private final LinearConstraints system;
  private final LinearRepair repair;
  private final PairFit pairs;
  private final double[][] gradients;
  private final double[] x;
  private final double[] parentX;
  private final double[] costs;
  private final long workPerEvaluation;
  private long evaluations = ADVANCE;

  /** A constraint's value is {@code norm * slopes.dot(x) + offset}, or its magnitude if folded. */
  private static final class Row {
    int index;
    final int constraint;
    final SparseVector slopes;
    final double norm;
    final double offset;
    final double rounding;
    boolean folded;

    Row(int constraint, SparseVector coefficients, double offset) {
      this.constraint = constraint;
      this.offset = offset;
      norm = coefficients.norm();
      slopes = coefficients.over(norm).without(ROUNDING);
      double largest =
          Math.abs(offset / norm)
              + Arrays.stream(slopes.values()).map(Math::abs).reduce(0, Double::sum);
      rounding = ROUNDING * Math.sqrt(slopes.size()) * largest;
    }
  }

  private LinearModel(
      ModelColumns columns,
      Constraints constraints,
      List<Row> found,
      double[][] gradients,
      RandomGenerator random,
      Cancellation cancellation) {
    this.columns = columns;
    this.constraints = constraints;
    this.random = random;
    this.gradients = gradients;
    rows.addAll(found);
    List<SparseVector> matrix = new ArrayList<>();
    for (Row row : rows) {
      row.index = matrix.size();
      matrix.add(row.slopes);
    }
    columns.oneOfRows().forEach(row -> matrix.add(row.over(row.norm())));
    system =
        new LinearConstraints(matrix.toArray(SparseVector[]::new), columns.steps, cancellation);
    for (int row = rows.size(); row < matrix.size(); row++) {
      double one = matrix.get(row).values()[0];
      system.limit(row, one, one, TOLERANCE * one);
    }
    repair = new LinearRepair(system, random);
    pairs = new PairFit(system, rows.size(), random);
    x = new double[columns.count()];
    parentX = new double[x.length];
    costs = new double[x.length];
    long size = x.length + matrix.stream().mapToLong(SparseVector::size).sum();
    workPerEvaluation = Math.min(MOST_WORK_PER_EVALUATION, PASSES_PER_EVALUATION * size);
    for (double[] gradient : gradients) {
      double norm = SparseVector.of(gradient).norm();
      Arrays.setAll(gradient, i -> norm > 0 && Double.isFinite(norm) ? gradient[i] / norm : 0);
    }
  }

  /** Returns the model of those suspects that predict every witness, if there are any. */
  static Optional<LinearModel> verified(
      ModelColumns columns,
      Constraints constraints,
      SparseVector[] coefficients,
      boolean[] suspects,
      double[][] gradients,
      Point base,
      List<Point> witnesses,
      RandomGenerator random,
      Cancellation cancellation) {
    double[] x = columns.read(base.position, base.choices, new double[columns.count()]);
    List<Row> rows = new ArrayList<>();
    for (int c = 0; c < suspects.length; c++) {
      if (suspects[c] && coefficients[c].size() > 0) {
        cancellation.check();
        rows.add(new Row(c, coefficients[c], constraints.value(base, c) - coefficients[c].dot(x)));
      }
    }
    for (Point witness : witnesses) {
      cancellation.check();
      columns.read(witness.position, witness.choices, x);
      rows.removeIf(row -> !fits(row, x, constraints.value(witness, row.constraint)));
    }
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(new LinearModel(columns, constraints, rows, gradients, random, cancellation));
  }

  /** Notices a fold too: users write an equality as the distance from its target. */
  private static boolean fits(Row row, double[] x, double value) {
    double predicted = row.slopes.dot(x) + row.offset / row.norm;
    if (Math.abs(value / row.norm - (row.folded ? Math.abs(predicted) : predicted)) <= TOLERANCE) {
      return true;
    }
    row.folded = value > 0 && Math.abs(value / row.norm + predicted) <= TOLERANCE;
    return row.folded;
  }

  /** Returns how many constraints it holds to be linear. */
  public int size() {
    return rows.size();
  }

  /**
   * Returns whether its repairs and descents should wait for further evaluations. Where many
   * equalities share their reals, one of them takes hundreds of passes over the coefficients.
   */
  public boolean isOverworked() {
    return system.work() / workPerEvaluation > evaluations;
  }

  /** Drops the constraints whose value at a point it fails to predict. */
  void check(Point point) {
    evaluations++;
    columns.read(point.position, point.choices, x);
    for (int k = rows.size() - 1; k >= 0; k--) {
      Row row = rows.get(k);
      if (!fits(row, x, constraints.value(point, row.constraint))) {
        system.limit(row.index, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
        rows.remove(k);
      }
    }
  }

  /** Moves a valid child within the linear constraints; false if that did not succeed. */
  public boolean repair(Trial child, Point parent) {
    anchor(parent);
    boolean met = repair.repair(columns.read(child.position, child.choices, x), parentX);
    columns.write(x, child);
    // It reads the child anew, since a failed repair may leave a choice with two values or none.
    if (!met
        && pairs.repair(
            columns.read(child.position, child.choices, x),
            column -> columns.displacedBy(column, x))) {
      columns.write(x, child);
      return true;
    }
    return met;
  }

  /**
   * Writes a child that lies downhill of its parent, for a weighted sum of the objectives' slopes.
   *
   * @param noise what to add to each slope at most, relative to a typical one
   * @param length how far a typical column would move, were there no limits
   */
  public void descend(Trial child, Point parent, double[] weights, double noise, double length) {
    anchor(parent);
    double squares = 0;
    for (int i = 0; i < costs.length; i++) {
      costs[i] = 0;
      for (int j = 0; j < weights.length; j++) {
        costs[i] += weights[j] * gradients[j][i];
      }
      squares += costs[i] * costs[i];
    }
    double scale = squares > 0 ? Math.sqrt(costs.length / squares) : 0;
    for (int i = 0; i < costs.length; i++) {
      costs[i] = scale * costs[i] + noise * (2 * random.nextDouble() - 1);
    }
    System.arraycopy(parentX, 0, x, 0, x.length);
    repair.descend(x, costs, length);
    child.copy(parent);
    columns.write(x, child);
  }

  /** Sets the limits so that the model is exact at the parent, and errs only by its slopes. */
  private void anchor(Point parent) {
    columns.read(parent.position, parent.choices, parentX);
    for (Row row : rows) {
      double linear = row.slopes.dot(parentX);
      double value = constraints.value(parent, row.constraint);
      double lower = constraints.lower(row.constraint);
      double upper = constraints.upper(row.constraint);
      if (row.folded) {
        value = Math.copySign(value, linear + row.offset / row.norm);
        lower = lower > 0 ? lower : -upper;
      }
      system.limit(
          row.index,
          linear + (lower - value) / row.norm,
          linear + (upper - value) / row.norm,
          row.rounding);
    }
  }
}

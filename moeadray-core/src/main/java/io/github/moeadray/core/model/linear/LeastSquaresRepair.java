package io.github.moeadray.core.model.linear;

import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;

/**
 * Meets rows that share reals, where {@link DualProjection} converges slowly: conjugate gradients
 * on the squared violations (CGLS; Hestenes and Stiefel, 1952), restarted whenever bounds get in
 * the way. It needs only sparse products, where a decomposition would cost the cube of the rows.
 */
final class LeastSquaresRepair {
  // Each restart fixes or frees many variables, so few are needed where a solution exists.
  private static final int MOST_RESTARTS = 12;
  // A gradient this much smaller than the residual is rounding noise: the rows conflict.
  private static final double STALLED = 1e-12;

  // Aiming this share of the largest violation past a limit meets it in a few steps, not in the
  // limit.
  private static final double OVERSHOOT = 0.01;

  private final LinearConstraints constraints;
  private final double[] residual;
  private final double[] image;
  private final double[] targets;
  private final boolean[] held;
  private final int[] free;
  private final double[] gradient;
  private final double[] direction;

  LeastSquaresRepair(LinearConstraints constraints) {
    this.constraints = constraints;
    residual = new double[constraints.rows.length];
    image = new double[residual.length];
    targets = new double[residual.length];
    held = new boolean[residual.length];
    free = new int[constraints.columns.length];
    gradient = new double[free.length];
    direction = new double[free.length];
  }

  /**
   * Moves the movable coordinates toward meeting every row, and keeps {@code values} at A x.
   *
   * @param leavesBounds whether a coordinate may come off a bound
   */
  void repair(double[] x, double[] values, boolean[] movable, boolean leavesBounds) {
    Arrays.fill(held, false);
    double before = Double.POSITIVE_INFINITY;
    for (int restart = 0; restart < MOST_RESTARTS && !constraints.areMet(values); restart++) {
      double worst = 0;
      for (int row = 0; row < values.length; row++) {
        worst = Math.max(worst, Math.abs(constraints.excess(row, values[row])));
      }
      for (int row = 0; row < values.length; row++) {
        targets[row] = constraints.target(row, values[row], OVERSHOOT * worst);
        residual[row] = targets[row] - values[row];
        // A row at its limit is held there, or the step for the others would push it over.
        held[row] |= residual[row] != 0 || constraints.width(row) < worst;
      }
      double squares = Vectors.dot(residual, residual);
      if (restart > 1 && squares > 0.9 * before) {
        return;
      }
      before = squares;
      int count = 0;
      for (int i = 0; i < x.length; i++) {
        if (movable[i] && ((x[i] > 0 && x[i] < 1) || (leavesBounds && pullsInward(x, i)))) {
          free[count++] = i;
        }
      }
      if (count == 0) {
        return;
      }
      descend(x, count);
      constraints.multiply(x, values);
    }
  }

  private boolean pullsInward(double[] x, int column) {
    constraints.work += constraints.columns[column].size();
    return constraints.columns[column].dot(residual) * (0.5 - x[column]) > 0;
  }

  private boolean isSolved() {
    for (int row = 0; row < residual.length; row++) {
      if (held[row] && constraints.excess(row, targets[row] - residual[row]) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Runs conjugate gradients on the free coordinates until clipping would undo a step's gain. */
  private void descend(double[] x, int count) {
    double previous = Double.POSITIVE_INFINITY;
    // Exact arithmetic would need at most as many steps as rows.
    for (int step = 0; step < 2 * residual.length + 2 && !isSolved(); step++) {
      constraints.cancellation.check();
      double squares = 0;
      for (int k = 0; k < count; k++) {
        gradient[k] = constraints.columns[free[k]].dot(residual);
        squares += gradient[k] * gradient[k];
        constraints.work += 2L * constraints.columns[free[k]].size();
      }
      double left = Vectors.dot(residual, residual);
      if (squares <= STALLED * left) {
        break;
      }
      Arrays.fill(image, 0);
      for (int k = 0; k < count; k++) {
        direction[k] = gradient[k] + squares / previous * direction[k];
        constraints.columns[free[k]].addTo(image, direction[k]);
      }
      previous = squares;
      for (int row = 0; row < image.length; row++) {
        image[row] = held[row] ? image[row] : 0;
      }
      double length = squares / Vectors.dot(image, image);
      if (!Double.isFinite(length)) {
        break;
      }
      double outside = 0;
      for (int k = 0; k < count; k++) {
        x[free[k]] += length * direction[k];
        double over = x[free[k]] - LinearConstraints.clip(x[free[k]]);
        outside += over * over;
      }
      for (int row = 0; row < image.length; row++) {
        residual[row] -= length * image[row];
      }
      if (outside > left) {
        break;
      }
    }
    for (int k = 0; k < count; k++) {
      x[free[k]] = LinearConstraints.clip(x[free[k]]);
    }
  }
}

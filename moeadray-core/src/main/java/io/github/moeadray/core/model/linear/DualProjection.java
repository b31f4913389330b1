package io.github.moeadray.core.model.linear;

/**
 * Nears the feasible point closest to a given one, by Hildreth's method: one row at a time gets the
 * multiplier that meets it, with the cube's bounds handled exactly. Rows that share no variable,
 * the commonest kind, take one sweep. Grids are ignored.
 *
 * <p>Commons Math has no quadratic solver, and its simplex method keeps a dense tableau.
 */
final class DualProjection {
  // What finding a shift and making it cost, in scalar products with the row.
  private static final int PASSES_PER_SHIFT = 12;

  private final LinearConstraints constraints;
  private final double[] multipliers;
  // The entries of the row in hand whose state at the solution is not yet known.
  private final double[] coefficients;
  private final double[] starts;
  private final double[] firstBreaks;
  private final double[] lastBreaks;

  DualProjection(LinearConstraints constraints) {
    this.constraints = constraints;
    multipliers = new double[constraints.rows.length];
    coefficients = new double[constraints.columns.length];
    starts = new double[coefficients.length];
    firstBreaks = new double[coefficients.length];
    lastBreaks = new double[coefficients.length];
  }

  /** Scales the multipliers: by 0 for a new point, or along with the step that led to this one. */
  void scale(double factor) {
    for (int row = 0; row < multipliers.length; row++) {
      multipliers[row] *= factor;
    }
  }

  /**
   * Shifts the movable coordinates of a point that stands for its clipped self, and returns whether
   * any row needed that.
   */
  boolean sweep(double[] point, boolean[] movable) {
    constraints.cancellation.check();
    boolean moved = false;
    for (int row = 0; row < multipliers.length; row++) {
      SparseVector entries = constraints.rows[row];
      double relaxed = value(entries, point, movable, -multipliers[row]);
      double target = constraints.target(row, relaxed);
      constraints.work += 2L * entries.size();
      double now = multipliers[row] == 0 ? relaxed : value(entries, point, movable, 0);
      if (constraints.isNear(row, now, target)) {
        continue;
      }
      double shift =
          target == relaxed
              ? -multipliers[row]
              : solve(entries, point, movable, target, now > target);
      constraints.work += (long) PASSES_PER_SHIFT * entries.size();
      multipliers[row] += shift;
      moved |= shift != 0;
      for (int k = 0; k < entries.size(); k++) {
        int i = entries.indexes()[k];
        point[i] -= movable[i] ? shift * entries.values()[k] : 0;
      }
    }
    return moved;
  }

  private static double value(SparseVector row, double[] point, boolean[] movable, double shift) {
    double sum = 0;
    for (int k = 0; k < row.size(); k++) {
      int i = row.indexes()[k];
      double a = row.values()[k];
      sum += a * LinearConstraints.clip(movable[i] ? point[i] - shift * a : point[i]);
    }
    return sum;
  }

  /**
   * Returns the shift that brings a row to a target, or as near as the bounds allow. The row's
   * value is piecewise linear in the shift, and each probe at a breakpoint settles about half of
   * the entries left, so the time is linear.
   */
  private double solve(
      SparseVector row, double[] point, boolean[] movable, double target, boolean lowers) {
    double constant = -target;
    int open = 0;
    for (int k = 0; k < row.size(); k++) {
      int i = row.indexes()[k];
      double a = row.values()[k];
      if (movable[i]) {
        coefficients[open] = a;
        starts[open] = point[i];
        firstBreaks[open] = (point[i] - (a > 0 ? 1 : 0)) / a;
        lastBreaks[open++] = (point[i] - (a > 0 ? 0 : 1)) / a;
      } else {
        constant += a * point[i];
      }
    }
    double low = lowers ? 0 : Double.NEGATIVE_INFINITY;
    double high = lowers ? Double.POSITIVE_INFINITY : 0;
    double slope = 0;
    while (true) {
      int kept = 0;
      for (int k = 0; k < open; k++) {
        double a = coefficients[k];
        if (lastBreaks[k] <= low) {
          constant += a < 0 ? a : 0;
        } else if (firstBreaks[k] >= high) {
          constant += a > 0 ? a : 0;
        } else if (firstBreaks[k] <= low && lastBreaks[k] >= high) {
          constant += a * starts[k];
          slope += a * a;
        } else {
          coefficients[kept] = a;
          starts[kept] = starts[k];
          firstBreaks[kept] = firstBreaks[k];
          lastBreaks[kept++] = lastBreaks[k];
        }
      }
      open = kept;
      if (open == 0) {
        // Just past the last breakpoint, so that rounding leaves nothing next to its bound.
        return slope > 0
            ? Math.max(low, Math.min(high, constant / slope))
            : (lowers ? low : high) * (1 + 1e-15);
      }
      double probe = firstBreaks[open / 2] > low ? firstBreaks[open / 2] : lastBreaks[open / 2];
      double excess = constant - slope * probe;
      for (int k = 0; k < open; k++) {
        excess += coefficients[k] * LinearConstraints.clip(starts[k] - probe * coefficients[k]);
      }
      if (excess > 0) {
        low = probe;
      } else {
        high = probe;
      }
    }
  }
}

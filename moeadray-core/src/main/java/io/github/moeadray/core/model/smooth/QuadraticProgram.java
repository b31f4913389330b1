package io.github.moeadray.core.model.smooth;

import io.github.moeadray.core.support.check.Cancellation;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Finds the step that lowers the largest of some linear <i>goals</i> while it keeps to linear
 * limits and to the unit cube, and pays for its length by a curvature. With no goal it is the
 * shortest step that meets the limits.
 *
 * <p>The cube is hard, but rows are soft: one that is exceeded by e costs e² / (2 softness). So
 * there is a step even if the limits contradict each other. Goals are rows too, which must stay
 * below a common level that is itself minimized.
 *
 * <p>It is a dual active-set method (Goldfarb and Idnani, 1983), which Commons Math lacks. It
 * starts from the step that ignores all limits, and takes in the most violated one after the other.
 * A row that never binds costs next to nothing, and a second solve starts from the rows that bound
 * in the first.
 */
public final class QuadraticProgram {
  // A smaller violation, as a distance in the cube, is rounding.
  private static final double TOLERANCE = 1e-11;

  // The method needs some curvature in the level too. It is this much less than in the goals.
  private static final double LEVEL_FLATNESS = 1e4;

  // Multiplications in one solve, per variable and beyond. It then gives the step as it stands.
  private static final long MOST_WORK_PER_VARIABLE = 50_000;
  private static final long MOST_FURTHER_WORK = 2_000_000;

  /**
   * A linear function of the step.
   *
   * @param norm the length of the slopes; a limit with 0 is ignored
   */
  public record Row(double[] slopes, double norm, double softness) {}

  /** A row or a side of the cube that binds, at its upper limit if the side is 1. */
  private static final class Binding {
    final int index;
    final int side;
    final double[] response;
    double multiplier;

    Binding(int index, int side, double[] response) {
      this.index = index;
      this.side = side;
      this.response = response;
    }
  }

  private final List<Row> rows;
  private final int goals;
  private final int variables;
  private final UnaryOperator<double[]> inverse;
  private final long inverseWork;
  private final double levelResponse;
  private final List<Binding> active = new ArrayList<>();
  private final boolean[] isActive;
  private final UpdatableCholesky factor = new UpdatableCholesky();
  private long work;

  /**
   * Sets up the program.
   *
   * @param rows the goals, and then the limits
   * @param damping a further curvature in every direction, which shortens the step
   */
  public QuadraticProgram(
      List<Row> rows, int goals, int variables, Curvature curvature, double damping) {
    this.rows = rows;
    this.goals = goals;
    this.variables = variables;
    inverse = curvature.inverse(damping);
    long rank = curvature.rank();
    inverseWork = (1 + 2 * rank) * variables + rank * rank;
    work = rank * rank * rank / 6 + goals * inverseWork;
    isActive = new boolean[rows.size() + variables];
    double most = 0;
    for (Row goal : rows.subList(0, goals)) {
      most = Math.max(most, Vectors.dot(goal.slopes, inverse.apply(goal.slopes)) + goal.softness);
    }
    levelResponse = LEVEL_FLATNESS * most;
  }

  /**
   * Returns the step from a point of the cube. It may leave the cube by rounding, or if the work
   * ran out.
   *
   * @param lower the least change of each row, and {@code upper} the greatest; a goal has only the
   *     latter, which is how far it starts below the highest one
   */
  public double[] solve(double[] x, double[] lower, double[] upper, Cancellation cancellation) {
    long workLimit = work + MOST_WORK_PER_VARIABLE * variables + MOST_FURTHER_WORK;
    double[] step = new double[variables];
    for (int round = 0; round < 4 * isActive.length && work < workLimit; round++) {
      cancellation.check();
      work += (long) active.size() * active.size();
      if (!raiseMultipliers(x, lower, upper)) {
        continue;
      }
      Arrays.fill(step, 0);
      double goalShare = 0;
      for (Binding binding : active) {
        Vectors.add(step, -binding.multiplier, binding.response);
        goalShare += binding.index < goals ? binding.multiplier : 0;
      }
      work += (active.size() + 2L) * variables + rows.size();
      if (!bindMostViolated(step, levelResponse * (goalShare - 1), x, lower, upper)) {
        break;
      }
    }
    return step;
  }

  /** Returns each row's multiplier in the last solve. Those of the goals sum to about 1. */
  public double[] multipliers() {
    double[] multipliers = new double[rows.size()];
    for (Binding binding : active) {
      if (binding.index < multipliers.length) {
        multipliers[binding.index] = binding.multiplier;
      }
    }
    return multipliers;
  }

  /** Returns about how many multiplications it has made since the last call. */
  public long takeWork() {
    long taken = work;
    work = 0;
    return taken;
  }

  /**
   * Moves the multipliers toward those at which all active rows hold. Returns false if one reached
   * zero on the way, and its row was released.
   */
  private boolean raiseMultipliers(double[] x, double[] lower, double[] upper) {
    double[] wanted = new double[active.size()];
    for (int k = 0; k < wanted.length; k++) {
      Binding binding = active.get(k);
      int i = binding.index;
      double limit =
          i >= rows.size()
              ? (binding.side > 0 ? 1 : 0) - x[i - rows.size()]
              : binding.side > 0 ? upper[i] : lower[i];
      wanted[k] = (i < goals ? levelResponse : 0) - limit;
    }
    factor.solve(wanted);
    double part = 1;
    int blocking = -1;
    for (int k = 0; k < wanted.length; k++) {
      double held = active.get(k).multiplier;
      if (wanted[k] * active.get(k).side < 0 && held / (held - wanted[k]) < part) {
        part = held / (held - wanted[k]);
        blocking = k;
      }
    }
    for (int k = 0; k < wanted.length; k++) {
      active.get(k).multiplier += part * (wanted[k] - active.get(k).multiplier);
    }
    if (blocking >= 0) {
      isActive[active.remove(blocking).index] = false;
      factor.remove(blocking);
    }
    return blocking < 0;
  }

  private boolean bindMostViolated(
      double[] step, double level, double[] x, double[] lower, double[] upper) {
    double length = Vectors.norm(step);
    double most = TOLERANCE;
    int worst = -1;
    int side = 0;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      boolean inReach =
          i < goals || (row.norm > 0 && Math.min(upper[i], -lower[i]) < row.norm * length);
      if (!isActive[i] && inReach) {
        work += variables;
        double change = Vectors.dot(row.slopes, step) - (i < goals ? level : 0);
        double excess = Math.max(change - upper[i], lower[i] - change) / row.norm;
        if (excess > most) {
          most = excess;
          worst = i;
          side = change > upper[i] ? 1 : -1;
        }
      }
    }
    for (int i = 0; i < variables; i++) {
      double excess = Math.max(x[i] + step[i] - 1, -x[i] - step[i]);
      if (excess > most && !isActive[rows.size() + i]) {
        most = excess;
        worst = rows.size() + i;
        side = step[i] > 0 ? 1 : -1;
      }
    }
    if (worst >= 0) {
      bind(worst, side);
    }
    return worst >= 0;
  }

  private void bind(int index, int side) {
    boolean isRow = index < rows.size();
    double[] slopes = isRow ? rows.get(index).slopes : new double[variables];
    if (!isRow) {
      slopes[index - rows.size()] = 1;
    }
    active.add(new Binding(index, side, inverse.apply(slopes)));
    isActive[index] = true;
    double[] products = new double[active.size()];
    for (int k = 0; k < products.length; k++) {
      Binding other = active.get(k);
      products[k] =
          isRow ? Vectors.dot(slopes, other.response) : other.response[index - rows.size()];
      products[k] += index < goals && other.index < goals ? levelResponse : 0;
    }
    // The tiny part keeps the factor sound where rows depend on each other.
    products[products.length - 1] *= isRow ? 1 + 1e-12 : 1 + 1e-14;
    products[products.length - 1] += isRow ? rows.get(index).softness : 0;
    factor.append(products);
    work += inverseWork + (isRow ? (long) products.length * variables : 0);
  }
}

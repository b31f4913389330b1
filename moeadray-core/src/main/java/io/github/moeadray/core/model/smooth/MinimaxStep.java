package io.github.moeadray.core.model.smooth;

import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One step of sequential quadratic programming in the unit cube: it lowers the largest of some
 * linear goals (Han, 1981) within linear limits, and pays for its length by a {@link Curvature}.
 *
 * <p>The dual has one multiplier per row, however many variables there are, and is solved by
 * coordinate ascent. A variable that the step takes out of the cube is fixed there, and the rest
 * are solved for again.
 */
public final class MinimaxStep {
  private static final int MOST_PASSES = 4;
  private static final int MOST_SWEEPS = 100;
  private static final double CONVERGED = 1e-7;

  private final double[] x;
  private final double[][] rows;
  private final int goals;
  private final Curvature curvature;
  private final double[] weights;
  private final double[] multipliers;
  private final double firstLength;
  private final List<Subspace> subspaces = new ArrayList<>();

  /** The rows within some variables: each times the inverse Hessian, and their products. */
  private record Subspace(int[] free, double[][] directions, double[][] gram) {}

  /**
   * Sets up the steps from one point.
   *
   * @param rows the gradients of the goals, then those of the limited functions
   * @param weights of the curvature's functions in the Lagrangian
   * @param firstLength how far to go if no curvature is known
   */
  public MinimaxStep(
      double[] x,
      double[][] rows,
      int goals,
      Curvature curvature,
      double[] weights,
      double firstLength) {
    this.x = x;
    this.rows = rows;
    this.goals = goals;
    this.curvature = curvature;
    this.weights = weights;
    this.firstLength = firstLength;
    multipliers = new double[rows.length];
  }

  /** Returns each row's multiplier in the last step. Those of the goals sum to 1. */
  public double[] multipliers() {
    return multipliers;
  }

  /**
   * Returns the point that a step leads to.
   *
   * @param values of the rows at the start
   * @param lower the least value of each row, and {@code upper} the greatest; ignored for a goal
   * @param scale 1 for the step that the curvature suggests, and less for a shorter one
   */
  public double[] solve(double[] values, double[] lower, double[] upper, double scale) {
    double[] next = x.clone();
    double[] constants = values.clone();
    int[] free = IntStream.range(0, x.length).toArray();
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      Subspace subspace = subspace(pass, free, values);

      ascend(subspace.gram, constants, lower, upper, scale);
      double[] step = new double[free.length];
      for (int row = 0; row < rows.length; row++) {
        Vectors.add(step, -scale * multipliers[row], subspace.directions[row]);
      }
      int[] inside = new int[free.length];
      int count = 0;
      for (int k = 0; k < free.length; k++) {
        int i = free[k];
        next[i] = Math.max(0, Math.min(1, x[i] + step[k]));
        if (next[i] == x[i] + step[k]) {
          inside[count++] = i;
          continue;
        }
        for (int row = 0; row < rows.length; row++) {
          constants[row] += rows[row][i] * (next[i] - x[i]);
        }
      }
      if (count == free.length || count == 0) {
        break;
      }
      free = Arrays.copyOf(inside, count);
    }
    return next;
  }

  private Subspace subspace(int pass, int[] free, double[] values) {
    if (pass < subspaces.size() && Arrays.equals(subspaces.get(pass).free, free)) {
      return subspaces.get(pass);
    }
    Curvature.Inverse inverse = curvature.inverse(weights, free);
    double[][] directions = new double[rows.length][];
    double[][] gram = new double[rows.length][rows.length];
    for (int row = 0; row < rows.length; row++) {
      double[] part = new double[free.length];
      for (int k = 0; k < free.length; k++) {
        part[k] = rows[row][free[k]];
      }
      directions[row] = inverse.times(part);
      if (inverse.isEmpty()) {
        double factor =
            firstLength / Math.sqrt(Vectors.dot(rows[worstGoal(values)], rows[worstGoal(values)]));
        Arrays.setAll(directions[row], k -> factor * part[k]);
      }
      for (int other = 0; other <= row; other++) {
        gram[row][other] = Vectors.dot(part, directions[other]);
        gram[other][row] = gram[row][other];
      }
    }

    subspaces.subList(pass, subspaces.size()).clear();
    subspaces.add(new Subspace(free, directions, gram));
    return subspaces.get(pass);
  }

  private int worstGoal(double[] values) {
    int worst = 0;
    for (int row = 1; row < goals; row++) {
      worst = values[row] > values[worst] ? row : worst;
    }
    return worst;
  }

  private void ascend(
      double[][] gram, double[] constants, double[] lower, double[] upper, double scale) {
    double[] predicted = constants.clone();
    Arrays.fill(multipliers, 0);
    shift(worstGoal(constants), 1, gram, scale, predicted);
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      double moved = 0;
      // Weight passes from the other goals to the one that would end worst.
      for (int from = 0; from < goals; from++) {
        int to = worstGoal(predicted);
        if (from != to && multipliers[from] > 0) {
          double stiffness = scale * (gram[to][to] + gram[from][from] - 2 * gram[to][from]);
          double gap = predicted[to] - predicted[from];
          double amount = gap < stiffness * multipliers[from] ? gap / stiffness : multipliers[from];
          shift(from, -amount, gram, scale, predicted);
          shift(to, amount, gram, scale, predicted);
          moved += amount;
        }
      }
      for (int row = goals; row < rows.length; row++) {
        double stiffness = scale * gram[row][row];
        double relaxed = predicted[row] + stiffness * multipliers[row];
        double wanted = (relaxed - Math.max(lower[row], Math.min(upper[row], relaxed))) / stiffness;
        if (Double.isFinite(wanted) && wanted != multipliers[row]) {
          moved +=
              Math.abs(wanted - multipliers[row]) / (Math.abs(wanted) + Math.abs(multipliers[row]));
          shift(row, wanted - multipliers[row], gram, scale, predicted);
        }
      }
      if (!(moved > CONVERGED)) {
        return;
      }
    }
  }

  private void shift(int row, double amount, double[][] gram, double scale, double[] predicted) {
    multipliers[row] += amount;
    Vectors.add(predicted, -scale * amount, gram[row]);
  }
}

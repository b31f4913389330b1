package io.github.moeadray.core.search;

import io.github.moeadray.Scalarizer;
import io.github.moeadray.core.problem.space.Dominance;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** A scalarizer bound to the weight of every subproblem. */
public final class Scalarizations {
  private final IntFunction<Scalarizer> scalarizers;
  private final double[][] weights;
  private final List<ToDoubleFunction<double[]>> functions = new ArrayList<>();

  /** Binds the scalarizer to a copy of each weight. */
  public Scalarizations(Scalarizer scalarizer, double[][] weights) {
    this(subproblem -> scalarizer, weights);
  }

  /** Binds each subproblem's own scalarizer. */
  public Scalarizations(IntFunction<Scalarizer> scalarizers, double[][] weights) {
    this.scalarizers = scalarizers;
    this.weights = weights;
    for (double[] weight : weights) {
      Scalarizer scalarizer = scalarizers.apply(functions.size());
      functions.add(
          Checks.notNull(
              "What the scalarizer's forWeight() returns", scalarizer.forWeight(weight.clone())));
    }
  }

  /**
   * Returns a subproblem's value of objectives that are measured from the ideal already.
   *
   * @throws IllegalStateException if the scalarizer returns NaN
   */
  public double value(int subproblem, double[] objectives) {
    double value = functions.get(subproblem).applyAsDouble(objectives);
    if (Double.isNaN(value)) {
      throw notANumber(subproblem, objectives);
    }
    return value;
  }

  /**
   * Returns whether a newcomer replaces a member that violates as much. The lesser value wins. A
   * tie goes to the newcomer unless it is dominated, so that the search can cross a plateau.
   */
  public static boolean replaces(double value, double[] objectives, double heldValue, Point held) {
    return value < heldValue
        || (value == heldValue && !Dominance.dominates(held.objectives, objectives));
  }

  private IllegalStateException notANumber(int subproblem, double[] objectives) {
    Scalarizer scalarizer = scalarizers.apply(subproblem);
    String name =
        Labels.hasOwnText(scalarizer) ? scalarizer.toString() : scalarizer.getClass().getName();
    return new IllegalStateException(
        "The scalarizer "
            + name
            + " returned NaN for the objectives "
            + Arrays.toString(objectives)
            + " and the weight "
            + Arrays.toString(weights[subproblem])
            + "; it must return a number");
  }
}

package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.model.smooth.Curvature;
import io.github.moeadray.core.model.smooth.QuadraticProgram;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The quadratic program for steps under one local model, in terms of the problem's outputs. */
final class StepProgram {
  // Cuts get unequal margins, up to this distance. On the very ridge between two parts, a
  // difference would mix their slopes.
  private static final double CUT_INSET = 4e-5;

  private final Landscape landscape;
  private final Slopes slopes;
  private final List<Cut> cuts;
  private final Bearing bearing;
  private final int goals;
  private final QuadraticProgram program;

  /**
   * Sets it up.
   *
   * @param softness what lets a step violate the limits: it pays its squared distance from them
   *     over twice this. With 0 they are hard
   */
  StepProgram(
      Landscape landscape,
      Slopes slopes,
      List<Cut> cuts,
      Bearing bearing,
      Curvature curvature,
      double damping,
      double softness) {
    this.landscape = landscape;
    this.slopes = slopes;
    this.cuts = cuts;
    this.bearing = bearing;
    goals = bearing.weights().length;
    List<QuadraticProgram.Row> rows = new ArrayList<>();
    for (double[] weights : bearing.weights()) {
      double[] gradient = slopes.combine(weights);
      rows.add(new QuadraticProgram.Row(gradient, Vectors.norm(gradient), Bearing.SOFTNESS));
    }
    for (int j = landscape.objectives; j < landscape.outputs(); j++) {
      double norm = slopes.norms()[j];
      rows.add(new QuadraticProgram.Row(slopes.rows()[j], norm, softness * norm * norm));
    }
    for (Cut cut : cuts) {
      rows.add(
          new QuadraticProgram.Row(cut.slopes(), cut.norm(), softness * cut.norm() * cut.norm()));
    }
    program = new QuadraticProgram(rows, goals, landscape.reals.length, curvature, damping);
  }

  /** Returns the program for the shortest step to feasibility. */
  static StepProgram restoring(Landscape landscape, Slopes slopes, List<Cut> cuts) {
    var none = new Bearing(new double[0][], new double[0]);
    return new StepProgram(landscape, slopes, cuts, none, Curvature.uniform(1), 0, 1e-12);
  }

  /**
   * Returns the step from some reals, at which the outputs are taken to be these.
   *
   * @param inset how much further inside the limits to aim than usual, as a distance in the cube
   */
  double[] step(double[] x, double[] outputs, double inset) {
    return step(x, outputs, new double[outputs.length], landscape.limits, inset);
  }

  /** Returns such a step within other limits, with each output's cuts raised by an error. */
  double[] step(
      double[] x, double[] outputs, double[] cutErrors, OutputLimits limits, double inset) {
    int constraints = landscape.outputs() - landscape.objectives;
    double[] lower = new double[goals + constraints + cuts.size()];
    double[] upper = new double[lower.length];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    double[] values = bearing.goals(outputs);
    double highest = Arrays.stream(values).max().orElse(0);
    int row = 0;
    for (; row < goals; row++) {
      upper[row] = highest - values[row];
    }
    for (int j = landscape.objectives; j < landscape.outputs(); j++, row++) {
      double margin = limits.margin(j, slopes.norms()[j], inset);
      lower[row] = limits.lower()[j] + margin - outputs[j];
      upper[row] = limits.upper()[j] - margin - outputs[j];
    }
    for (Cut cut : cuts) {
      int j = cut.output();
      double margin = limits.margin(j, cut.norm(), inset + CUT_INSET * (1 + row) / lower.length);
      double value = cut.valueAt(x) + cutErrors[j] + cut.side() * margin;
      if (cut.side() > 0) {
        upper[row++] = limits.upper()[j] - value;
      } else {
        lower[row++] = limits.lower()[j] - value;
      }
    }
    double[] step = program.solve(x, lower, upper, landscape.commons.context().cancellation());
    landscape.spend(program.takeWork() + 2L * lower.length * x.length);
    Arrays.setAll(step, i -> x[i] + step[i] > 0 ? Math.min(1 - x[i], step[i]) : -x[i]);
    return step;
  }

  /** Returns each output's weight in the Lagrangian of the last step. */
  double[] lagrangian() {
    double[] multipliers = program.multipliers();
    double[] weights = new double[landscape.outputs()];
    int row = 0;
    for (double[] goal : bearing.weights()) {
      for (int j = 0; j < goal.length; j++) {
        weights[j] += multipliers[row] * goal[j];
      }
      row++;
    }
    for (int j = landscape.objectives; j < weights.length; j++) {
      weights[j] = multipliers[row++];
    }
    for (Cut cut : cuts) {
      weights[cut.output()] += multipliers[row++];
    }
    return weights;
  }

  /** Returns how many limits and cuts bound the last step. */
  long bindingLimits() {
    return Arrays.stream(program.multipliers())
        .skip(goals)
        .filter(multiplier -> multiplier != 0)
        .count();
  }

  /** Returns the cuts, with those that bound the last step at the end. */
  List<Cut> cutsByUse() {
    double[] multipliers = program.multipliers();
    List<Cut> idle = new ArrayList<>();
    List<Cut> binding = new ArrayList<>();
    for (int k = 0; k < cuts.size(); k++) {
      (multipliers[multipliers.length - cuts.size() + k] == 0 ? idle : binding).add(cuts.get(k));
    }
    idle.addAll(binding);
    return idle;
  }
}

package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.model.smooth.Curvature;
import io.github.moeadray.core.search.solver.SwitchEffects.Change;
import io.github.moeadray.core.search.solver.SwitchEffects.Term;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Tries changes of a site's integers and choices without an evaluation: it forecasts their effects,
 * and solves for the reals that go with them.
 *
 * @param start the outputs and slopes at the parent
 * @param caution the curvature to assume, over the steepness; with little the reals go to a corner
 */
record SwitchPlanner(
    Landscape landscape,
    Site parent,
    SwitchEffects.Forecast start,
    Bearing bearing,
    double caution) {
  private static final int MOST_CHANGES = 3;
  private static final int MOST_DRAWS = 30;

  // What a plan must gain: in ranges of the front, or else of the parent's violation.
  private static final double LEAST_LEAD = 1e-4;
  private static final double LEAST_RELIEF = 1e-3;

  // The multiplications that drawing and setting up a plan are worth.
  private static final long OVERHEAD = 1500;

  /**
   * Some changes, the reals to go with them, and the forecast.
   *
   * @param shortfall less is better, and under 0 is a gain
   */
  record Plan(
      List<Change> changes, double[] x, SwitchEffects.Forecast forecast, double shortfall) {}

  /** Draws changes that bear on the same constraints, and moves the reals of those constraints. */
  Plan draw() {
    List<Change> changes = new ArrayList<>();
    List<Term> terms = new ArrayList<>();
    BitSet touched = new BitSet();
    int wanted = 1 + landscape.random.nextInt(MOST_CHANGES);
    for (int draw = 0; draw < MOST_DRAWS && changes.size() < wanted; draw++) {
      Change change = landscape.effects.draw(parent.point(), landscape.random);
      List<Term> own = landscape.effects.of(change);
      if (own != null
          && (touched.isEmpty() || own.stream().anyMatch(term -> touched.get(term.output())))
          && changes.stream().noneMatch(other -> other.variable() == change.variable())) {
        changes.add(change);
        terms.addAll(own);
        own.forEach(term -> touched.set(term.output(), term.output() >= landscape.objectives));
      }
    }
    SwitchEffects.Forecast changed = SwitchEffects.after(terms, parent.x(), start);
    double[] step = program(changed.slopes(), touched).step(parent.x(), changed.outputs(), 0);
    double[] outputs = changed.slopes().predict(changed.outputs(), step);
    landscape.spend(4L * outputs.length * step.length + OVERHEAD);
    return new Plan(
        changes,
        Vectors.plus(parent.x(), 1, step),
        new SwitchEffects.Forecast(outputs, changed.slopes()),
        shortfall(outputs));
  }

  private double shortfall(double[] outputs) {
    double violation = landscape.limits.violation(outputs);
    if (!parent.feasible()) {
      return violation / landscape.limits.violation(parent.outputs()) - 1 + LEAST_RELIEF;
    }
    return violation > 0 ? Double.POSITIVE_INFINITY : landscape.front.lag(outputs) + LEAST_LEAD;
  }

  /** The objectives pull only on the reals of the touched constraints, which keeps it quick. */
  private StepProgram program(Slopes slopes, BitSet touched) {
    if (!parent.feasible()) {
      return StepProgram.restoring(landscape, slopes, List.of());
    }
    double[][] rows = slopes.rows().clone();
    double[] norms = slopes.norms().clone();
    for (int j = 0; j < landscape.objectives; j++) {
      rows[j] = new double[rows[j].length];
      for (int c = touched.nextSetBit(0); c >= 0; c = touched.nextSetBit(c + 1)) {
        for (int i = 0; i < rows[j].length; i++) {
          rows[j][i] = rows[c][i] != 0 ? slopes.rows()[j][i] : rows[j][i];
        }
      }
      norms[j] = Vectors.norm(rows[j]);
    }
    var within = new Slopes(rows, norms);
    var curvature =
        Curvature.uniform(caution * landscape.logUniform(1, 5) * bearing.steepness(within));
    return new StepProgram(landscape, within, List.of(), bearing, curvature, 0, 0);
  }
}

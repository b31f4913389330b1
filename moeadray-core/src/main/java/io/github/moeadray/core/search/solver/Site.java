package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Scoring;
import io.github.moeadray.core.problem.space.Trial;

/**
 * An evaluated design as the solver sees it. The arrays never change.
 *
 * @param x the reals that the solver moves, in the unit cube
 * @param outputs the minimized objectives, and then the constraints' values
 * @param gain what its evaluation gained for the frontier; 0 if another search found it
 */
record Site(Point point, double[] x, double[] outputs, double gain) {
  /** Returns whether its objectives are known. An infeasible design may leave them unset. */
  boolean isScored() {
    return Scoring.isScored(point.objectives);
  }

  /** Returns whether a trial's outputs can be subtracted from its own. */
  boolean isComparable(Trial trial) {
    return !trial.failed() && Scoring.isScored(trial.objectives) == isScored();
  }

  boolean feasible() {
    return point.feasible();
  }
}

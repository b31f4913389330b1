package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.problem.space.Point;

/**
 * An evaluated design as the solver sees it. The arrays never change.
 *
 * @param x the reals that the solver moves, in the unit cube
 * @param outputs the minimized objectives, and then the constraints' values
 * @param gain what its evaluation gained for the frontier; 0 if another search found it
 */
record Site(Point point, double[] x, double[] outputs, double gain) {
  boolean feasible() {
    return point.feasible();
  }
}

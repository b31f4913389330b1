package io.github.moeadray.core.problem;

import io.github.moeadray.Problem;

/** A simulation that can tell, when its problem is built, whether it fits that problem. */
public interface CheckedSimulation extends Problem.Simulation {
  /** Throws an {@link IllegalArgumentException} if no design of the problem could be evaluated. */
  void check(DefinedProblem problem);
}

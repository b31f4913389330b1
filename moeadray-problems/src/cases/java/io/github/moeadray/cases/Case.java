package io.github.moeadray.cases;

import io.github.moeadray.Problem;
import java.util.Optional;
import java.util.OptionalLong;

/** A problem as a user wrote it, and the yardstick for its fronts. */
interface Case {
  void declareVariables(Problem.Builder builder);

  void declareObjectives(Problem.Builder builder);

  default void declareConstraints(Problem.Builder builder) {}

  /** Returns the budget that belongs to the problem; empty for the library's default. */
  default OptionalLong evaluations() {
    return OptionalLong.empty();
  }

  /** Returns the variables with their structure declared, if they have such a form. */
  default Optional<Formulation> declared() {
    return Optional.empty();
  }

  /** Returns a design that the user knows to work and starts from, if there is one. */
  default Optional<double[]> start() {
    return Optional.empty();
  }

  /** Returns the objectives in the user's signs, then the constraints. Leaves {@code x} alone. */
  double[] evaluate(double[] x);

  Yardstick yardstick();
}

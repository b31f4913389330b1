package io.github.moeadray;

/**
 * Takes the values that a {@link Problem.Simulation} computes, in the user's own units and signs.
 * The last value set counts. An unknown name or index, or an output left unset, ends the run under
 * every {@link FailurePolicy}; to mark a design as failed, set its outputs to NaN or throw.
 */
public interface Outputs {
  /** Sets an output by name. */
  void set(String name, double value);

  /** Sets an output by its index among all outputs, as declared. */
  void set(int index, double value);
}

package io.github.moeadray;

/**
 * Takes the values that a {@link Problem.Simulation} computes, in the user's own units and signs.
 * The last value set counts. An unknown name or index, or an output left unset, ends the run under
 * every {@link FailurePolicy}; to mark a design as failed, set its outputs to NaN or throw.
 *
 * <p>There is one exception. An evaluation that violates a constraint may leave objectives and
 * tracked outputs unset, and so skip their cost. Its design is infeasible, not failed, and its
 * violation guides the search. Constraints must always be set.
 */
public interface Outputs {
  /**
   * The value of an output that was left unset. Give it to {@link AskTell#tell} for an objective
   * that was skipped under a violated constraint; with none violated, that is a failure. It is a
   * NaN of its own, which only {@link #isUnset} tells from the others.
   */
  double UNSET = Double.longBitsToDouble(0x7ff8_0000_05e7_0001L);

  /** Returns whether a value is {@link #UNSET}. False for any other NaN. */
  static boolean isUnset(double value) {
    return Double.doubleToRawLongBits(value) == Double.doubleToRawLongBits(UNSET);
  }

  /** Sets an output by name. */
  void set(String name, double value);

  /** Sets an output by its index among all outputs, as declared. */
  void set(int index, double value);
}

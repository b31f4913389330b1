package io.github.moeadray.core.run.engine;

import java.io.IOException;

/** Takes each evaluation as it finishes, unless it ends the run. Called by one thread at a time. */
@FunctionalInterface
public interface Recorder {
  /**
   * Failures that may not be their designs' fault, and what the search made of them.
   *
   * @param from the least id of a doubted failure
   * @param horizon the least id of a candidate that was proposed after a doubted failure was known
   */
  record Doubt(long from, long horizon) {
    /**
     * Returns whether a record stays: an evaluation that an unbroken run makes too, with this
     * answer, or a retirement of ids that a worker may still hold.
     */
    public boolean spares(Evaluation evaluation) {
      return evaluation.isRetirement() || evaluation.id() < (evaluation.failed() ? from : horizon);
    }
  }

  /**
   * Keeps an evaluation. An exception ends the run with the result so far.
   *
   * @param horizon the first id that is yet to be proposed
   */
  void record(Evaluation evaluation, long horizon) throws IOException;
}

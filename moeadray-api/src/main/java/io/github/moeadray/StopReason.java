package io.github.moeadray;

/** Why a run ended. Later versions may add reasons. */
public enum StopReason {
  /** It has not ended: the result was taken from a run in progress. */
  RUNNING,
  /** {@link Termination#evaluations} was reached. */
  EVALUATIONS,
  /** {@link Termination#generations} was reached. */
  GENERATIONS,
  /** {@link Termination#time} was reached. */
  TIME,
  /**
   * {@link Termination#stagnation} saw no progress, or no further design was found that passes a
   * {@linkplain Problem.Builder#precheck precheck}.
   */
  STAGNATION,
  /** {@link Termination#target} was reached. */
  TARGET,
  /** A termination of the user's own was met. */
  CONDITION,
  /**
   * Every design of a discrete space was evaluated or violates a precheck, so the archive is the
   * exact front. With a {@link CustomType}, only that its sampler and moves found no new design.
   */
  EXHAUSTED,
  /** The run was cancelled, or closed before its end. */
  CANCELLED,
  /** The running thread was interrupted. Its interrupt status stays set. */
  INTERRUPTED,
  /** An error ended the run; see {@link OptimizationException}. */
  ERROR,
  /**
   * The JVM began to shut down, as on Ctrl-C. That ends a run with a journal at once, and any other
   * when an evaluation fails. Such an evaluation does not count, and a resume makes it again.
   */
  SHUTDOWN
}

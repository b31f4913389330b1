package io.github.moeadray.core.run.driver;

import io.github.moeadray.StopReason;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.run.engine.Causes;
import io.github.moeadray.core.run.engine.Engine;
import io.github.moeadray.core.run.engine.Round;

/** Evaluates on the calling thread, one candidate after the other. */
record SequentialDriver(Engine engine, DefinedProblem problem) implements Driver {
  @Override
  public void answer(Round round) {
    for (int i = 0; i < round.size() && mayStart(engine, round); i++) {
      if (round.isAnswered(i)) {
        continue;
      }
      double[] outputs;
      try {
        outputs = problem.compute(round.design(i));
      } catch (Throwable e) {
        if (!wasCutShort(engine, e)) {
          round.fail(i, e);
        }
        continue;
      }
      round.succeed(i, outputs);
    }
  }

  /** Returns whether the run's own thread, which calls this, should start an evaluation. */
  static boolean mayStart(Engine engine, Round round) {
    if (Thread.currentThread().isInterrupted()) {
      engine.cancel(StopReason.INTERRUPTED);
    }
    return !engine.isStopping(round);
  }

  /**
   * Returns whether an exception on the run's own thread came of cancelling or an interrupt. It is
   * then no failure of the design, which a resume evaluates again.
   */
  static boolean wasCutShort(Engine engine, Throwable thrown) {
    if (Thread.currentThread().isInterrupted() || Causes.isInterruption(thrown)) {
      Thread.currentThread().interrupt();
      engine.cancel(StopReason.INTERRUPTED);
    }
    return engine.isCancelled();
  }
}

package io.github.moeadray.core.run.driver;

import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.run.engine.Round;
import org.jspecify.annotations.Nullable;

/** One evaluation by a worker of a {@link Crew}, and what came of it. */
final class Task {
  static final long UNTIMED = -1;

  final Round round;
  long nanos = UNTIMED;
  // Null if the function returned, or a cancel interrupted it.
  @Nullable Throwable thrown;
  private final int index;
  private double @Nullable [] outputs;

  Task(Round round, int index) {
    this.round = round;
    this.index = index;
  }

  /** Calls the user's function within a gate, and leaves the thread's interrupt status clear. */
  void evaluate(DefinedProblem problem, InterruptGate gate, boolean timed) {
    long start = timed ? System.nanoTime() : 0;
    gate.enter();
    try {
      outputs = problem.compute(round.design(index));
    } catch (Throwable e) {
      thrown = e;
    }
    if (gate.leave()) {
      thrown = null;
    }
    // The search must not take a status that the function left for a cancel.
    Thread.interrupted();
    nanos = timed ? System.nanoTime() - start : UNTIMED;
  }

  /** Gives the answer, if there is one, to the round and so to the journal. */
  void answer() {
    try {
      if (outputs != null) {
        round.succeed(index, outputs);
      } else if (thrown != null) {
        round.fail(index, thrown);
      }
    } catch (RuntimeException | Error e) {
      round.abort("An evaluation could not be recorded: " + e, e);
    }
  }
}

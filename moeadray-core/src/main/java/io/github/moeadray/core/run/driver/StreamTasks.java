package io.github.moeadray.core.run.driver;

import io.github.moeadray.StopReason;
import io.github.moeadray.core.run.engine.CandidateStream;
import io.github.moeadray.core.run.engine.Causes;
import io.github.moeadray.core.run.engine.Engine;
import io.github.moeadray.core.run.engine.Round;
import org.jspecify.annotations.Nullable;

/** The candidates of an asynchronous run, each a round of its own. */
record StreamTasks(Engine engine, CandidateStream stream) implements Tasks {
  @Override
  public @Nullable Task take() {
    Round round = stream.take();
    return round == null ? null : new Task(round, 0);
  }

  /** The answer goes on record at once, even while the search computes a candidate. */
  @Override
  public void evaluated(Task task) {
    if (task.thrown != null && Causes.isInterruption(task.thrown)) {
      engine.cancel(StopReason.INTERRUPTED);
    }
    if (task.thrown == null || !engine.isCancelled()) {
      task.answer();
    }
  }

  @Override
  public void finish(Task task) {
    stream.finish(task.round);
  }
}

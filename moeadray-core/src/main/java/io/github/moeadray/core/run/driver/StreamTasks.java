package io.github.moeadray.core.run.driver;

import io.github.moeadray.core.run.engine.CandidateStream;
import io.github.moeadray.core.run.engine.Round;
import org.jspecify.annotations.Nullable;

/** The candidates of an asynchronous run, each a round that the driver answers and records. */
record StreamTasks(CandidateStream stream, Driver driver) implements Tasks {
  @Override
  public @Nullable Task take() {
    Round round = stream.take();
    if (round == null) {
      return null;
    }
    return new Task() {
      @Override
      public void evaluate() {
        try {
          driver.answer(round);
        } catch (Throwable e) {
          round.abort("The run failed: " + e, e);
        }
      }

      @Override
      public void finish(boolean interrupted) {
        stream.finish(round);
      }
    };
  }
}

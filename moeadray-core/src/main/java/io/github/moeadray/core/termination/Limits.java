package io.github.moeadray.core.termination;

import io.github.moeadray.Progress;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.core.check.Durations;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The terminations that compare one count with a limit. */
final class Limits {
  private Limits() {}

  record Evaluations(long count) implements Termination {
    // Every run compares one, and linking a record's own equals costs a new JVM dozens of classes.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Evaluations that && count == that.count;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(count);
    }

    @Override
    public boolean isMet(Progress progress) {
      return progress.evaluations() >= count;
    }

    @Override
    public StopReason reason() {
      return StopReason.EVALUATIONS;
    }

    @Override
    public OptionalLong evaluationLimit() {
      return OptionalLong.of(count);
    }

    @Override
    public String toString() {
      return "evaluations(" + count + ")";
    }
  }

  record Generations(long count) implements Termination {
    @Override
    public boolean isMet(Progress progress) {
      return progress.generations() >= count;
    }

    @Override
    public StopReason reason() {
      return StopReason.GENERATIONS;
    }

    @Override
    public String toString() {
      return "generations(" + count + ")";
    }
  }

  record Time(Duration limit) implements Termination {
    @Override
    public boolean isMet(Progress progress) {
      return progress.elapsed().compareTo(limit) >= 0;
    }

    @Override
    public StopReason reason() {
      return StopReason.TIME;
    }

    @Override
    public Optional<Duration> timeLimit() {
      return Optional.of(limit);
    }

    @Override
    public String toString() {
      return "time(" + Durations.exact(limit) + ")";
    }
  }
}

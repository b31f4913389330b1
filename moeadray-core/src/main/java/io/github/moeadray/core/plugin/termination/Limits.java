package io.github.moeadray.core.plugin.termination;

import io.github.moeadray.Progress;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.core.support.check.Durations;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;

/** The terminations that compare one count with a limit. */
final class Limits {
  private Limits() {}

  record Evaluations(long count) implements Termination {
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

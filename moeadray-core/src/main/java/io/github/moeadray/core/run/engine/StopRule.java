package io.github.moeadray.core.run.engine;

import io.github.moeadray.Progress;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.core.plugin.termination.BuiltInTerminations;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What the user has said of a run's end: its termination, its limits, and any cancel. */
final class StopRule {
  final OptionalLong evaluationLimit;
  final Optional<Duration> timeLimit;

  /** The evaluations that the run may make; the greatest long if there is no limit. */
  final long budget;

  /** Whether these two limits alone decide. */
  final boolean onlyLimits;

  private final Termination termination;
  private final long startNanos = System.nanoTime();
  private final long limitNanos;
  private volatile @Nullable StopReason requested;

  StopRule(Termination termination) {
    this.termination = termination;
    evaluationLimit = termination.evaluationLimit();
    timeLimit = termination.timeLimit();
    budget = Math.max(1, evaluationLimit.orElse(Long.MAX_VALUE));
    onlyLimits = BuiltInTerminations.isOnlyLimits(termination);
    limitNanos = timeLimit.map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE);
  }

  /** Returns whether the termination must be asked. Its snapshot makes the archive settle. */
  boolean needsProgress(long evaluations) {
    return !onlyLimits || evaluations >= budget || isOutOfTime();
  }

  /** Returns why to stop, or {@code RUNNING}. The progress may be null if it is not needed. */
  StopReason verdict(long evaluations, @Nullable Progress progress) {
    if (progress != null && termination.isMet(progress)) {
      return termination.reason() == StopReason.RUNNING
          ? StopReason.CONDITION
          : termination.reason();
    }
    if (evaluations >= budget) {
      return StopReason.EVALUATIONS;
    }
    return isOutOfTime() ? StopReason.TIME : StopReason.RUNNING;
  }

  /**
   * Returns how many evaluations the run is likely to have made when it ends; the greatest long if
   * nothing tells. A time limit counts only once its first tenth has shown the pace.
   */
  long forecast(long evaluations, long replayed) {
    long elapsed = limitNanos == Long.MAX_VALUE ? 0 : elapsedNanos();
    if (elapsed <= limitNanos / 10 || evaluations == replayed) {
      return budget;
    }
    double inAll = replayed + (evaluations - replayed) * ((double) limitNanos / elapsed);
    return Math.min(budget, (long) inAll);
  }

  /** Asks the run to end. The first reason stands. Any thread may call this. */
  synchronized void cancel(StopReason reason) {
    if (requested == null) {
      requested = reason;
    }
  }

  boolean isCancelled() {
    return requested != null;
  }

  /** Returns whether long work, such as a repair or a fit, is no longer wanted. */
  boolean isCut() {
    return isCancelled() || isOutOfTime();
  }

  /** Returns why candidates are left unanswered. */
  StopReason reasonToCut() {
    StopReason given = requested;
    if (given != null) {
      return given;
    }
    return JvmShutdown.hasBegun() && !isOutOfTime() ? StopReason.SHUTDOWN : StopReason.TIME;
  }

  boolean isOutOfTime() {
    return limitNanos != Long.MAX_VALUE && elapsedNanos() >= limitNanos;
  }

  long elapsedNanos() {
    return System.nanoTime() - startNanos;
  }
}

package io.github.moeadray.core.run.engine;

import io.github.moeadray.Progress;
import io.github.moeadray.StopReason;
import org.jspecify.annotations.Nullable;

/** Decides when and why a run stops. The first reason stands while the last answers come in. */
final class StopJudge {
  private final StopRule rule;
  private final Lifecycle lifecycle;
  private final ResultCollector collector;
  private StopReason reason = StopReason.RUNNING;
  private @Nullable RunError error;
  // That no design works. It is kept apart, since a journal's further records may disprove it.
  private @Nullable RunError breakdown;

  StopJudge(StopRule rule, Lifecycle lifecycle, ResultCollector collector) {
    this.rule = rule;
    this.lifecycle = lifecycle;
    this.collector = collector;
  }

  StopReason reason() {
    return error() != null ? StopReason.ERROR : reason;
  }

  boolean isRunning() {
    return reason() == StopReason.RUNNING;
  }

  /** Returns the error that ends the run; null if none does. */
  @Nullable RunError error() {
    return error != null ? error : breakdown;
  }

  /** Ends the run with an error, unless that is null or another came first. */
  void raise(@Nullable RunError raised) {
    error = error != null ? error : raised;
  }

  /**
   * Decides whether the run goes on.
   *
   * @param wasCut whether candidates were left unanswered, because the run was stopping
   * @param progress may be null unless the rule {@linkplain StopRule#needsProgress needs it}
   */
  void review(boolean wasCut, @Nullable Progress progress) {
    if (isRunning()) {
      reason =
          wasCut || rule.isCancelled()
              ? rule.reasonToCut()
              : lifecycle.isExhausted()
                  ? StopReason.EXHAUSTED
                  : rule.verdict(collector.evaluations(), progress);
    }
    // While answers are to come, one of them may yet succeed.
    breakdown = lifecycle.anyOut() ? null : breakdownIf(!isRunning());
  }

  /**
   * Ends a run for which no candidate can be found.
   *
   * @param nonePassed the error if the prechecks have let no design through, and none is reused
   */
  void endWithoutCandidates(@Nullable RunError nonePassed) {
    if (Thread.currentThread().isInterrupted()) {
      rule.cancel(StopReason.INTERRUPTED);
    }
    if (!rule.isCancelled()) {
      breakdown = collector.evaluations() == 0 ? nonePassed : collector.allFailed(true);
    }
    reason =
        rule.isCancelled() || rule.isOutOfTime()
            ? rule.reasonToCut()
            : lifecycle.isExhausted() ? StopReason.EXHAUSTED : StopReason.STAGNATION;
  }

  /** Takes back all but an error, since a journal has more records. */
  void reopen() {
    reason = StopReason.RUNNING;
    breakdown = null;
  }

  /** Returns whether the run was ended from outside, and not by what it found. */
  boolean wasCutShort() {
    return !isRunning() && (error != null || rule.isCancelled() || reason == StopReason.TIME);
  }

  /** Returns whether the failures so far would end the run, if no more answers were to come. */
  boolean seemsBroken() {
    return breakdownIf(false) != null;
  }

  /**
   * Returns the last failures of a run that has ended, if they may be an outage's; else null. A run
   * that could have gone on keeps them, since its resume makes the control.
   */
  Recorder.@Nullable Doubt doubt() {
    boolean spent = reason() == StopReason.EVALUATIONS || reason() == StopReason.EXHAUSTED;
    return spent || breakdown != null ? lifecycle.outageWatch.doubt() : null;
  }

  private @Nullable RunError breakdownIf(boolean over) {
    RunError noneWorked = rule.isCancelled() ? null : collector.allFailed(over);
    return noneWorked != null ? noneWorked : lifecycle.outageWatch.outage();
  }
}

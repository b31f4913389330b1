package io.github.moeadray.core.plugin.listener;

import io.github.moeadray.Progress;
import io.github.moeadray.Result;
import io.github.moeadray.core.support.check.Durations;
import io.github.moeadray.core.support.text.Texts;
import java.time.Duration;
import java.util.Locale;

/** Puts one run's progress into words, and knows when a new line is worth printing. */
final class Status {
  private static final Duration LONGEST_SILENCE = Duration.ofSeconds(30);

  private int tenthTold = -1;
  private Duration timeTold = Duration.ZERO;

  // The pace is measured from the first snapshot after any replay, whose speed would distort it.
  private long replayed = -1;
  private double firstFraction;
  private double firstSeconds;

  /**
   * Returns whether a tenth of the run or a long silence has passed; if so, the wait starts anew.
   */
  boolean isDue(Progress progress) {
    int tenth = (int) (10 * progress.fractionDone().orElse(0));
    boolean silent = progress.elapsed().minus(timeTold).compareTo(LONGEST_SILENCE) >= 0;
    if (!silent && (tenth <= tenthTold || tenth == 10)) {
      return false;
    }
    tenthTold = tenth;
    timeTold = progress.elapsed();
    return true;
  }

  String running(Progress progress) {
    if (progress.fractionDone().isEmpty()) {
      return counts(progress) + ", " + Durations.rough(progress.elapsed()) + " so far";
    }
    double fraction = progress.fractionDone().getAsDouble();
    return String.format(
        Locale.ROOT,
        "%3d%% %s%s",
        (int) (100 * fraction),
        counts(progress),
        timeLeft(fraction, progress));
  }

  static String finished(Result result) {
    String ending =
        switch (result.stopReason()) {
          case CANCELLED, INTERRUPTED, SHUTDOWN ->
              result.stopReason().name().toLowerCase(Locale.ROOT) + " after ";
          case ERROR -> "error after ";
          default -> "done in ";
        };
    return counts(result) + ", " + ending + Durations.rough(result.elapsed());
  }

  private String timeLeft(double fraction, Progress progress) {
    double seconds = progress.elapsed().toMillis() / 1e3;
    if (progress.replayedEvaluations() > replayed) {
      replayed = progress.replayedEvaluations();
      firstFraction = fraction;
      firstSeconds = seconds;
    }
    if (fraction <= firstFraction) {
      return "";
    }
    double left = (1 - fraction) * (seconds - firstSeconds) / (fraction - firstFraction);
    return ", " + Durations.rough(Duration.ofMillis((long) (1e3 * left))) + " left";
  }

  private static String counts(Progress progress) {
    String front =
        progress.foundFeasible() ? "front " + Texts.count(progress.frontSize()) : "none feasible";
    return Texts.count(progress.evaluations(), "evaluation")
        + ", "
        + front
        + ", "
        + Texts.count(progress.failures())
        + " failed";
  }
}

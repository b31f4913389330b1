package io.github.moeadray.core.run.engine;

import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.support.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Tells an outage, in which every design fails, from designs that fail by themselves.
 *
 * <p>No count of failures can: a search may wander into a region where nothing works. So a streak
 * that is long for this run only calls for a control, as in an experiment: the design that last
 * succeeded is evaluated again. If it fails too, the function is at fault and not the designs. The
 * watch reads no clock and sees answers in the order in which they are applied, so a replay makes
 * the same controls.
 */
final class OutageWatch {
  /**
   * A streak is long at this many times the run's evaluations per success. Independent failures
   * make one after fewer than e^-15 of the successes, whatever their rate.
   */
  private static final int LONG_STREAK = 15;

  /** Failures assumed before any is seen, since a few successes say little about the rate. */
  private static final int PRIOR_FAILURES = 8;

  /** A function that fails now and then must not lose the run to one unlucky control. */
  private static final int CONTROLS = 3;

  /** Each passed control doubles the streak needed, up to this factor. */
  private static final int MOST_PATIENCE = 16;

  private long evaluations;
  private long successes;
  private long streak;
  private int failedControls;
  private int patience = 1;
  private @Nullable Design lastWorking;
  private @Nullable Attempt lastFailure;
  private long doubtedFrom;
  private long doubtedRoundEnd;

  /** Takes an answer, with the first id of its round and the first id after that round. */
  void add(Attempt attempt, long roundStart, long roundEnd) {
    boolean works = attempt.usableOutputs() != null;
    if (works || evaluations == 0) {
      // Within a round the order in time is unknown, so any of its failures may be the outage's.
      doubtedFrom = roundStart;
      doubtedRoundEnd = roundEnd;
    }
    evaluations++;
    if (!works) {
      streak++;
      failedControls += attempt.isControl ? 1 : 0;
      lastFailure = attempt;
      return;
    }
    if (attempt.isControl) {
      patience = Math.min(MOST_PATIENCE, 2 * patience);
    }
    successes++;
    streak = 0;
    failedControls = 0;
    lastFailure = null;
    lastWorking = attempt.design();
  }

  /** Forgets the streak, since the search begins anew with this id. */
  void beginAt(long id) {
    streak = 0;
    failedControls = 0;
    lastFailure = null;
    doubtedFrom = id;
    doubtedRoundEnd = id;
  }

  /** Returns the design to evaluate as a control; null if none is due. */
  @Nullable Design control() {
    return isStreakLong() ? lastWorking : null;
  }

  /** Returns the error that ends the run, once the controls have failed. */
  @Nullable RunError outage() {
    if (failedControls < CONTROLS || lastFailure == null) {
      return null;
    }
    return new RunError(
        "The function has stopped working: the last "
            + Texts.count(streak, "evaluation")
            + " failed, "
            + CONTROLS
            + " of them at a design that worked before. Mend the cause and run again; a journal"
            + " resumes from before these failures. The last gave "
            + lastFailure.describeFailure(),
        lastFailure.cause,
        lastFailure.design());
  }

  /**
   * Returns the failures that a run should not leave on record when it can make no further control;
   * null if there are none.
   */
  Recorder.@Nullable Doubt doubt() {
    boolean doubtful = successes == 0 ? streak >= LONG_STREAK : isStreakLong();
    return doubtful ? new Recorder.Doubt(doubtedFrom, doubtedRoundEnd) : null;
  }

  /** Returns how many evaluations have failed since the last success. */
  long streak() {
    return streak;
  }

  private boolean isStreakLong() {
    if (streak < LONG_STREAK || lastFailure == null) {
      return false;
    }
    double perSuccess = (evaluations - streak + PRIOR_FAILURES) / (successes + 1.0);
    return failedControls > 0 || streak >= LONG_STREAK * patience * perSuccess;
  }
}

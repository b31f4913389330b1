package io.github.moeadray;

import org.jspecify.annotations.Nullable;

/**
 * What to do when an evaluation throws an exception.
 *
 * <p>Under every policy, an evaluation that times out or gives a NaN or infinite output is counted
 * as a failure and the run goes on. Under every policy the run ends on an {@link Error}, on a
 * misspelt name or a needed output left unset, and when all evaluations have failed: after the
 * batch that holds the 100th, or at the end of a shorter run.
 *
 * <p>It also ends on an outage. After a streak of failures that is long for the run, at least 15,
 * the design that last succeeded is evaluated again, which counts as an evaluation. If that fails
 * three times, the run ends with the cause, and the journal forgets the streak.
 */
public final class FailurePolicy {
  private static final int MOST_RETRIES = 1000;

  /** Whether an exception ends the run. */
  private final boolean stops;

  /** Further attempts at a design. */
  private final int retries;

  private FailurePolicy(boolean stops, int retries) {
    this.stops = stops;
    this.retries = retries;
  }

  /** Ends the run with an {@link OptimizationException}. This is the default. */
  public static FailurePolicy stop() {
    return new FailurePolicy(true, 0);
  }

  /** Counts the failure and goes on without the design. */
  public static FailurePolicy skip() {
    return new FailurePolicy(false, 0);
  }

  /**
   * Tries a design that threw or timed out again, then skips it. Each attempt counts as an
   * evaluation, and each failed one as a failure.
   *
   * @param times the most further attempts, from 1 to 1,000
   */
  public static FailurePolicy retry(int times) {
    if (times < 1 || times > MOST_RETRIES) {
      throw new IllegalArgumentException(
          "retry times is " + times + "; use 1 to " + MOST_RETRIES + ", or skip() for none");
    }
    return new FailurePolicy(false, times);
  }

  /** Returns whether an exception ends the run. */
  public boolean stops() {
    return stops;
  }

  /** Returns the most further attempts at a design; 0 unless made by {@link #retry}. */
  public int retries() {
    return retries;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FailurePolicy that && stops == that.stops && retries == that.retries;
  }

  @Override
  public int hashCode() {
    return stops ? -1 : retries;
  }

  @Override
  public String toString() {
    if (retries > 0) {
      return "retry(" + retries + ")";
    }
    return stops ? "stop" : "skip";
  }
}

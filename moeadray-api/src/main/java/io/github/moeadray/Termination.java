package io.github.moeadray;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;

/**
 * Decides when a run ends. It is asked after every batch of evaluations, by one thread at a time.
 */
@FunctionalInterface
public interface Termination {
  /**
   * Stops after exactly this many evaluations, at least 1; local search and retries count. Under
   * {@link Algorithm#ADAPTIVE} a longer run begins exactly as a shorter one, unless the problem is
   * noisy.
   */
  static Termination evaluations(long count) {
    return Core.provider().terminations().evaluations(count);
  }

  /** Stops after this many generations, at least 1, as each {@link Algorithm} defines them. */
  static Termination generations(long count) {
    return Core.provider().terminations().generations(count);
  }

  /** Starts no evaluation after this positive wall time; those under way finish and count. */
  static Termination time(Duration limit) {
    return Core.provider().terminations().time(limit);
  }

  /** Stops as {@link #stagnation(long, double)} does, with a tolerance of 1e-4. */
  static Termination stagnation(long evaluations) {
    return stagnation(evaluations, 1e-4);
  }

  /**
   * Stops when a window of evaluations has hardly moved the front. While nothing is feasible, it
   * stops when a window has found no design that violates the constraints less. With noise, only an
   * advance beyond two standard errors counts.
   *
   * @param evaluations the length of a window, at least 1
   * @param tolerance the mean advance of the front's members over a window that counts as none, as
   *     a share of each objective's range on the front, or of its magnitude if it has no range, as
   *     on a one-point front; at least 0
   */
  static Termination stagnation(long evaluations, double tolerance) {
    return Core.provider().terminations().stagnation(evaluations, tolerance);
  }

  /**
   * Stops once a feasible design is at least as good as {@code value} in the named objective. That
   * may never happen, so combine it with a limit by {@link #or}.
   */
  static Termination target(String objective, double value) {
    return Core.provider().terminations().target(objective, value);
  }

  /** Stops when the condition holds. */
  static Termination when(Predicate<? super Progress> condition) {
    Objects.requireNonNull(condition, "condition is null; pass a predicate");
    return condition::test;
  }

  /** Returns whether the run should end now. An exception ends it with the result so far. */
  boolean isMet(Progress progress);

  /**
   * Returns a termination that is met when this one and the other both are. A count or a time is
   * then a minimum: the run ends with a whole batch, and so may pass it.
   */
  default Termination and(Termination other) {
    return Core.provider().terminations().both(this, other);
  }

  /** Returns a termination that is met when this one or the other is. A count stays exact. */
  default Termination or(Termination other) {
    return Core.provider().terminations().either(this, other);
  }

  /**
   * Returns the instance that one run will ask; by default this one. Return a fresh one to keep
   * state. {@link Optimizer.Builder#build} calls it too, so that a problem can be refused early.
   */
  default Termination forRun(Problem problem) {
    return this;
  }

  /** Returns the reason to report once met; by default {@link StopReason#CONDITION}. */
  default StopReason reason() {
    return StopReason.CONDITION;
  }

  /**
   * Returns a count of evaluations that the run must not exceed; by default none. With constraints,
   * the published algorithms pace their tolerance by it.
   */
  default OptionalLong evaluationLimit() {
    return OptionalLong.empty();
  }

  /** Returns a wall time after which no evaluation should start; by default none. */
  default Optional<Duration> timeLimit() {
    return Optional.empty();
  }
}

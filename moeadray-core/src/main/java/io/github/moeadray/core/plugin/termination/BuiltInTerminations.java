package io.github.moeadray.core.plugin.termination;

import io.github.moeadray.Termination;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.spi.Terminations;
import java.time.Duration;

/** Checks the arguments of the API's factories. */
public final class BuiltInTerminations implements Terminations {
  /** Returns whether a termination is met only once its evaluation limit or its time limit is. */
  public static boolean isOnlyLimits(Termination termination) {
    return termination instanceof Limits.Evaluations
        || termination instanceof Limits.Time
        || (termination instanceof Combination combination && combination.isOnlyLimits());
  }

  /** Returns whether no part of a termination is the user's own code. */
  public static boolean isBuiltIn(Termination termination) {
    return termination instanceof Combination combination
        ? combination.isBuiltIn()
        : termination.getClass().getPackage().equals(Limits.class.getPackage());
  }

  @Override
  public Termination evaluations(long count) {
    return new Limits.Evaluations(Checks.positive("The number of evaluations", count));
  }

  @Override
  public Termination generations(long count) {
    return new Limits.Generations(Checks.positive("The number of generations", count));
  }

  @Override
  public Termination time(Duration limit) {
    return new Limits.Time(Checks.positive("The time limit", limit));
  }

  @Override
  public Termination stagnation(long evaluations, double tolerance) {
    return new Stagnation(
        Checks.positive("The stagnation window", evaluations),
        Checks.notNegative("The stagnation tolerance", tolerance));
  }

  @Override
  public Termination target(String objective, double value) {
    return new Target(
        Checks.notNull("The target's objective", objective),
        Checks.finite("The target of '" + objective + "'", value));
  }

  @Override
  public Termination both(Termination first, Termination second) {
    return new Combination(first, Checks.notNull("The other termination", second), true);
  }

  @Override
  public Termination either(Termination first, Termination second) {
    return new Combination(first, Checks.notNull("The other termination", second), false);
  }
}

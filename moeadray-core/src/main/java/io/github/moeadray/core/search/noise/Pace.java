package io.github.moeadray.core.search.noise;

import io.github.moeadray.core.search.SearchContext;
import java.util.function.LongSupplier;

/** Divides a noisy run's evaluations between its stages, as far as their number can be foreseen. */
final class Pace {
  private static final double CHECK_SHARE = 0.1;
  // A short run gives the check more, for a front of a dozen designs or two.
  private static final double SHORT_CHECK_SHARE = 0.2;
  private static final int SHORT_CHECK = 40;
  // More evaluations for the check buy more designs and smaller errors alike.
  private static final double FINALISTS_PER_ROOT = 3.2;

  /** The candidates that await their outcomes. */
  int out;

  private final SearchContext context;
  private final LongSupplier forecast;
  private final long first;

  Pace(SearchContext context, LongSupplier forecast) {
    this.context = context;
    this.forecast = forecast;
    first = context.evaluations().getAsLong();
  }

  boolean isEndKnown() {
    return forecast.getAsLong() < Long.MAX_VALUE;
  }

  /** Returns the evaluations that this search has made or asked for. */
  long spent() {
    return context.evaluations().getAsLong() + out - first;
  }

  /** Returns the evaluations that remain before the check; may be negative. */
  long left() {
    return inAll() - spent();
  }

  /** Returns the evaluations that this search has before the check, spent or not. */
  long inAll() {
    return forecast.getAsLong() - checks() - first;
  }

  /** Returns the share that is spent of the evaluations before the check. */
  double share() {
    return spent() / (double) Math.max(1, inAll());
  }

  /** Returns how many designs the check can afford. */
  int finalists() {
    long checks = Math.max(1, Math.min(checks(), checks() + left()));
    long affordable = Math.min(checks, (long) (FINALISTS_PER_ROOT * Math.sqrt((double) checks)));
    return (int) Math.min(affordable, context.options().populationSize());
  }

  private long checks() {
    long all = forecast.getAsLong();
    return (long) Math.max(CHECK_SHARE * all, Math.min(SHORT_CHECK, SHORT_CHECK_SHARE * all));
  }
}

package io.github.moeadray.core.search.portfolio;

import io.github.moeadray.core.search.Search;

/**
 * A search beside the population. It may start from whatever the others have found, and hears of
 * all their outcomes. When it has no candidate, another takes its turn, so no worker waits for it.
 * One that is a loop of dependent steps hands its calls on to {@link Routines}.
 */
public interface PortfolioMember extends Search {
  /**
   * Returns the share of the evaluations that it gets even without a gain, up to 1. It should be
   * high only until the search has had a fair trial. With 0 it is not asked at all. This is read
   * again after each group of outcomes.
   */
  double floor();

  /**
   * Returns a gain that it is granted over as many evaluations as the run has had, beyond what it
   * earns. By this it shares with the population what is left once all real gains are tiny.
   */
  default double standingGain() {
    return 0;
  }

  /**
   * Returns whether its next candidate belongs to work that it has begun, and that would go stale
   * if it were slow. Such candidates come first, and the member pays for them with later turns.
   */
  default boolean hasWorkInHand() {
    return false;
  }

  /** Returns the size of sample to use in place of the one that the others want. */
  default int sampleSize(int wanted) {
    return wanted;
  }
}

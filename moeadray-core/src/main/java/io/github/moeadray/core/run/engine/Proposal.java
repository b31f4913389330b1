package io.github.moeadray.core.run.engine;

/**
 * A candidate of an asynchronous run.
 *
 * @param slot by which the search knows it, if it is the search's
 * @param retriesLeft how often it may yet be tried again
 */
record Proposal(Attempt attempt, Origin origin, int slot, int retriesLeft) {
  /** Who proposed it, and so who hears of its outcome. */
  enum Origin {
    START,
    SAMPLE,
    SEARCH,
    CONTROL
  }

  boolean needsRetry() {
    return attempt.outputs == null && retriesLeft > 0;
  }

  Proposal retry() {
    return new Proposal(attempt.again(), origin, slot, retriesLeft - 1);
  }
}

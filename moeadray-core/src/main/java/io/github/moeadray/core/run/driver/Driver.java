package io.github.moeadray.core.run.driver;

import io.github.moeadray.core.run.engine.Round;

/**
 * Gets the rounds of one run evaluated; those of an asynchronous run from several threads at once.
 */
interface Driver extends AutoCloseable {
  /**
   * Answers the round's waiting candidates, or fewer if the run is stopping. If the calling thread
   * is interrupted it cancels the run, and returns with the interrupt status set. Nothing touches
   * the round once this has returned.
   */
  void answer(Round round);

  /** Ends the driver's threads, if it has any. */
  @Override
  default void close() {}
}

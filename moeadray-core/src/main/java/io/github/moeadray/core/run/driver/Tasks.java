package io.github.moeadray.core.run.driver;

import org.jspecify.annotations.Nullable;

/** A schedule as a {@link Crew} sees it. One thread at a time takes and finishes tasks. */
interface Tasks {
  /** One evaluation. */
  interface Task {
    /** Calls the user's function, at the same time as other threads do. It throws nothing. */
    void evaluate();

    /** Gives the answer to the run, given whether a cancel interrupted the evaluation. */
    void finish(boolean interrupted);
  }

  /**
   * Returns the next task, for which the search may have to work. Null means that there is none
   * until another is finished, or, if all are, that the run has ended.
   */
  @Nullable Task take();

  /** Returns whether no task is out, and the next one needs the search to make a whole batch. */
  default boolean isBetweenBatches() {
    return false;
  }
}

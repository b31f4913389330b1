package io.github.moeadray.core.run.driver;

import org.jspecify.annotations.Nullable;

/** A schedule as a {@link Crew} sees it. One thread at a time takes and finishes tasks. */
interface Tasks {
  /**
   * Returns the next task, for which the search may have to work. Null means that there is none
   * until another is finished, or, if all are, that the run has ended.
   */
  @Nullable Task take();

  /** Hears of a task as soon as it is evaluated, on its own thread and beside any other call. */
  default void evaluated(Task task) {}

  /** Takes an evaluated task back. */
  void finish(Task task);

  /** Returns whether no task is out, and the next one needs the search to make a whole batch. */
  default boolean isBetweenBatches() {
    return false;
  }
}

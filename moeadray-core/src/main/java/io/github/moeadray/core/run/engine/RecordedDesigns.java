package io.github.moeadray.core.run.engine;

import io.github.moeadray.core.problem.Design;
import org.jspecify.annotations.Nullable;

/** Looks ahead in a record that is being replayed. */
@FunctionalInterface
public interface RecordedDesigns {
  /** For a run that is not replaying. */
  RecordedDesigns NONE = id -> null;

  /**
   * Returns the design with an id; null if it is to be computed. Each call asks for a higher id
   * than the one before.
   */
  @Nullable Design design(long id);
}

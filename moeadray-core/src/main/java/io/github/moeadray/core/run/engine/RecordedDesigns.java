package io.github.moeadray.core.run.engine;

import java.util.List;

/** Looks ahead in a record that is being replayed. */
@FunctionalInterface
public interface RecordedDesigns {
  /**
   * Returns the numbers of the designs with these consecutive ids, or none unless all are recorded
   * and the same run went on after them. So a run's last batch is always computed, which shows
   * whether the record is this search's. Each call asks for higher ids than the one before.
   */
  List<double[]> batch(long firstId, int count);
}

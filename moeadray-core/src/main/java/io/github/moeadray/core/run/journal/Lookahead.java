package io.github.moeadray.core.run.journal;

import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.run.engine.Evaluation;
import io.github.moeadray.core.run.engine.RecordedDesigns;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A second reading of a journal, a batch ahead of the replay. It gives a design only if the same
 * run went on to a later batch. So a run's last batch is always computed, which shows whether the
 * record is this search's.
 */
final class Lookahead implements RecordedDesigns {
  private final Entries entries;
  private final int batchSize;
  // The records that have been read and not passed, by id. They are all of one segment.
  private final NavigableMap<Long, Design> ahead = new TreeMap<>();

  Lookahead(Entries entries, int batchSize) {
    this.entries = entries;
    this.batchSize = batchSize;
  }

  @Override
  public @Nullable Design design(long id) {
    ahead.headMap(id).clear();
    while (ahead.ceilingKey(id + batchSize) == null) {
      if (!(ahead.isEmpty() ? entries.hasNext() : entries.segmentGoesOn())) {
        return null;
      }
      Evaluation next = read();
      if (next.id() >= id && !next.isProposal()) {
        ahead.put(next.id(), next.design());
      }
    }
    return ahead.get(id);
  }

  private Evaluation read() {
    try {
      return entries.next().evaluation();
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}

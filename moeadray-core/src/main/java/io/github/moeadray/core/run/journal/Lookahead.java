package io.github.moeadray.core.run.journal;

import io.github.moeadray.core.run.engine.RecordedDesigns;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A second reading of a journal, a batch ahead of the replay. It reads only when asked. */
final class Lookahead implements RecordedDesigns {
  private final Entries entries;

  // The first record beyond the last batch that was asked for.
  private @Nullable Entry beyond;

  Lookahead(Entries entries) {
    this.entries = entries;
  }

  @Override
  public List<double[]> batch(long firstId, int count) {
    double[][] designs = new double[count][];
    int found = 0;
    for (Entry entry = next(); entry != null; entry = next()) {
      long index = entry.evaluation().id() - firstId;
      boolean brokenOff = found > 0 && entry.restartSeed() != null;
      if (index >= count || brokenOff) {
        beyond = entry;
        return found == count && !brokenOff ? Arrays.asList(designs) : List.of();
      }
      if (index >= 0 && designs[(int) index] == null) {
        designs[(int) index] = entry.evaluation().numbers();
        found++;
      }
    }
    return List.of();
  }

  private @Nullable Entry next() {
    Entry held = beyond;
    beyond = null;
    try {
      return held != null || !entries.hasNext() ? held : entries.next();
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}

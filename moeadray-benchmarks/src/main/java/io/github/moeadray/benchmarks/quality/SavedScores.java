package io.github.moeadray.benchmarks.quality;

import com.google.common.base.Joiner;
import io.github.moeadray.benchmarks.table.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A file of scores by seed, with a line for each row and contestant. */
final class SavedScores {
  /** Begins the name of a contestant that is this library, and so no peer. */
  static final String OURS = "moeadray ";

  private static final String HEADER = "problem,contestant,archive,first_seed,scores";

  private final Path file;

  /** Begins a new file. One that exists is refused, since it may hold a run that was made once. */
  SavedScores(Path file) throws IOException {
    this.file = file;
    Path folder = file.toAbsolutePath().getParent();
    if (Files.exists(file) || folder == null || !Files.isDirectory(folder)) {
      throw new IllegalArgumentException(
          "cannot save to " + file + "; name a new file in a folder that exists");
    }
    Files.write(file, List.of(HEADER));
  }

  /** Writes a line at once, so that a run that is broken off keeps what it has. */
  void add(Row row, String contestant, boolean archive, long firstSeed, List<Double> scores)
      throws IOException {
    String line =
        Joiner.on(',')
            .join(row.name(), contestant, archive, firstSeed, Joiner.on(' ').join(scores));
    Files.write(file, List.of(line), StandardOpenOption.APPEND);
  }

  /** Returns the scores that the lines have for the peers of a row, by the peer's name. */
  static Map<String, List<Double>> peers(List<Csv> lines, Row row, boolean archive) {
    Map<String, List<Double>> peers = new LinkedHashMap<>();
    for (Csv line : lines) {
      if (line.text("problem").equals(row.name())
          && Boolean.parseBoolean(line.text("archive")) == archive
          && !line.text("contestant").startsWith(OURS)) {
        peers.put(line.text("contestant"), line.numbers("scores"));
      }
    }
    return peers;
  }

  /** Returns the lines of the suite {@code unseen}. */
  static List<Csv> ofUnseen() {
    return Csv.read(SavedScores.class, "unseen-scores.csv");
  }
}

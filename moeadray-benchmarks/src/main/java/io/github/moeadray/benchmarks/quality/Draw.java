package io.github.moeadray.benchmarks.quality;

import io.github.moeadray.benchmarks.table.Csv;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Draws the problems of the suite {@code unseen} from their pool, so that nobody picks them. */
final class Draw {
  private static final long SEED = 300;
  private static final int PER_KIND = 6;
  private static final int MOST_PER_FAMILY = 2;

  private Draw() {}

  /** Returns the drawn rows in the pool's order, as yet without an ideal and a nadir. */
  static List<Row> rows() {
    List<Csv> pool = Csv.read(Draw.class, "unseen-pool.csv");
    List<Csv> shuffled = new ArrayList<>(pool);
    Collections.shuffle(shuffled, new Random(SEED));
    List<Csv> drawn = new ArrayList<>();
    for (Csv line : shuffled) {
      List<Csv> ofKind = sharing("kind", line, drawn);
      if (line.text("dropped").isEmpty()
          && ofKind.size() < PER_KIND
          && sharing("family", line, ofKind).size() < MOST_PER_FAMILY) {
        drawn.add(line);
      }
    }
    return pool.stream().filter(drawn::contains).map(Draw::rowOf).toList();
  }

  private static Row rowOf(Csv line) {
    return new Row(
        line.text("problem"),
        line.text("kind"),
        Row.subjectOf(line),
        (int) line.number("evaluations"),
        (int) line.number("size"),
        List.of(),
        List.of(),
        Map.of(),
        Double.NaN,
        Map.of());
  }

  private static List<Csv> sharing(String column, Csv line, List<Csv> others) {
    return others.stream().filter(other -> other.text(column).equals(line.text(column))).toList();
  }
}

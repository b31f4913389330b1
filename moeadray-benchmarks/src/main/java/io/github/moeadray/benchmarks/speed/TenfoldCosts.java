package io.github.moeadray.benchmarks.speed;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import io.github.moeadray.benchmarks.table.Table;
import java.io.PrintWriter;
import java.util.Locale;

/** The table of what ten times the size does to a run's time and memory. */
final class TenfoldCosts {
  private final Table table;

  TenfoldCosts(PrintWriter out) {
    table =
        new Table(
            out, 44, "Ten times as large", "Processor time, ms", "Ratio", "Live heap, MB", "Ratio");
  }

  /** Adds the line of a size that has grown from some number. */
  void add(String problem, String size, int from, Cost small, Cost large) {
    table.add(
        String.format(Locale.ROOT, "%s, %s from %,d", problem, size, from),
        fixed(small.millis(), 0) + " to " + fixed(large.millis(), 0),
        fixed(large.millis() / small.millis(), 1),
        fixed(small.megabytes(), 1) + " to " + fixed(large.megabytes(), 1),
        fixed(large.megabytes() / small.megabytes(), 1));
  }
}

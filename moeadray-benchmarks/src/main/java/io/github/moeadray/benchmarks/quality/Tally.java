package io.github.moeadray.benchmarks.quality;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import io.github.moeadray.benchmarks.table.Table;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Counts the verdicts of each suite. */
final class Tally {
  private Tally() {}

  static void print(PrintWriter out, String title, List<Standing> all) {
    if (all.isEmpty()) {
      return;
    }
    Table table =
        new Table(
            out,
            22,
            title,
            "Rows",
            "Wins",
            "Ties",
            "Losses",
            "At 0.9999 of the best",
            "Mean score",
            "Lowest mean / best",
            "Worst seed / best");
    for (String suite : all.stream().map(s -> s.row().suite()).distinct().toList()) {
      summarize(table, suite, all.stream().filter(s -> s.row().suite().equals(suite)).toList());
    }
    summarize(table, "all", all);
  }

  private static void summarize(Table table, String suite, List<Standing> group) {
    table.add(
        suite,
        Integer.toString(group.size()),
        count(group, s -> s.verdict() == Verdict.WIN),
        count(group, s -> s.verdict() == Verdict.TIE),
        count(group, s -> s.verdict() == Verdict.LOSS),
        count(group, Standing::isNearOrAbove),
        fixed(group.stream().mapToDouble(s -> s.ours().mean()).average().orElseThrow(), 5),
        lowest(group, Standing::ratio),
        lowest(group, Standing::worstSeedRatio));
  }

  private static String count(List<Standing> group, Predicate<Standing> test) {
    return Long.toString(group.stream().filter(test).count());
  }

  private static String lowest(List<Standing> group, ToDoubleFunction<Standing> ratio) {
    return group.stream()
        .filter(s -> s.best() > 0)
        .min(Comparator.comparingDouble(ratio))
        .map(s -> s.row().name() + " " + fixed(ratio.applyAsDouble(s), 4))
        .orElse("");
  }
}

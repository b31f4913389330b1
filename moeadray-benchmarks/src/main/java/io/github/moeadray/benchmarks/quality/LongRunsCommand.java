package io.github.moeadray.benchmarks.quality;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import io.github.moeadray.Result;
import io.github.moeadray.benchmarks.table.Report;
import io.github.moeadray.benchmarks.table.Table;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Compares long runs with the front picked from several ordinary ones together, and what the
 * summaries of all these runs say with the true fronts.
 */
@Command(name = "long-runs", description = "Long runs, against ordinary ones taken together.")
public final class LongRunsCommand extends Report {
  private static final double NEARLY = 0.99;
  private static final double ROUGHLY = 0.97;
  private static final Pattern VERDICT =
      Pattern.compile(
          "^(Still improving|Levelled off|Independent starts [a-z ]+)(?=:)", Pattern.MULTILINE);

  private record Run(double[][] front, double score, String verdict) {}

  @Mixin final Selection selection = new Selection("paper", "re", "re-short", "uf", "pieces");
  @Mixin final Seeds seeds = new Seeds(10);
  @Mixin final Settings settings = new Settings();

  @Option(names = "--factor", description = "How many times the row's budget a long run gets.")
  int factor = 10;

  @Override
  protected void print(PrintWriter out) {
    List<Row> rows = selection.rows();
    if (factor < 1 || factor > 1000) {
      throw new IllegalArgumentException("--factor is " + factor + "; use 1 to 1,000");
    }
    out.println(settings + ", " + seeds + ", long runs at " + factor + " times the budget");
    Table table =
        new Table(
            out, 18, "Row", "Together", "Ordinary", "Long", "Worst long", "True", "At best peer");
    Map<String, List<Double>> sharesByVerdict = new TreeMap<>();
    for (Row row : rows) {
      List<Run> ordinary = runs(row);
      List<Run> longer = runs(row.withEvaluations(factor * row.evaluations()));
      double truth = TrueFronts.score(row).orElse(Double.NaN);
      table.add(compare(row, ordinary, longer, truth));
      Stream.concat(ordinary.stream(), longer.stream())
          .filter(run -> truth > 0)
          .forEach(
              run ->
                  sharesByVerdict
                      .computeIfAbsent(run.verdict, verdict -> new ArrayList<>())
                      .add(run.score / truth));
    }
    printVerdicts(out, sharesByVerdict);
  }

  private List<Run> runs(Row row) {
    return seeds.each(
        seed -> {
          Result result =
              settings.apply(Ours.builder(row.subject().ours(), row, seed)).build().run();
          double[][] front = Ours.points(result.front());
          String verdict =
              VERDICT
                  .matcher(result.toString())
                  .results()
                  .map(match -> match.group())
                  .collect(Collectors.joining("; "));
          return new Run(front, Score.of(row, front), verdict.isEmpty() ? "Nothing" : verdict);
        });
  }

  /** Gives the score of the ordinary runs together, and the others as shares of it. */
  private static List<String> compare(Row row, List<Run> ordinary, List<Run> longer, double truth) {
    double[][] all =
        ordinary.stream().flatMap(run -> Arrays.stream(run.front)).toArray(double[][]::new);
    double together = Score.of(row, Contestant.frontOf(all, row.size()));
    double peer = row.bestWithArchive();
    return List.of(
        row.name(),
        fixed(together, 6),
        fixed(ordinary.stream().mapToDouble(Run::score).average().orElseThrow() / together, 4),
        fixed(longer.stream().mapToDouble(Run::score).average().orElseThrow() / together, 4),
        fixed(longer.stream().mapToDouble(Run::score).min().orElseThrow() / together, 4),
        fixed(truth / together, 4),
        Double.isNaN(peer)
            ? ""
            : longer.stream().filter(run -> run.score >= 0.9999 * peer).count()
                + " of "
                + longer.size());
  }

  private static void printVerdicts(PrintWriter out, Map<String, List<Double>> sharesByVerdict) {
    Table table =
        new Table(out, 50, "The summary says", "Runs", "0.99 of true", "0.97 of true", "Worst");
    sharesByVerdict.forEach(
        (verdict, shares) ->
            table.add(
                verdict,
                String.valueOf(shares.size()),
                String.valueOf(shares.stream().filter(share -> share >= NEARLY).count()),
                String.valueOf(shares.stream().filter(share -> share >= ROUGHLY).count()),
                fixed(Collections.min(shares), 3)));
  }
}

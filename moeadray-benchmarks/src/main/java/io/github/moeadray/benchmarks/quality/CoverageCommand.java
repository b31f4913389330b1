package io.github.moeadray.benchmarks.quality;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import io.github.moeadray.Front;
import io.github.moeadray.benchmarks.peer.Jmetal;
import io.github.moeadray.benchmarks.table.Report;
import io.github.moeadray.benchmarks.table.Table;
import io.github.moeadray.core.pareto.selection.Columns;
import io.github.moeadray.core.pareto.selection.FrontSelection;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Scores the rows with many objectives by distance too, which hypervolume does not see. */
@Command(name = "coverage", description = "Hypervolume, IGD and IGD+ with many objectives.")
public final class CoverageCommand extends Report {
  private static final int LONG_RUN = 10;
  private static final int BEST_KNOWN_POINTS = 2_000;

  @Mixin final Selection selection = new Selection("many");
  @Mixin final Seeds seeds = new Seeds(10);
  @Mixin final Settings settings = new Settings();

  @Option(names = "--recorded", description = "Run no peer; only its hypervolume is recorded.")
  boolean recordedOnly;

  @Override
  protected void print(PrintWriter out) {
    List<Row> rows = selection.rows();
    out.println(settings + ", " + seeds);
    var table = new Table(out, 18, "Row", "Score", "Peer", "IGD", "Peer IGD", "IGD+", "Peer IGD+");
    for (Row row : rows) {
      List<double[][]> ours = fronts(row, Ours.with(settings::apply));
      List<double[][]> theirs =
          recordedOnly || !row.hasLivePeers()
              ? List.of()
              : fronts(row, Contestant.of(Jmetal.suiting(row.subject().peers()).get(0)));
      Front reference = Front.of(reference(row, theirs));
      double score = mean(ours, front -> Score.of(row, front));
      ToDoubleFunction<double[][]> igd = front -> scaled(row, front).igd(reference);
      ToDoubleFunction<double[][]> igdPlus = front -> scaled(row, front).igdPlus(reference);
      table.add(
          row.name(),
          fixed(score, 6),
          fixed(row.bestRecorded(), 6),
          fixed(mean(ours, igd), 4),
          fixed(mean(theirs, igd), 4),
          fixed(mean(ours, igdPlus), 4),
          fixed(mean(theirs, igdPlus), 4));
    }
  }

  private List<double[][]> fronts(Row row, Contestant contestant) {
    return seeds.each(seed -> contestant.run(row, seed));
  }

  /** Returns a scaled sample of the true front or, where none is known, of the best one found. */
  private static double[][] reference(Row row, List<double[][]> found) {
    int objectives = row.ideal().size();
    return switch (row.name().split("-", -1)[0]) {
      case "DTLZ1" -> UniformFronts.simplex(objectives);
      case "DTLZ2", "WFG4" -> UniformFronts.sphere(objectives);
      case "DTLZ2Minus" -> UniformFronts.invertedSphere(objectives);
      default -> bestKnown(row, found);
    };
  }

  private static double[][] bestKnown(Row row, List<double[][]> found) {
    Row longer = row.withEvaluations(LONG_RUN * row.evaluations());
    List<double[][]> all = new ArrayList<>(found);
    all.add(Ours.points(Ours.builder(row.subject().ours(), longer, 0).build().run().archive()));
    double[][] best =
        scaled(row, all.stream().flatMap(Arrays::stream).toArray(double[][]::new))
            .nonDominated()
            .toArray();
    return Arrays.stream(
            FrontSelection.even(Columns.of(best), Math.min(best.length, BEST_KNOWN_POINTS)))
        .mapToObj(i -> best[i])
        .toArray(double[][]::new);
  }

  private static Front scaled(Row row, double[][] front) {
    return Front.of(Arrays.stream(front).map(p -> Score.scale(row, p)).toArray(double[][]::new));
  }

  private static double mean(List<double[][]> fronts, ToDoubleFunction<double[][]> indicator) {
    return fronts.stream().mapToDouble(indicator).average().orElse(Double.NaN);
  }
}

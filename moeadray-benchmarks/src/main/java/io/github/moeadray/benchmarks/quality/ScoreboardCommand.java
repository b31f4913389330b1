package io.github.moeadray.benchmarks.quality;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import io.github.moeadray.benchmarks.peer.Jmetal;
import io.github.moeadray.benchmarks.table.Report;
import io.github.moeadray.benchmarks.table.Table;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Scores this library on each row, beside its peers. */
@Command(name = "scoreboard", description = "Hypervolume on each row, beside the peers.")
public final class ScoreboardCommand extends Report {
  @Mixin final Selection selection = new Selection("paper", "re", "re-short", "uf");
  @Mixin final Seeds seeds = new Seeds(10);
  @Mixin final Settings settings = new Settings();

  @Option(names = "--recorded", description = "Run no peer; compare with their recorded means.")
  boolean recordedOnly;

  @Option(names = "--archives", description = "Give the peers that run our archive and subset.")
  boolean archives;

  @Override
  protected void print(PrintWriter out) {
    List<Row> rows = selection.rows();
    List<Jmetal> columns =
        rows.stream().flatMap(row -> peers(row).stream()).distinct().sorted().toList();
    List<String> header = new ArrayList<>(List.of("Row", "Mean", "Minimum"));
    columns.forEach(peer -> header.add(peer.title()));
    header.addAll(List.of("Best peer", "/ best", "/ archive", "Won", "ms a run"));
    List<String> landmarks =
        rows.stream().flatMap(row -> row.landmarks().keySet().stream()).distinct().toList();
    header.addAll(landmarks);
    out.println(settings + ", " + seeds);
    Table table = new Table(out, 18, header);
    Tally tally = new Tally();
    for (Row row : rows) {
      Sample ours = seeds.sample(row, Ours.with(settings::apply));
      Map<Jmetal, Double> live = new EnumMap<>(Jmetal.class);
      peers(row).forEach(peer -> live.put(peer, seeds.sample(row, contestant(peer)).mean()));
      Standing standing = new Standing(row, ours.mean(), live.values());
      tally.add(standing);

      List<String> cells =
          new ArrayList<>(List.of(row.name(), fixed(ours.mean(), 6), fixed(ours.minimum(), 6)));
      columns.forEach(peer -> cells.add(fixed(live.getOrDefault(peer, Double.NaN), 6)));
      cells.add(fixed(standing.best(), 6));
      cells.add(fixed(standing.ratio(), 4));
      cells.add(fixed(ours.mean() / (archives ? standing.bestLive() : row.bestWithArchive()), 4));
      cells.add(verdict(standing));
      cells.add(fixed(ours.millis(), 0));
      landmarks.forEach(
          title -> cells.add(fixed(row.landmarks().getOrDefault(title, Double.NaN), 6)));
      table.add(cells);
    }
    tally.print(out);
  }

  private Contestant contestant(Jmetal peer) {
    return archives ? Contestant.withArchive(peer) : Contestant.of(peer);
  }

  private static String verdict(Standing standing) {
    if (Double.isNaN(standing.best())) {
      return "";
    }
    return standing.winsAgainst(standing.best()) ? "won" : "LOST";
  }

  private List<Jmetal> peers(Row row) {
    return recordedOnly || !row.hasLivePeers() ? List.of() : Jmetal.suiting(row.subject().peers());
  }
}

package io.github.moeadray.benchmarks.quality;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import com.google.common.math.Stats;
import io.github.moeadray.benchmarks.peer.Jmetal;
import io.github.moeadray.benchmarks.table.Csv;
import io.github.moeadray.benchmarks.table.Report;
import io.github.moeadray.benchmarks.table.Table;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Scores this library on each row, and counts wins, ties and losses against the best peer. */
@Command(name = "scoreboard", description = "Hypervolume on each row, beside the peers.")
public final class ScoreboardCommand extends Report {
  @Mixin final Selection selection = new Selection("paper", "re", "re-short", "uf");
  @Mixin final Seeds seeds = new Seeds(10);
  @Mixin final Settings settings = new Settings();

  @Option(names = "--recorded", description = "Run no peer; compare with what is on record.")
  boolean recordedOnly;

  @Option(names = "--archives", description = "Give the peers that run our archive and subset.")
  boolean archives;

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "Write each seed's score to a new file.")
  @Nullable Path save;

  @Option(
      names = "--peer-scores",
      paramLabel = "FILE",
      description = "Read the peers of a row from such a file, if it has them.")
  @Nullable Path peerScores;

  @Option(
      names = "--unseen",
      description = "Run the held-out suite in place of --rows. Never use it to tune.")
  boolean unseen;

  @Override
  protected void print(PrintWriter out) throws IOException {
    List<Csv> saved = new ArrayList<>(unseen ? SavedScores.ofUnseen() : List.of());
    if (peerScores != null) {
      saved.addAll(Csv.read(peerScores));
    }
    archives |= unseen;
    List<Row> rows = unseen ? Row.unseen() : selection.rows();
    SavedScores log = save == null ? null : new SavedScores(save);
    List<String> columns = rows.stream().flatMap(row -> peerNames(row, saved)).distinct().toList();
    List<String> landmarks =
        rows.stream().flatMap(row -> row.landmarks().keySet().stream()).distinct().toList();
    List<String> header = new ArrayList<>(List.of("Row", "Mean", "Worst seed"));
    header.addAll(columns);
    header.addAll(
        List.of("Best peer", "/ best", "Verdict", "With archive", "/ that", "Verdict", "ms a run"));
    header.addAll(landmarks);
    out.println(settings + ", " + seeds + ". A star marks a test against a recorded mean alone.");
    Table table = new Table(out, 18, header);
    List<Standing> plain = new ArrayList<>();
    List<Standing> archived = new ArrayList<>();
    for (Row row : rows) {
      Sample ours = seeds.sample(row, Ours.with(settings::apply));
      if (log != null) {
        log.add(row, SavedScores.OURS + settings, true, seeds.first, ours.scores());
      }
      Map<String, List<Double>> peers = peerScores(row, saved, log);
      List<String> cells =
          new ArrayList<>(List.of(row.name(), fixed(ours.mean(), 6), fixed(ours.minimum(), 6)));
      columns.forEach(
          peer ->
              cells.add(peers.containsKey(peer) ? fixed(Stats.meanOf(peers.get(peer)), 6) : ""));
      Map<String, List<Double>> without = archives ? Map.of() : peers;
      Map<String, List<Double>> with = archives ? peers : Map.of();
      enter(
          Standing.of(row, ours, without.values(), bestOtherRecorded(row, without.keySet())),
          cells,
          plain);
      enter(Standing.of(row, ours, with.values(), row.bestWithArchive()), cells, archived);
      cells.add(fixed(ours.millis(), 0));
      landmarks.forEach(
          title -> cells.add(fixed(row.landmarks().getOrDefault(title, Double.NaN), 6)));
      table.add(cells);
    }
    Tally.print(out, "Peers as they come", plain);
    Tally.print(out, "Peers with an archive", archived);
  }

  private static void enter(Optional<Standing> found, List<String> cells, List<Standing> tally) {
    found.ifPresent(tally::add);
    cells.addAll(
        found
            .map(s -> List.of(fixed(s.best(), 6), fixed(s.ratio(), 4), s.label()))
            .orElse(List.of("", "", "")));
  }

  /** A peer's recorded mean gives way to its scores by seed. */
  private static double bestOtherRecorded(Row row, Set<String> bySeed) {
    Map<String, Double> others = new LinkedHashMap<>(row.recorded());
    for (Jmetal peer : Jmetal.values()) {
      if (bySeed.contains(peer.title())) {
        others.remove("jmetal_" + peer.name().toLowerCase(Locale.ROOT));
      }
    }
    return others.values().stream().max(Double::compare).orElse(Double.NaN);
  }

  private Stream<String> peerNames(Row row, List<Csv> saved) {
    return Stream.concat(
        SavedScores.peers(saved, row, archives).keySet().stream(),
        peersToRun(row, saved).stream().map(Jmetal::title));
  }

  private Map<String, List<Double>> peerScores(Row row, List<Csv> saved, @Nullable SavedScores log)
      throws IOException {
    Map<String, List<Double>> peers = SavedScores.peers(saved, row, archives);
    for (Jmetal peer : peersToRun(row, saved)) {
      Contestant contestant = archives ? Contestant.withArchive(peer) : Contestant.of(peer);
      List<Double> scores = seeds.sample(row, contestant).scores();
      peers.put(peer.title(), scores);
      if (log != null) {
        log.add(row, peer.title(), archives, seeds.first, scores);
      }
    }
    return peers;
  }

  private List<Jmetal> peersToRun(Row row, List<Csv> saved) {
    return recordedOnly || !row.hasLivePeers() || !SavedScores.peers(saved, row, archives).isEmpty()
        ? List.of()
        : Jmetal.suiting(row.subject().peers());
  }
}

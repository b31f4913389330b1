package io.github.moeadray.benchmarks.quality;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import com.google.common.base.Joiner;
import com.google.common.math.Stats;
import com.google.common.primitives.Doubles;
import io.github.moeadray.Problem;
import io.github.moeadray.benchmarks.peer.Jmetal;
import io.github.moeadray.benchmarks.peer.MoeaFramework;
import io.github.moeadray.benchmarks.problem.Subject;
import io.github.moeadray.benchmarks.table.Report;
import io.github.moeadray.benchmarks.table.Table;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs only the peers, and writes the two resources of the suite {@code unseen}. */
@Command(name = "peers", description = "The scale and the peers' scores of the held-out suite.")
public final class PeersCommand extends Report {
  @Mixin final Selection selection = new Selection();
  @Mixin final Seeds seeds = new Seeds(20);

  @Option(
      names = "--folder",
      description = "Gets the two files, and each run's front. Runs that it has are not repeated.")
  Path folder = Path.of("target", "peers");

  @Override
  protected void print(PrintWriter out) throws IOException {
    List<Row> rows = selection.patterns.isEmpty() ? Draw.rows() : selection.rows();
    Files.createDirectories(folder.resolve("fronts"));
    Files.deleteIfExists(folder.resolve("unseen-scores.csv"));
    var log = new SavedScores(folder.resolve("unseen-scores.csv"));
    List<String> lines =
        new ArrayList<>(
            List.of("problem,suite,source,class,arguments,evaluations,size,ideal,nadir"));
    out.println("Peers with an archive, " + seeds);
    Table table =
        new Table(out, 18, "Row", "Peer           ", "Mean", "Worst seed", "Empty fronts");
    for (Row unscaled : rows) {
      Map<String, List<double[][]>> fronts = new LinkedHashMap<>();
      peers(unscaled)
          .forEach(
              (name, peer) ->
                  fronts.put(name, seeds.each(seed -> front(unscaled, name, peer, seed))));
      Row row =
          PeerScale.of(
              unscaled,
              fronts.values().stream()
                  .flatMap(List::stream)
                  .flatMap(Arrays::stream)
                  .toArray(double[][]::new));
      for (Map.Entry<String, List<double[][]>> peer : fronts.entrySet()) {
        List<Double> scores = peer.getValue().stream().map(front -> Score.of(row, front)).toList();
        log.add(row, peer.getKey(), true, seeds.first, scores);
        long empty = peer.getValue().stream().filter(front -> front.length == 0).count();
        table.add(
            row.name(),
            peer.getKey(),
            fixed(Stats.meanOf(scores), 6),
            fixed(Collections.min(scores), 6),
            Long.toString(empty));
      }
      lines.add(lineOf(row));
    }
    Files.write(folder.resolve("unseen.csv"), lines);
  }

  /** Returns three peers that suit the row, and NSGA-III with over two objectives, by name. */
  static Map<String, Contestant> peers(Row row) {
    List<Jmetal> ofJmetal = new ArrayList<>();
    List<MoeaFramework> others = new ArrayList<>();
    Problem problem = row.subject().ours();
    if (row.subject().isDiscrete()
        || problem.variables().stream().allMatch(v -> v.type() == Problem.Variable.Type.BOOLEAN)) {
      others.addAll(List.of(MoeaFramework.NSGA2, MoeaFramework.MOEAD, MoeaFramework.LOCAL_SEARCH));
    } else if (row.subject().peers().numberOfConstraints() > 0) {
      ofJmetal.addAll(List.of(Jmetal.NSGA2, Jmetal.IEPSILON));
      others.add(MoeaFramework.GDE3);
    } else {
      ofJmetal.addAll(List.of(Jmetal.NSGA2, Jmetal.MOEAD, Jmetal.SMPSO));
    }
    if (problem.objectives().size() > 2) {
      others.add(MoeaFramework.NSGA3);
    }
    Map<String, Contestant> peers = new LinkedHashMap<>();
    ofJmetal.forEach(peer -> peers.put(peer.title(), Contestant.withArchive(peer)));
    others.forEach(peer -> peers.put(peer.title(), Contestant.withArchive(peer)));
    return peers;
  }

  private double[][] front(Row row, String name, Contestant peer, long seed) {
    Path file =
        folder
            .resolve("fronts")
            .resolve(row.name() + "_" + name.replace("/", "") + "_" + seed + ".txt");
    try {
      if (!Files.exists(file)) {
        Files.write(
            file, Arrays.stream(peer.run(row, seed)).map(p -> Doubles.join(" ", p)).toList());
      }
      return Files.readAllLines(file).stream().map(PeerScale::point).toArray(double[][]::new);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String lineOf(Row row) {
    Joiner words = Joiner.on(' ');
    Subject subject = row.subject();
    return Joiner.on(',')
        .join(
            row.name(),
            row.suite(),
            subject.source(),
            subject.name(),
            words.join(subject.arguments()),
            row.evaluations(),
            row.size(),
            words.join(row.ideal()),
            words.join(row.nadir()));
  }
}

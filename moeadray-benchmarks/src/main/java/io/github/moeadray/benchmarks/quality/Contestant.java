package io.github.moeadray.benchmarks.quality;

import io.github.moeadray.benchmarks.peer.Jmetal;
import io.github.moeadray.benchmarks.peer.MoeaFramework;
import io.github.moeadray.benchmarks.problem.Recording;
import io.github.moeadray.core.pareto.index.NonDominated;
import io.github.moeadray.core.pareto.selection.FrontSelection;
import java.util.Arrays;

/** An optimizer that can be run on a row, from several threads at once. */
@FunctionalInterface
public interface Contestant {
  /** Returns the feasible objective vectors, minimized, that one run offers as its answer. */
  double[][] run(Row row, long seed);

  /** Returns a peer as a contestant. */
  static Contestant of(Jmetal peer) {
    return (row, seed) -> peer.run(row.subject().peers(), row.size(), row.evaluations(), seed);
  }

  /** Returns a peer whose answer is picked from all that it evaluated, in the way that ours is. */
  static Contestant withArchive(Jmetal peer) {
    return (row, seed) -> {
      var recording = new Recording(row.subject().peers());
      peer.run(recording, row.size(), row.evaluations(), seed);
      return frontOf(recording.feasible(), row.size());
    };
  }

  /** Returns such a peer on MOEA Framework's encodings. */
  static Contestant withArchive(MoeaFramework peer) {
    return (row, seed) ->
        frontOf(peer.run(row.subject().ours(), row.size(), row.evaluations(), seed), row.size());
  }

  /** Picks a front from any points, as a run picks its own. */
  static double[][] frontOf(double[][] all, int size) {
    double[][] archive = pick(all, NonDominated.indexes(all));
    return pick(archive, FrontSelection.front(archive, size, null));
  }

  private static double[][] pick(double[][] vectors, int[] indexes) {
    return Arrays.stream(indexes).mapToObj(i -> vectors[i]).toArray(double[][]::new);
  }
}

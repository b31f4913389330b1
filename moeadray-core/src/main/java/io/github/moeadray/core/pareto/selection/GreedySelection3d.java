package io.github.moeadray.core.pareto.selection;

import io.github.moeadray.core.support.sorting.MaxHeap;
import io.github.moeadray.core.support.sorting.Sorting;
import java.util.Arrays;

/**
 * Hypervolume selection in three dimensions, on exact contributions: lazy greedy picks among
 * representatives of the set. Hypervolume is submodular: a gain only shrinks as picks are added, so
 * an old gain is an upper bound, and only the candidates that lead need rating again (Minoux,
 * "Accelerated greedy algorithms for maximizing submodular set functions", 1978).
 */
final class GreedySelection3d {
  // The time grows with the candidates. A few for each pick will do, as local search then
  // reaches the points between them. A rough subset takes half as many, and no local search.
  private static final int CANDIDATES_PER_PICK = 6;
  private static final int ROUGH_CANDIDATES_PER_PICK = 3;

  /** In a small subset each pick matters, and this many candidates cost little. */
  private static final int LEAST_CANDIDATES = 200;

  /** Neighbours are rated together, since they share the costly sweep. */
  private static final int GROUP_SIZE = 12;

  private GreedySelection3d() {}

  static void pick(NormalizedPoints set, PartialSubset picks, boolean rough) {
    var contributions = new Contributions3d(picks.target);
    for (int point : picks.toArray()) {
      contributions.add(set.columns()[0][point], set.columns()[1][point], set.columns()[2][point]);
    }
    int candidates = picks.target * (rough ? ROUGH_CANDIDATES_PER_PICK : CANDIDATES_PER_PICK);
    int[] representatives =
        SpacePartition.representatives(set, Math.max(candidates, LEAST_CANDIDATES));
    pickGreedily(set, representatives, picks, contributions);
    if (!picks.isFull() && representatives.length < set.size()) {
      pickGreedily(set, Sorting.identity(set.size()), picks, contributions);
    }
    if (!rough && picks.isFull()) {
      new LocalSearch3d(set, picks, contributions).improve();
    }
  }

  private static void pickGreedily(
      NormalizedPoints set, int[] candidates, PartialSubset picks, Contributions3d contributions) {
    SpacePartition groups = SpacePartition.ofLimitedSize(set, candidates, GROUP_SIZE);
    double[][] columns = set.columnsOf(groups.points);
    double[] xs = columns[0];
    double[] ys = columns[1];
    double[] zs = columns[2];
    double[] gains = new double[xs.length];
    Arrays.fill(gains, 1);
    double[] corners = new double[3 * groups.count()];
    var best = new MaxHeap(groups.count());
    for (int g = 0; g < groups.count(); g++) {
      for (int j = 0; j < 3; j++) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = groups.start(g); i < groups.start(g + 1); i++) {
          least = Math.min(least, columns[j][i]);
        }
        corners[3 * g + j] = least;
      }
      best.push(g, 1);
    }
    while (!picks.isFull() && !best.isEmpty()) {
      int g = best.pop();
      contributions.focus(corners[3 * g], corners[3 * g + 1], corners[3 * g + 2]);
      int leader = -1;
      double most = 0;
      for (int i = groups.start(g); i < groups.start(g + 1); i++) {
        if (gains[i] > most) {
          gains[i] = contributions.gain(xs[i], ys[i], zs[i]);
          if (gains[i] > most) {
            most = gains[i];
            leader = i;
          }
        }
      }
      if (leader >= 0) {
        if (most >= best.topPriority()) {
          picks.add(groups.points[leader]);
          contributions.add(xs[leader], ys[leader], zs[leader]);
        }
        best.push(g, most);
      }
    }
  }
}

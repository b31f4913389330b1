package io.github.moeadray.core.pareto.index;

import io.github.moeadray.core.problem.space.Dominance;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Filters minimized points by Pareto dominance. */
public final class NonDominated {
  // Up to here, building a tree takes longer than comparing all pairs.
  private static final int MOST_BY_PAIRS = 100;

  private NonDominated() {}

  /**
   * Returns the ascending indexes of the points that no other dominates; of equal points, the
   * first. No value may be a negative zero.
   */
  public static int[] indexes(double[][] points) {
    if (points.length <= MOST_BY_PAIRS) {
      return byPairs(points);
    }
    Set<double[]> seen = new TreeSet<>(Arrays::compare);
    int[] distinct = IntStream.range(0, points.length).filter(i -> seen.add(points[i])).toArray();
    var tree =
        new NearestNeighbours(
            IntStream.of(distinct).mapToObj(i -> points[i]).toArray(double[][]::new),
            "Filtering " + points.length + " points");
    return IntStream.of(distinct).filter(i -> !tree.covers(points[i])).toArray();
  }

  private static int[] byPairs(double[][] points) {
    int[] kept = new int[points.length];
    int count = 0;
    for (int i = 0; i < points.length; i++) {
      int rival = 0;
      while (rival < count && !Dominance.covers(points[kept[rival]], points[i])) {
        rival++;
      }
      if (rival == count) {
        count = 0;
        for (int k = 0; k < rival; k++) {
          if (!Dominance.covers(points[i], points[kept[k]])) {
            kept[count++] = kept[k];
          }
        }
        kept[count++] = i;
      }
    }
    return Arrays.copyOf(kept, count);
  }
}

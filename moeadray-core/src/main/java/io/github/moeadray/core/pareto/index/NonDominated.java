package io.github.moeadray.core.pareto.index;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Filters minimized points by Pareto dominance. */
public final class NonDominated {
  private NonDominated() {}

  /**
   * Returns the ascending indexes of the points that no other dominates; of equal points, the
   * first. No value may be a negative zero.
   */
  public static int[] indexes(double[][] points) {
    if (points.length == 0) {
      return new int[0];
    }
    Set<double[]> seen = new TreeSet<>(Arrays::compare);
    int[] distinct = IntStream.range(0, points.length).filter(i -> seen.add(points[i])).toArray();
    var tree =
        new NearestNeighbours(
            IntStream.of(distinct).mapToObj(i -> points[i]).toArray(double[][]::new),
            "Filtering " + points.length + " points");
    return IntStream.of(distinct).filter(i -> !tree.covers(points[i])).toArray();
  }
}

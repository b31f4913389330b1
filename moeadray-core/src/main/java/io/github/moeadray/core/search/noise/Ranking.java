package io.github.moeadray.core.search.noise;

import io.github.moeadray.core.pareto.index.NonDominated;
import io.github.moeadray.core.pareto.selection.Aspiration;
import io.github.moeadray.core.pareto.selection.FrontSelection;
import io.github.moeadray.core.problem.space.Dominance;
import io.github.moeadray.core.problem.space.Point;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks a front among things that are judged as points. */
final class Ranking {
  // More than one, since the noise may hide which of them is feasible.
  private static final int LEAST_VIOLATING = 5;

  private Ranking() {}

  /**
   * Returns up to so many of the feasible and non-dominated; if none is, the few least violating.
   */
  static <T> List<T> best(
      List<T> items, Function<T, Point> judge, int size, @Nullable Aspiration aim) {
    List<Point> points = items.stream().map(judge).toList();
    int[] feasible =
        IntStream.range(0, items.size()).filter(i -> points.get(i).feasible()).toArray();
    if (feasible.length == 0) {
      return IntStream.range(0, items.size())
          .boxed()
          .sorted(Comparator.comparingDouble(i -> points.get(i).violation))
          .limit(Math.min(size, LEAST_VIOLATING))
          .map(items::get)
          .toList();
    }
    int[] optimal = at(feasible, NonDominated.indexes(vectors(points, feasible)));
    return IntStream.of(at(optimal, FrontSelection.front(vectors(points, optimal), size, aim)))
        .mapToObj(items::get)
        .toList();
  }

  static boolean isDominated(Point point, List<Point> by) {
    return by.stream().anyMatch(other -> Dominance.dominates(other, point));
  }

  private static double[][] vectors(List<Point> points, int[] indexes) {
    return IntStream.of(indexes).mapToObj(i -> points.get(i).objectives).toArray(double[][]::new);
  }

  private static int[] at(int[] values, int[] indexes) {
    return IntStream.of(indexes).map(i -> values[i]).toArray();
  }
}

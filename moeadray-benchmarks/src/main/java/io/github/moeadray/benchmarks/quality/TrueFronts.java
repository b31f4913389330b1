package io.github.moeadray.benchmarks.quality;

import io.github.moeadray.benchmarks.problem.Subject;
import io.github.moeadray.cases.Pieces;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The fronts of some rows, from their formulas. */
final class TrueFronts {
  // A multiple of 20, so that the grid holds the isolated points of UF5.
  private static final int STEPS = 200;

  private TrueFronts() {}

  /** Returns the score of a front picked from a grid on the true one, if that is known. */
  static OptionalDouble score(Row row) {
    BiFunction<Double, Double, double[]> surface = surface(row);
    if (surface == null) {
      return OptionalDouble.empty();
    }
    int across = row.ideal().size() == 2 ? 1 : STEPS + 1;
    int along = across == 1 ? STEPS * STEPS : STEPS;
    double[][] grid =
        IntStream.range(0, (along + 1) * across)
            .mapToObj(
                k ->
                    surface.apply(
                        Math.floorDiv(k, across) / (double) along, (k % across) / (double) STEPS))
            .toArray(double[][]::new);
    return OptionalDouble.of(Score.of(row, Contestant.frontOf(grid, row.size())));
  }

  private static @Nullable BiFunction<Double, Double, double[]> surface(Row row) {
    if (row.subject().source() == Subject.Source.PIECES) {
      return Pieces.valueOf(row.subject().name())::best;
    }
    return switch (row.name()) {
      case "ZDT1", "ZDT4", "UF1", "UF2", "UF3" -> (u, v) -> new double[] {u, 1 - Math.sqrt(u)};
      case "ZDT2", "UF4" -> (u, v) -> new double[] {u, 1 - u * u};
      case "UF5" -> (u, v) -> line(Math.rint(20 * u) / 20);
      case "UF6" -> (u, v) -> line(u < 0.25 || (u > 0.5 && u < 0.75) ? 0 : u);
      case "UF7" -> (u, v) -> line(u);
      case "DTLZ1" -> (u, v) -> new double[] {u * v / 2, u * (1 - v) / 2, (1 - u) / 2};
      case "DTLZ2", "DTLZ3", "DTLZ4", "UF8", "UF10" -> (u, v) -> ellipsoid(u, v, 1, 1, 1);
      case "WFG4", "WFG5", "WFG6", "WFG7", "WFG8", "WFG9" -> (u, v) -> ellipsoid(u, v, 2, 4, 6);
      default -> null;
    };
  }

  private static double[] line(double u) {
    return new double[] {u, 1 - u};
  }

  private static double[] ellipsoid(double u, double v, double... radii) {
    double a = Math.PI / 2 * u;
    double b = Math.PI / 2 * v;
    double[] point = {Math.cos(a) * Math.cos(b), Math.cos(a) * Math.sin(b), Math.sin(a)};
    Arrays.setAll(point, j -> radii[j] * point[j]);
    return point;
  }
}

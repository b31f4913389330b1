package io.github.moeadray.cases;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The weights of weighted sums, which find the supported points of a front. */
final class Weights {
  private Weights() {}

  /** Returns {@code steps + 1} even weights, just inside 0 and 1 so that both objectives count. */
  static double[] sweep(int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(k -> (k + 0.001) / (steps + 0.002))
        .toArray();
  }

  /** Returns weights for the second objective, in equal ratios from the first to the last. */
  static double[] ratios(int count, double first, double last) {
    return Vectors.table(count, k -> first * StrictMath.pow(last / first, k / (count - 1.0)));
  }

  /** Returns the indices below {@code count} by rising cost; ties by index. */
  static int[] cheapestFirst(int count, IntToDoubleFunction cost) {
    double[] costs = IntStream.range(0, count).mapToDouble(cost).toArray();
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> costs[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}

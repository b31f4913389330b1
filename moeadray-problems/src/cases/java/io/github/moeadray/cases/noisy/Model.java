package io.github.moeadray.cases.noisy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A noisy function and its truth. The outputs are the minimized objectives, and then the limited
 * values.
 */
interface Model {
  List<Gene> genes();

  default int objectives() {
    return 2;
  }

  /** Returns the upper limits. */
  default double[] limits() {
    return new double[0];
  }

  double[] sample(double[] x, long seed);

  double[] expected(double[] x);

  /** Returns the designs on the front of the expected values. */
  List<double[]> optimalDesigns();

  /** Returns noise that differs between designs, so that a shared seed cannot cancel it. */
  static SplittableRandom ownStream(double[] x, long seed) {
    long hash = seed;
    for (double value : x) {
      hash = new SplittableRandom(hash ^ Double.doubleToLongBits(value + 0.0)).nextLong();
    }
    return new SplittableRandom(hash);
  }

  static double square(double value) {
    return value * value;
  }

  /** Returns the designs at a thousand even steps of a parameter from 0 to 1. */
  static List<double[]> curve(DoubleFunction<double[]> design) {
    return IntStream.rangeClosed(0, 1000).mapToObj(k -> design.apply(k / 1000.0)).toList();
  }

  /** Keeps the designs that no other beats in the first two outputs. */
  default List<double[]> nonDominated(List<double[]> designs) {
    List<double[][]> pairs = new ArrayList<>();
    designs.forEach(x -> pairs.add(new double[][] {x, expected(x)}));
    pairs.sort(Comparator.<double[][]>comparingDouble(p -> p[1][0]).thenComparing(p -> p[1][1]));
    List<double[]> kept = new ArrayList<>();
    double best = Double.POSITIVE_INFINITY;
    for (double[][] pair : pairs) {
      if (pair[1][1] < best) {
        best = pair[1][1];
        kept.add(pair[0]);
      }
    }
    return kept;
  }
}

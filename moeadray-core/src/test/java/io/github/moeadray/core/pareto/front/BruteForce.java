package io.github.moeadray.core.pareto.front;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** The indicators straight from their definitions, and points to try them on. */
final class BruteForce {
  private BruteForce() {}

  static double inclusionExclusion(double[][] points, double[] reference) {
    double total = 0;
    for (int subset = 1; subset < 1 << points.length; subset++) {
      double volume = 1;
      for (int j = 0; j < reference.length; j++) {
        double corner = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < points.length; i++) {
          corner = (subset >> i & 1) == 1 ? Math.max(corner, points[i][j]) : corner;
        }
        volume *= Math.max(0, reference[j] - corner);
      }
      total += Integer.bitCount(subset) % 2 == 1 ? volume : -volume;
    }
    return total;
  }

  static double[] nearest(
      double[][] from, double[][] to, ToDoubleBiFunction<double[], double[]> gap) {
    return Arrays.stream(from)
        .mapToDouble(
            a ->
                Arrays.stream(to)
                    .filter(b -> a != b)
                    .mapToDouble(b -> gap.applyAsDouble(a, b))
                    .min()
                    .orElseThrow())
        .toArray();
  }

  static double[] minus(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> a[j] - b[j]).toArray();
  }

  static boolean covers(double[] a, double[] b) {
    return Arrays.stream(minus(a, b)).allMatch(difference -> difference <= 0);
  }

  /** Returns points of few distinct values, so that ties and repeats are common. */
  static double[][] onGrid(Random random, int count, int objectives) {
    double[] values = {-2, -1, -0.0, 0, 0.5, 1, 2, 3};
    return IntStream.range(0, count)
        .mapToObj(
            i -> random.ints(objectives, 0, values.length).mapToDouble(k -> values[k]).toArray())
        .toArray(double[][]::new);
  }

  static double[][] onSphere(Random random, int count, int objectives) {
    double[][] points = new double[count][];
    for (int i = 0; i < count; i++) {
      double[] ray = random.doubles(objectives).toArray();
      double length = Math.sqrt(Arrays.stream(ray).map(v -> v * v).sum());
      points[i] = Arrays.stream(ray).map(v -> v / length).toArray();
    }
    return points;
  }

  static double[] filled(int length, double value) {
    double[] point = new double[length];
    Arrays.fill(point, value);
    return point;
  }
}

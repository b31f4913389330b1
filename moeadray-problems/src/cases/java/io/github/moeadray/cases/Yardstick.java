package io.github.moeadray.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The scale and the hypervolume of a true front, with all objectives minimized. It uses nothing of
 * the library, whose results it judges.
 *
 * @param volume up to 1.1 in each objective, where the ideal is 0 and the nadir 1
 * @param front the points of the true front; none if only its hypervolume is known
 */
record Yardstick(double[] ideal, double[] nadir, double volume, List<double[]> front) {
  private static final double REFERENCE = 1.1;

  /** Measures a front of non-dominated points. */
  static Yardstick of(List<double[]> front) {
    double[] ideal = front.get(0).clone();
    double[] nadir = front.get(0).clone();
    for (double[] point : front) {
      Arrays.setAll(ideal, j -> Math.min(ideal[j], point[j]));
      Arrays.setAll(nadir, j -> Math.max(nadir[j], point[j]));
    }
    return new Yardstick(ideal, nadir, new Yardstick(ideal, nadir, 1, front).share(front), front);
  }

  /** Maps a value of an objective so that the true front spans 0 to 1. */
  double scale(int objective, double value) {
    return (value - ideal[objective]) / (nadir[objective] - ideal[objective]);
  }

  /** Returns the hypervolume of some points over that of the true front. */
  double share(List<double[]> points) {
    List<double[]> inside =
        points.stream()
            .map(
                point ->
                    IntStream.range(0, ideal.length).mapToDouble(j -> scale(j, point[j])).toArray())
            .filter(point -> Arrays.stream(point).allMatch(value -> value < REFERENCE))
            .toList();
    return volume(inside, ideal.length) / volume;
  }

  /** Sums slices along the last of the first so many objectives. It is exact, but slow beyond 3. */
  private static double volume(List<double[]> points, int objectives) {
    int last = objectives - 1;
    List<double[]> sorted =
        points.stream().sorted(Comparator.comparingDouble(p -> p[last])).toList();
    List<double[]> slice = new ArrayList<>();
    double volume = 0;
    double base = 0;
    for (double[] point : sorted) {
      if (slice.stream().noneMatch(other -> covers(other, point, last))) {
        slice.removeIf(other -> covers(point, other, last));
        slice.add(point);
        double grown = last == 0 ? 1 : last == 1 ? REFERENCE - point[0] : volume(slice, last);
        volume += (grown - base) * (REFERENCE - point[last]);
        base = grown;
      }
    }
    return volume;
  }

  private static boolean covers(double[] one, double[] other, int objectives) {
    for (int j = 0; j < objectives; j++) {
      if (one[j] > other[j]) {
        return false;
      }
    }
    return true;
  }
}

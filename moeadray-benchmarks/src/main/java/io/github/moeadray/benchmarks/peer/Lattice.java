package io.github.moeadray.benchmarks.peer;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The simplex lattices of Das and Dennis, in the place of the weight files that jMetal reads. */
final class Lattice {
  private Lattice() {}

  /** Returns the most divisions whose lattice has no more than this many points. */
  static int divisions(int objectives, int mostPoints) {
    int divisions = 0;
    while (LongMath.binomial(divisions + objectives, objectives - 1) <= mostPoints) {
      divisions++;
    }
    return divisions;
  }

  /** Returns the largest lattice that has no more than this many points. */
  static List<double[]> within(int objectives, int mostPoints) {
    List<double[]> points = new ArrayList<>();
    int divisions = divisions(objectives, mostPoints);
    if (divisions > 0) {
      fill(new int[objectives], 0, divisions, divisions, points);
    }
    return points;
  }

  /** Returns the lattice of this many points. A size that none has is refused. */
  static double[][] exactly(int objectives, int size) {
    List<double[]> points = within(objectives, size);
    if (points.size() != size) {
      throw new IllegalArgumentException(
          "no lattice has " + size + " points; use a size of " + points.size());
    }
    return points.toArray(double[][]::new);
  }

  private static void fill(int[] steps, int axis, int left, int divisions, List<double[]> points) {
    if (axis == steps.length - 1) {
      steps[axis] = left;
      points.add(Arrays.stream(steps).mapToDouble(step -> (double) step / divisions).toArray());
      return;
    }
    for (steps[axis] = 0; steps[axis] <= left; steps[axis]++) {
      fill(steps, axis + 1, left - steps[axis], divisions, points);
    }
  }
}

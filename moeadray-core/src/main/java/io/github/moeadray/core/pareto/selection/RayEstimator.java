package io.github.moeadray.core.pareto.selection;

import io.github.moeadray.core.problem.space.Xoshiro;
import java.util.Arrays;

/**
 * Estimates gains in many dimensions. What a point alone dominates is star-shaped around it, so its
 * volume follows from how far some rays get before they enter a chosen point's box (after Shang,
 * Ishibuchi and Ni, "R2-based hypervolume contribution approximation"). The loops over rays are
 * laid out for the compiler to vectorize.
 */
final class RayEstimator {
  private final double[][] columns;
  private final int[] chosen;
  private int count;

  // By dimension and ray: the inverse of the ray's slope, in a box scaled to the unit cube.
  private final float[][] inverseSlopes;

  // By point: its rays' lengths, and how many of the chosen points they take into account.
  private final float[][] lengths;
  private final int[] seen;
  private final float[] entry;

  RayEstimator(double[][] columns, int capacity, int rays) {
    this.columns = columns;
    chosen = new int[capacity];
    inverseSlopes = latinSlopes(columns.length, rays);
    lengths = new float[columns[0].length][rays];
    for (float[] row : lengths) {
      Arrays.fill(row, 1);
    }
    seen = new int[lengths.length];
    entry = new float[rays];
  }

  void choose(int point) {
    chosen[count++] = point;
  }

  /** Returns the volume that a point dominates and the points chosen so far do not. */
  double gain(int point) {
    while (seen[point] < count) {
      shorten(point, chosen[seen[point]++]);
    }
    double gain = 0;
    for (float length : lengths[point]) {
      gain += power(length, columns.length);
    }
    return gain * boxVolume(point) / entry.length;
  }

  double boxVolume(int point) {
    double volume = 1;
    for (double[] column : columns) {
      volume *= 1 - column[point];
    }
    return volume;
  }

  private void shorten(int point, int rival) {
    Arrays.fill(entry, 0);
    for (int j = 0; j < columns.length; j++) {
      double own = columns[j][point];
      if (columns[j][rival] > own) {
        delay(entry, (float) ((columns[j][rival] - own) / (1 - own)), inverseSlopes[j]);
      }
    }
    clip(lengths[point], entry);
  }

  private static void delay(float[] entry, float offset, float[] inverseSlopes) {
    for (int r = 0; r < entry.length; r++) {
      entry[r] = Math.max(entry[r], offset * inverseSlopes[r]);
    }
  }

  private static void clip(float[] lengths, float[] entry) {
    for (int r = 0; r < lengths.length; r++) {
      lengths[r] = Math.min(lengths[r], entry[r]);
    }
  }

  private static double power(double base, int exponent) {
    double power = 1;
    double square = base;
    for (int rest = exponent; rest > 0; rest >>= 1) {
      power *= (rest & 1) == 1 ? square : 1;
      square *= square;
    }
    return power;
  }

  /** Aims rays at the far faces of the cube in turn, through a Latin hypercube sample. */
  private static float[][] latinSlopes(int dimensions, int rays) {
    var random = new Xoshiro(dimensions);
    float[][] inverse = new float[dimensions][rays];
    for (int j = 0; j < dimensions; j++) {
      int[] free = new int[rays];
      int count = 0;
      for (int r = 0; r < rays; r++) {
        if (r % dimensions != j) {
          int place = random.nextInt(count + 1);
          free[count++] = free[place];
          free[place] = r;
        }
      }
      Arrays.fill(inverse[j], 1);
      for (int stratum = 0; stratum < count; stratum++) {
        inverse[j][free[stratum]] = count / (stratum + 0.5f);
      }
    }
    return inverse;
  }
}

package io.github.moeadray.core.pareto.selection;

import io.github.moeadray.core.problem.space.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Fronts to test on, and slow but plain measures of them. */
public final class Samples {
  private Samples() {}

  public enum Shape {
    SPHERE,
    PLANE,
    INVERTED,
    CURVE;

    /** Returns a random vector of a front that spans the unit cube. */
    public double[] draw(int objectives, Random random) {
      double[] vector = new double[objectives];
      if (this == CURVE) {
        double angle = random.nextDouble() * Math.PI / 2;
        Arrays.setAll(vector, j -> j == 0 ? Math.sin(angle) : Math.cos(angle));
        return vector;
      }
      Arrays.setAll(
          vector,
          j -> this == SPHERE ? Math.abs(random.nextGaussian()) : -Math.log(random.nextDouble()));
      double norm =
          this == SPHERE
              ? Math.sqrt(Arrays.stream(vector).map(v -> v * v).sum())
              : Arrays.stream(vector).sum();
      return Arrays.stream(vector).map(v -> this == INVERTED ? 1 - v / norm : v / norm).toArray();
    }

    public double[][] front(int objectives, int size, Random random) {
      double[][] vectors = new double[size][];
      Arrays.setAll(vectors, i -> draw(objectives, random));
      return vectors;
    }
  }

  public static Point point(double... objectives) {
    return new Point(new double[0], new int[0], objectives, 0, objectives, null);
  }

  static List<Point> points(double[][] vectors) {
    return Arrays.stream(vectors).map(Samples::point).toList();
  }

  static double[][] at(double[][] vectors, int[] indexes) {
    return Arrays.stream(indexes).mapToObj(i -> vectors[i]).toArray(double[][]::new);
  }

  public static double least(double[][] vectors, int objective) {
    return Arrays.stream(vectors).mapToDouble(v -> v[objective]).min().orElseThrow();
  }

  public static boolean covers(double[] a, double[] b) {
    for (int j = 0; j < a.length; j++) {
      if (a[j] > b[j]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the exact hypervolume, as a sum of what each vector adds to those before it. */
  static double hypervolume(double[][] vectors, double reference) {
    List<double[]> front = new ArrayList<>();
    double[][] sorted = vectors.clone();
    Arrays.sort(sorted, Comparator.comparing(v -> v, Arrays::compare));
    double volume = 0;
    for (double[] vector : sorted) {
      if (front.stream().noneMatch(other -> covers(other, vector))) {
        volume += gain(vector, front, reference);
        front.add(vector);
      }
    }
    return volume;
  }

  /** Returns the volume that a vector dominates and the others do not. */
  static double gain(double[] vector, List<double[]> others, double reference) {
    double box = 1;
    for (double value : vector) {
      box *= Math.max(0, reference - value);
    }
    double[][] overlaps = new double[others.size()][vector.length];
    for (int i = 0; i < overlaps.length; i++) {
      double[] other = others.get(i);
      Arrays.setAll(overlaps[i], j -> Math.max(vector[j], other[j]));
    }
    return box - hypervolume(overlaps, reference);
  }
}

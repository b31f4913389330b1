package io.github.moeadray.core.plugin.operator;

import io.github.moeadray.LocalSearch;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The default algorithm's ray: one point, at a random distance along the reflection off the sphere
 * of two random neighbours. It moves a run of adjacent variables, 3.5 on average. Variables
 * declared together tend to act together, and a step in few of them is not spoilt by the rest. A
 * ray through all variables adds nothing to the difference and gradient moves.
 */
public final class ScatteredRay implements LocalSearch {

  private static final double MOST_RADII = 4;
  private static final double RUN_GOES_ON = 0.6;
  private static final int DRAWS = 6;

  /** Makes the ray, which keeps no state. */
  public ScatteredRay() {}

  @Override
  public Walk begin(Scene scene) {
    return new Walk() {
      private boolean traced;

      @Override
      public boolean next(double[] point) {
        boolean first = !traced;
        traced = true;
        return first && reflect(scene, point);
      }
    };
  }

  private static boolean reflect(Scene scene, double[] point) {
    RandomGenerator random = scene.random();
    for (int draw = 0; draw < DRAWS; draw++) {
      int length = Math.min(2, point.length);
      while (length < point.length && random.nextDouble() < RUN_GOES_ON) {
        length++;
      }
      int start = length == point.length ? 0 : random.nextInt(point.length);
      double[] source = run(point, start, length);
      double[] target = run(scene.neighbour(random.nextInt(scene.neighbours())), start, length);
      double[] other = run(scene.neighbour(random.nextInt(scene.neighbours())), start, length);
      if (Arrays.equals(target, source)
          || Arrays.equals(target, other)
          || Arrays.equals(source, other)) {
        continue;
      }
      var ray = new RayGeometry(length);
      if (ray.trace(source, target, other)) {
        ray.reflect(MOST_RADII * random.nextDouble() * ray.radius(), source);
        int beforeEnd = Math.min(length, point.length - start);
        System.arraycopy(source, 0, point, start, beforeEnd);
        System.arraycopy(source, beforeEnd, point, 0, length - beforeEnd);
        return true;
      }
    }
    return false;
  }

  /** Returns adjacent values, wrapping round at the end so that every variable is as likely. */
  private static double[] run(double[] all, int start, int length) {
    if (length == all.length) {
      return all;
    }
    double[] run = new double[length];
    for (int k = 0, i = start; k < length; k++, i = i + 1 < all.length ? i + 1 : 0) {
      run[k] = all[i];
    }
    return run;
  }
}

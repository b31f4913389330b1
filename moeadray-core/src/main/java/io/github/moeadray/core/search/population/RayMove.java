package io.github.moeadray.core.search.population;

import io.github.moeadray.core.plugin.operator.RayGeometry;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The default algorithm's ray: one point, at a random distance along the reflection off the sphere
 * of two random mates. It moves a run of adjacent variables, 3.5 on average. Variables declared
 * together tend to act together, and a step in few of them is not spoilt by the rest.
 */
record RayMove(Move.Context context) implements Move {
  // Only it frees a member from a ridge between a few variables, too seldom for its credit to show.
  private static final double STANDING_CREDIT = 0.035;
  private static final double MOST_RADII = 4;
  private static final double RUN_GOES_ON = 0.6;
  private static final int DRAWS = 6;

  @Override
  public boolean applies() {
    return context.space().dimensions() > 0;
  }

  @Override
  public double standingCredit() {
    return STANDING_CREDIT;
  }

  @Override
  public Point make(MatingPool pool, Trial trial) {
    trial.copy(pool.parent());
    reflect(pool, trial.position, context.random());
    return pool.parent();
  }

  private static void reflect(MatingPool pool, double[] point, RandomGenerator random) {
    for (int draw = 0; draw < DRAWS; draw++) {
      int length = Math.min(2, point.length);
      while (length < point.length && random.nextDouble() < RUN_GOES_ON) {
        length++;
      }
      int start = length == point.length ? 0 : random.nextInt(point.length);
      double[] source = run(point, start, length);
      double[] target = run(pool.mate(random.nextInt(pool.size())).position, start, length);
      double[] other = run(pool.mate(random.nextInt(pool.size())).position, start, length);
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
        return;
      }
    }
  }

  /** Returns adjacent values, wrapping round at the end so that every variable is as likely. */
  private static double[] run(double[] all, int start, int length) {
    double[] run = new double[length];
    for (int k = 0, i = start; k < length; k++, i = i + 1 < all.length ? i + 1 : 0) {
      run[k] = all[i];
    }
    return run;
  }
}

package io.github.moeadray.core.problem.space;

import java.util.random.RandomGenerator;

/**
 * Where in the unit interval the values of an integer or a stepped variable lie.
 *
 * @param steps the number of intervals, and so the last level; 0 for a real, which has no grid
 * @param logarithmicFrom the value of level 0 if the scale is logarithmic; 0 if the steps are even
 */
record Grid(long steps, double logarithmicFrom) {
  /** Returns the level at a position, which has a fraction between two values. */
  double levelAt(double position) {
    return logarithmicFrom == 0
        ? position * steps
        : logarithmicFrom * StrictMath.expm1(position * spanTo(steps));
  }

  long nearestLevel(double position) {
    return Math.round(levelAt(position));
  }

  double positionOf(long level) {
    return logarithmicFrom == 0 ? level / (double) steps : spanTo(level) / spanTo(steps);
  }

  /**
   * Returns the position of the value below which a share of all draws, from 0 to under 1, fall.
   */
  double quantile(double share) {
    double level =
        logarithmicFrom == 0
            ? share * (steps + 1)
            : logarithmicFrom * StrictMath.expm1(share * spanTo(steps + 1));
    return positionOf(Math.min(steps, (long) level));
  }

  /** Draws the position of a value; on a logarithmic scale, each decade as often. */
  double sample(RandomGenerator random) {
    return logarithmicFrom == 0
        ? positionOf(random.nextLong(steps + 1))
        : quantile(random.nextDouble());
  }

  private double spanTo(long level) {
    return StrictMath.log1p(level / logarithmicFrom);
  }
}

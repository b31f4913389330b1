package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.support.vector.Vectors;
import java.util.stream.IntStream;

/**
 * The aim once something is feasible: a weighted sum of the objectives, plus a penalty on the
 * violation. The penalty adapts so that the walk crosses the limits often, since the best designs
 * lie on them. A Tchebycheff value would have a ridge that coarse steps cannot follow.
 */
final class PenalizedSum implements Aim {
  // The first temperature is drawn between these multiples of a small effect.
  private static final double COOLEST = 0.2;
  private static final double HOTTEST = 2;
  private static final double COOLING = 0.9;
  // Of the evaluations so far, so that a longer run gets slower and more thorough walks.
  private static final double LENGTH_SHARE = 0.16;
  private static final double LEAST_LENGTH = 50;
  private static final double FEASIBLE_SHARE = 0.6;
  private static final double PENALTY_PACE = 0.05;
  private static final double LEAST_PENALTY = 0.01;
  private static final double MOST_PENALTY = 1000;

  /** What a typical excess costs, in typical changes of the sum. The next walk starts with it. */
  double penalty;

  private final Terrain terrain;
  private final double[] weights;
  private final double unit;
  private final double rounding;
  private final double temperature;
  private final double length;
  private double age;

  PenalizedSum(Terrain terrain, double[] weights, double penalty) {
    this.terrain = terrain;
    this.weights = weights;
    this.penalty = penalty;
    Responses responses = terrain.responses;
    unit =
        IntStream.range(0, weights.length)
            .mapToDouble(j -> weights[j] * responses.typical(j))
            .sum();
    rounding = Vectors.dot(weights, responses.tolerances);
    temperature =
        responses.smallEffect(weights)
            * COOLEST
            * StrictMath.pow(HOTTEST / COOLEST, terrain.random.nextDouble());
    length =
        Math.max(LEAST_LENGTH, LENGTH_SHARE * (double) terrain.context.evaluations().getAsLong());
  }

  @Override
  public double value(double[] y) {
    return Vectors.dot(weights, y)
        + (terrain.responses.skipsObjectives ? MOST_PENALTY : penalty)
            * unit
            * terrain.responses.violation(y);
  }

  @Override
  public double drawAllowance() {
    return rounding
        + temperature * (1 - COOLING * Math.min(1, age / length)) * terrain.exponential();
  }

  @Override
  public boolean isProgress(double rise) {
    return Math.abs(rise) > rounding;
  }

  @Override
  public void advance(double time, double[] y) {
    age += time;
    double excess = FEASIBLE_SHARE - (terrain.responses.violation(y) > 0 ? 0 : 1);
    penalty =
        Math.max(
            LEAST_PENALTY, Math.min(MOST_PENALTY, penalty * (1 + time * PENALTY_PACE * excess)));
  }

  @Override
  public int firstOutput() {
    return 0;
  }

  @Override
  public boolean isOver() {
    return age >= length;
  }
}

package io.github.moeadray.core.search.population;

import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A (μ/μ, λ) evolution strategy in the unit cube, with mirrored sampling and cumulative step-size
 * adaptation (Hansen, The CMA Evolution Strategy: A Tutorial, 2016). Its mean moves to a weighted
 * average of the better half of a generation, which cancels ripples and leaves the trend. It learns
 * no covariance, so a sample costs time in proportion to the variables.
 */
final class EvolutionStrategy {
  // Larger generations average better, but fewer runs fit into a budget.
  static final int GENERATION = 12;

  // Of the range. Longer steps would mostly land on the bounds.
  private static final double MOST_STEP_SIZE = 0.3;
  // Below Hansen's: a run is here to find the trend, and other moves do the polishing.
  private static final double DAMPING = 0.6;
  // Gives the sum of two uniform draws a variance of 1. The JDK's normal draws may change.
  private static final double TO_UNIT_VARIANCE = Math.sqrt(6);

  private final double[] weights = new double[GENERATION / 2];
  private final double effectiveParents;
  private final double[] mean;
  private final double[] path;
  private double[] unmirrored = {};
  private double stepSize;

  /** Starts at a mean, which it takes over. */
  EvolutionStrategy(double[] mean, double stepSize) {
    this.mean = mean;
    this.stepSize = stepSize;
    path = new double[mean.length];
    Arrays.setAll(weights, rank -> StrictMath.log((weights.length + 0.5) / (rank + 1)));
    double sum = Vectors.sum(weights);
    Arrays.setAll(weights, rank -> weights[rank] / sum);
    effectiveParents = 1 / Vectors.dot(weights, weights);
  }

  double stepSize() {
    return stepSize;
  }

  /** Draws a step, in step sizes. Every second one is the opposite of the one before. */
  double[] drawStep(RandomGenerator random) {
    boolean mirrors = unmirrored.length > 0;
    double[] step = new double[mean.length];
    for (int k = 0; k < step.length; k++) {
      step[k] =
          mirrors
              ? -unmirrored[k]
              : TO_UNIT_VARIANCE * (random.nextDouble() + random.nextDouble() - 1);
    }
    unmirrored = mirrors ? new double[0] : step;
    return step;
  }

  /** Returns where a step takes one variable, which may be outside the cube. */
  double reached(double[] step, int variable) {
    return mean[variable] + stepSize * step[variable];
  }

  /** Takes the steps of a whole generation, the best first. */
  void update(List<double[]> ranked) {
    double[] step = new double[mean.length];
    for (int rank = 0; rank < weights.length; rank++) {
      Vectors.add(step, weights[rank], ranked.get(rank));
    }
    int n = mean.length;
    double rate = (effectiveParents + 2) / (n + effectiveParents + 5);
    double gain = Math.sqrt(rate * (2 - rate) * effectiveParents);
    for (int k = 0; k < n; k++) {
      mean[k] = Math.max(0, Math.min(1, reached(step, k)));
      path[k] = (1 - rate) * path[k] + gain * step[k];
    }
    // A path longer than a random walk's means that the steps agree, and should be longer.
    double overRandom = Math.sqrt(Vectors.dot(path, path) / n) / (1 - 0.25 / n);
    double change = StrictMath.exp(rate / (DAMPING * (1 + rate)) * (overRandom - 1));
    stepSize = Math.min(MOST_STEP_SIZE, stepSize * change);
  }
}

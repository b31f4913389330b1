package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.Normalization;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.random.RandomGenerator;

/**
 * A walk of simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) that leaves a member whose
 * neighbours are used up. Its designs are offered to the population like any other.
 *
 * <p>It minimizes a weighted sum. A subproblem's own value has a ridge along its direction, which a
 * walk among few and coarse neighbours cannot follow.
 */
final class Annealing {
  // The first temperature, in near misses. Flow shops did worse with hotter walks.
  private static final double COOLEST = 0.2;
  private static final double HOTTEST = 2;

  // Of the evaluations so far, so that a longer run gets slower and more thorough walks.
  private static final double LENGTH_SHARE = 0.1;

  // Keeps every objective in the sum at an end of the front.
  private static final double LEAST_COMPONENT = 0.02;

  private final RandomGenerator random;
  private final Population population;
  private final Normalization normalization;
  private final double[] weights;

  private final double cooling;
  private long stepsLeft;
  private Point present;

  /** Starts at the pool's parent, given the loss that counts as a near miss. */
  Annealing(Move.Context context, MatingPool pool, double margin) {
    random = context.random();
    population = pool.population();
    normalization = population.normalization();
    present = pool.parent();
    weights = population.directions.direction(pool.subproblem());
    for (int j = 0; j < weights.length; j++) {
      weights[j] = 1 / Math.max(LEAST_COMPONENT, weights[j]);
    }
    double sum = Vectors.sum(weights);
    for (int j = 0; j < weights.length; j++) {
      weights[j] *= weights.length / sum;
    }

    stepsLeft = 1 + (long) (LENGTH_SHARE * (double) context.search().evaluations().getAsLong());
    cooling = margin * context.logUniform(COOLEST, HOTTEST) / (double) stepsLeft;
  }

  boolean isOver() {
    return stepsLeft == 0;
  }

  /** Cools by one step, and returns the design to make a neighbour of. */
  Point step() {
    stepsLeft--;
    return present;
  }

  /** Moves to an evaluated neighbour if the Metropolis rule accepts it and it violates no more. */
  void observe(Trial trial) {
    if (trial.failed()
        || population.counted(trial.violation()) > population.counted(present.violation)) {
      return;
    }
    double allowed = -cooling * (double) stepsLeft * StrictMath.log(1 - random.nextDouble());
    if (normalization.weightedSum(weights, trial.objectives)
        <= normalization.weightedSum(weights, present.objectives) + allowed) {
      present = trial.get();
    }
  }
}

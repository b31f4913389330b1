package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import java.util.Arrays;
import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * Follows the objectives' slopes within the linear constraints. With a long step it ends near the
 * optimum of the linear program, however many variables there are. The weights are random, since an
 * objective's scale at the probed design says little about its scale on the front.
 */
record DescentMove(Move.Context context) implements Move {
  // From a step that changes a few variables to one after which only the slopes' order matters.
  private static final double SHORTEST = 0.03;
  private static final double LONGEST = 300;
  // Noise on the slopes gives the near-optimal designs that no weighted sum prefers.
  private static final double LEAST_NOISE = 0.003;
  private static final double MOST_NOISE = 0.5;

  @Override
  public boolean applies() {
    return context.learning().model() != null;
  }

  @Override
  public Point make(MatingPool pool, Trial trial) {
    RandomGenerator random = context.random();
    double[] weights = new double[trial.objectives.length];
    Arrays.setAll(weights, j -> StrictMath.pow(random.nextDouble(), 2));
    Objects.requireNonNull(context.learning().model())
        .descend(
            trial,
            pool.parent(),
            weights,
            context.logUniform(LEAST_NOISE, MOST_NOISE),
            context.logUniform(SHORTEST, LONGEST));
    return pool.parent();
  }
}

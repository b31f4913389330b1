package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import java.util.random.RandomGenerator;

/**
 * Sends some variables to the lower bound, or as often to the upper: any number of them, on a
 * logarithmic scale from either end. A uniform sample has half of all switches on, and so do its
 * children; this reaches an answer with 20 of 1,000 in a few steps, and then drops one of the 20 as
 * often as it adds one of the 980.
 *
 * <p>It leaves the reals of an unconstrained problem alone: there, corners hold more traps than
 * answers.
 */
final class DensityMove implements Move {
  // With no more than this, the mutation reaches every density in a few steps.
  private static final int FEWEST_VARIABLES = 8;

  private final Move.Context context;
  private final int[] variables;
  private final int[] away;

  DensityMove(Move.Context context) {
    this.context = context;
    Space space = context.space();
    variables =
        space
            .plainVariables()
            .filter(
                v ->
                    v < space.dimensions()
                        ? context.search().constrained() || space.steps(v) > 0
                        : space.optionCount(v - space.dimensions()) == 2)
            .toArray();
    away = new int[variables.length];
  }

  @Override
  public boolean applies() {
    return variables.length > FEWEST_VARIABLES;
  }

  @Override
  public Point make(MatingPool pool, Trial trial) {
    RandomGenerator random = context.random();
    trial.copy(pool.parent());
    int dimensions = trial.position.length;
    int bound = random.nextInt(2);
    int count = 0;
    for (int v : variables) {
      away[count] = v;
      count +=
          (v < dimensions ? trial.position[v] : trial.choices[v - dimensions]) != bound ? 1 : 0;
    }
    int few = (int) context.logUniform(1, count + 1);
    for (int left = random.nextInt(4) > 0 ? few : count - few; left > 0 && count > 0; left--) {
      int k = random.nextInt(count);
      int v = away[k];
      away[k] = away[--count];
      if (v < dimensions) {
        trial.position[v] = bound;
      } else {
        trial.choices[v - dimensions] = bound;
      }
    }
    return pool.parent();
  }
}

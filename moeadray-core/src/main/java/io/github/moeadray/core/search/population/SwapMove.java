package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;

/**
 * Exchanges the values of two numbers, which keeps a sum of like variables. It applies only under
 * constraints, where they may have a sum to keep.
 */
final class SwapMove implements Move {
  private final Move.Context context;
  private final int[] variables;

  SwapMove(Move.Context context) {
    this.context = context;
    Space space = context.space();
    variables = space.plainVariables().filter(v -> v < space.dimensions()).toArray();
  }

  @Override
  public boolean applies() {
    return variables.length > 2 && context.search().constrained();
  }

  @Override
  public Point make(MatingPool pool, Trial trial) {
    Point parent = pool.parent();
    trial.copy(parent);
    int one = draw();
    for (int tries = 0; tries < 2 * variables.length; tries++) {
      int other = draw();
      if (parent.position[one] != parent.position[other]) {
        trial.position[one] = parent.position[other];
        trial.position[other] = parent.position[one];
        break;
      }
    }
    return parent;
  }

  private int draw() {
    return variables[context.random().nextInt(variables.length)];
  }
}

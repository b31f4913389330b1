package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;

/**
 * Exchanges the values of two variables: one in for one out. That keeps a count or a sum of like
 * variables, and gets past two changes of which each alone is a loss. Numbers are swapped only
 * under constraints, where they may have a sum to keep.
 */
final class SwapMove implements Move {
  private final Move.Context context;
  private final int[] variables;

  SwapMove(Move.Context context) {
    this.context = context;
    Space space = context.space();
    variables =
        space
            .plainVariables()
            .filter(v -> v >= space.dimensions() || context.search().constrained())
            .toArray();
  }

  @Override
  public boolean applies() {
    return variables.length > 2;
  }

  @Override
  public Point make(MatingPool pool, Trial trial) {
    Point parent = pool.parent();
    trial.copy(parent);
    int one = draw();
    for (int tries = 0; tries < 2 * variables.length; tries++) {
      int other = draw();
      int shift = parent.position.length;
      if (one < shift && other < shift && parent.position[one] != parent.position[other]) {
        trial.position[one] = parent.position[other];
        trial.position[other] = parent.position[one];
        break;
      }
      if (one >= shift && other >= shift && canSwap(parent.choices, one - shift, other - shift)) {
        trial.choices[one - shift] = parent.choices[other - shift];
        trial.choices[other - shift] = parent.choices[one - shift];
        break;
      }
    }
    return parent;
  }

  private boolean canSwap(int[] choices, int one, int other) {
    return choices[one] != choices[other]
        && context.space().optionCount(one) == context.space().optionCount(other);
  }

  private int draw() {
    return variables[context.random().nextInt(variables.length)];
  }
}

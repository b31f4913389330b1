package io.github.moeadray.core.search.population;

import io.github.moeadray.Variation;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;

/** Follows a curved set of optima by differential evolution. */
record DifferenceMove(Variation step, Move.Context context) implements Move {
  // With a crossover rate of 1, as in MOEA/D-DE (Li and Zhang, 2009): the step needs no axes.
  private static final double SCALE = 0.5;

  DifferenceMove(Move.Context context) {
    this(Variation.differentialEvolution(SCALE, 1), context);
  }

  @Override
  public boolean applies() {
    return context.space().dimensions() > 0;
  }

  @Override
  public Point make(MatingPool pool, Trial trial) {
    return context.recombine(step, pool, trial);
  }
}

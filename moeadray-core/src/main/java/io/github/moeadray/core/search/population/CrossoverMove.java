package io.github.moeadray.core.search.population;

import io.github.moeadray.Variation;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;

/** Combines what two members found apart, by simulated binary crossover. */
record CrossoverMove(Variation sbx, Move.Context context) implements Move {
  // So high an index mostly swaps values, and leaves steps to the other moves.
  private static final double INDEX = 100;
  // What one member finds late, such as a narrow basin, reaches the others by no other move.
  private static final double STANDING_CREDIT = 0.01;

  CrossoverMove(Move.Context context) {
    this(Variation.sbx(1, INDEX), context);
  }

  @Override
  public boolean applies() {
    return context.space().hasPlainVariable() || !context.space().isStructured();
  }

  @Override
  public double standingCredit() {
    return STANDING_CREDIT;
  }

  @Override
  public Point make(MatingPool pool, Trial trial) {
    Point first = pool.drawBesides(pool.parent(), context.random());
    Point second = pool.drawBesides(first, context.random());
    context.breeder().recombine(sbx, pool.parent(), first, second, trial);
    context.mutation().apply(trial);
    return pool.parent();
  }
}

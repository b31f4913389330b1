package io.github.moeadray.core.search.population;

import io.github.moeadray.Variation;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;

/** The user's own variation, applied as the published algorithms apply it. */
record VariationMove(Variation variation, Move.Context context) implements Move {
  @Override
  public Point make(MatingPool pool, Trial trial) {
    Point first = pool.drawBesides(pool.parent(), context.random());
    Point second = pool.drawBesides(first, context.random());
    context.breeder().breed(variation, pool.parent(), first, second, trial);
    return pool.parent();
  }
}

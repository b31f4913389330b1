package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;

/**
 * Fills the front between two neighbours. Where both are optimal and the optima lie on a smooth
 * curve, so is the point between them, which no move with a random part would hit.
 */
record InterpolationMove(Move.Context context) implements Move {
  // Its children mostly improve the archive alone, so it takes over once the members only polish.
  private static final double STANDING_CREDIT = 0.02;
  // A third of the children lie on the far side of the parent, which extends the ends.
  private static final double BEYOND = 0.5;

  @Override
  public boolean applies() {
    return context.space().dimensions() > 0;
  }

  @Override
  public double standingCredit() {
    return STANDING_CREDIT;
  }

  @Override
  public Point make(MatingPool pool, Trial trial) {
    Point parent = pool.parent();
    Point mate = pool.drawAdjacent(context.random());
    trial.copy(parent);
    double share = (1 + BEYOND) * context.random().nextDouble() - BEYOND;
    for (int i = 0; i < trial.position.length; i++) {
      trial.position[i] += share * (mate.position[i] - parent.position[i]);
    }
    return parent;
  }
}

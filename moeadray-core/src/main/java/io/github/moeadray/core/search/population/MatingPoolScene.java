package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.search.MemberScene;
import io.github.moeadray.core.search.Normalization;
import java.util.random.RandomGenerator;

/**
 * What a walk sees: its source and the mating pool, valued in the normalization that it began in.
 */
final class MatingPoolScene extends MemberScene {
  private final MatingPool pool;
  private final Normalization normalization;

  MatingPoolScene(MatingPool pool, RandomGenerator random) {
    super(pool.parent(), pool.population().value(pool.subproblem()), random);
    this.pool = pool;
    normalization = pool.population().normalization();
  }

  @Override
  public int neighbours() {
    return pool.size();
  }

  @Override
  protected Point member(int index) {
    return pool.mate(index);
  }

  @Override
  protected double value(double[] objectives, double violation) {
    Population population = pool.population();
    if (population.counted(violation) > population.counted(origin.violation)) {
      return Double.POSITIVE_INFINITY;
    }
    double[] normalized = new double[objectives.length];
    normalization.normalize(objectives, normalized);
    return population.directions.value(pool.subproblem(), normalized);
  }
}

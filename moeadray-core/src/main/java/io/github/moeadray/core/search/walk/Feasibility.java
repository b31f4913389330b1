package io.github.moeadray.core.search.walk;

/**
 * The aim until something is feasible: the violation alone. The walk is cold and crosses plateaus
 * by ties. Once it has stalled, it is warmed a little and cooled again, in ever longer cycles.
 */
final class Feasibility implements Aim {
  // In evaluations for each variable.
  private static final int CYCLE = 20;
  private static final double CYCLE_GROWTH = 1.5;
  // In typical changes of a constraint.
  private static final double WARMEST = 0.15;
  private static final double ROUNDING = 1e-6;

  private final Terrain terrain;
  private double cycle;
  private double[] best;
  private double stalled;
  private boolean warmed;

  Feasibility(Terrain terrain, double[] start) {
    this.terrain = terrain;
    cycle = CYCLE * (double) terrain.context.space().variableCount();
    best = start.clone();
  }

  @Override
  public double value(double[] y) {
    return terrain.responses.violation(y);
  }

  /** Returns whether some outputs violate less than all that the walk has stood at. */
  boolean isBest(double[] y) {
    return value(y) < value(best) - ROUNDING;
  }

  @Override
  public double drawAllowance() {
    return ROUNDING + (warmed ? WARMEST * (1 - stalled / cycle) * terrain.exponential() : 0);
  }

  @Override
  public boolean isProgress(double rise) {
    return rise < ROUNDING;
  }

  @Override
  public void advance(double time, double[] y) {
    stalled += time;
    if (isBest(y)) {
      best = y.clone();
      stalled = warmed ? stalled : 0;
    }
    if (stalled >= cycle) {
      warmed = true;
      stalled = 0;
      cycle *= CYCLE_GROWTH;
    }
  }

  @Override
  public int firstOutput() {
    return terrain.responses.objectives;
  }

  @Override
  public boolean isOver() {
    return terrain.context.archive().size() > 0;
  }
}

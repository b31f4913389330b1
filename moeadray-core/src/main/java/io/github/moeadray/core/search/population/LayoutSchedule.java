package io.github.moeadray.core.search.population;

import io.github.moeadray.core.search.SearchContext;

/**
 * Decides when a population that is still gaining gets a new {@link DirectionLayout} of the same
 * size. The {@link GrowthSchedule} waits for a stall, which is too late in two cases: the region
 * aimed at moves as the front advances, and with many objectives the first directions miss the
 * middle of the front.
 */
final class LayoutSchedule {
  // The region moves quickly at first, and later ever less.
  private static final int LEAST_GENERATIONS_PER_AIM = 4;
  private static final double GROWTH_PER_AIM = 0.1;

  // The first directions converge better, so they get a good while, and each later layout too.
  private static final int GENERATIONS_BEFORE_MIDDLE = 300;
  private static final double GROWTH_PER_LAYOUT = 0.5;

  private final boolean aimed;
  private final boolean many;
  private long next;

  LayoutSchedule(SearchContext context) {
    aimed = context.options().aim() != null;
    many = EvenDirections.isMany(context.objectiveCount());
  }

  /** Returns whether a layout is due after so many evaluations; if so, the wait starts anew. */
  boolean isDue(long told, long size) {
    if (told < next || !(aimed || (many && told >= GENERATIONS_BEFORE_MIDDLE * size))) {
      return false;
    }
    double growth = aimed ? GROWTH_PER_AIM : GROWTH_PER_LAYOUT;
    next = told + Math.max(LEAST_GENERATIONS_PER_AIM * size, (long) (growth * told));
    return true;
  }
}

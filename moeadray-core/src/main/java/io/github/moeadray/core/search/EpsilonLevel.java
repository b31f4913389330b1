package io.github.moeadray.core.search;

import io.github.moeadray.core.problem.space.Point;
import java.util.List;

/**
 * A violation that is overlooked early in a run and shrinks to 0, after Takahama and Sakai's
 * ε-constrained method. Without it, a population collapses onto the first feasible designs of a
 * thin region, such as an equality's. It is always 0 if a fifth of the first points are feasible.
 */
public final class EpsilonLevel {
  // Takahama and Sakai's own choice: the first level admits a fifth of the first points.
  private static final int OVERLOOKED_ONE_IN = 5;
  // A long run need not wait half its budget for a feasible population.
  private static final long MOST_GENERATIONS = 100;

  private final SearchContext context;
  private final double horizon;
  private double first;
  private double level;

  /** Makes a tolerance that lasts half of the budget, or 100 generations' evaluations if less. */
  public EpsilonLevel(SearchContext context) {
    this.context = context;
    horizon =
        Math.min(
            context.budget().orElse(Long.MAX_VALUE) / 2,
            MOST_GENERATIONS * context.options().populationSize());
  }

  /** Sets the first level from the points that a search starts from; {@link #shrink} applies it. */
  public void start(List<Point> known) {
    if (context.constrained()) {
      first =
          known.stream()
              .mapToDouble(point -> point.violation)
              .sorted()
              .toArray()[known.size() / OVERLOOKED_ONE_IN];
    }
  }

  /** Lowers the level to suit the evaluations so far, and returns whether it changed. */
  public boolean shrink() {
    double before = level;
    double left = Math.max(0, 1 - context.evaluations().getAsLong() / Math.max(1, horizon));
    level = first * left * left * left * left;
    return level != before;
  }

  /** Returns the largest violation that counts as none for now. */
  public double level() {
    return level;
  }
}

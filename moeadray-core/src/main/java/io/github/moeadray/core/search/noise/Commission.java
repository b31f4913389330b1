package io.github.moeadray.core.search.noise;

import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.SearchContext;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/** What the parts of a {@link NoisySearch} share. */
record Commission(
    SearchContext context,
    Ledger ledger,
    Pace pace,
    Function<SearchContext, LeadSearch> onMeans,
    Function<SearchContext, LeadSearch> onModels) {
  private static final int NEW_DESIGN_TRIES = 24;

  /**
   * Returns the context of a search whose outcomes and archive are the caller's, not the engine's.
   */
  SearchContext lend(Archive archive, LongSupplier evaluations) {
    return new SearchContext(
        context.options(),
        context.space(),
        context.objectiveCount(),
        context.constraints(),
        context.random(),
        archive,
        evaluations,
        OptionalLong.empty(),
        trial -> false,
        context.cancellation());
  }

  /** Returns up to so many of some points, as {@link Ranking} picks them. */
  List<Point> best(List<Point> points, int size) {
    return Ranking.best(points, point -> point, size, context.options().aim());
  }

  /** Returns up to so many of the ledger's best designs. */
  List<Estimate> best(int size) {
    return ledger.best(size, context.options().aim());
  }

  /**
   * Repairs a trial and moves it off known designs; returns false if it finds no other. The engine
   * lets any noisy design be repeated, though only some deserve it.
   */
  boolean avoid(Predicate<Trial> known, Trial trial) {
    Space space = context.space();
    RandomGenerator random = context.random();
    space.repair(trial, random);
    for (int tries = 0; known.test(trial); tries++) {
      if (tries == NEW_DESIGN_TRIES) {
        return false;
      }
      space.step(trial, space.drawVariable(trial.choices, random), random);
    }
    return true;
  }
}

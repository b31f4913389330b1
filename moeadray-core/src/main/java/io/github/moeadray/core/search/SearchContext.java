package io.github.moeadray.core.search;

import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.problem.space.Constraints;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.support.check.Cancellation;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * What a run lends its search.
 *
 * @param archive to read only; the engine fills it
 * @param evaluations the run's count so far
 * @param budget the evaluations that the run will not exceed, if known
 * @param isVisited whether the engine would move a design, since it has been proposed before
 * @param cancellation to check in any loop that may take long
 */
public record SearchContext(
    SearchOptions options,
    Space space,
    int objectiveCount,
    Constraints constraints,
    RandomGenerator random,
    Archive archive,
    LongSupplier evaluations,
    OptionalLong budget,
    Predicate<Trial> isVisited,
    Cancellation cancellation) {
  /** Returns the context of a search within this run, with its own archive and count. */
  public SearchContext within(Archive ownArchive, LongSupplier ownEvaluations) {
    return new SearchContext(
        options,
        space,
        objectiveCount,
        constraints,
        random,
        ownArchive,
        ownEvaluations,
        OptionalLong.empty(),
        isVisited,
        cancellation);
  }

  /** Returns this context as if the problem had no constraint. */
  public SearchContext unconstrained() {
    return new SearchContext(
        options,
        space,
        objectiveCount,
        Constraints.none(),
        random,
        archive,
        evaluations,
        budget,
        isVisited,
        cancellation);
  }

  /** Returns whether the problem has constraints. */
  public boolean constrained() {
    return constraints.count() > 0;
  }
}

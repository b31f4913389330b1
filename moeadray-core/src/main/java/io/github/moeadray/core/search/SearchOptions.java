package io.github.moeadray.core.search;

import io.github.moeadray.Algorithm;
import io.github.moeadray.LocalSearch;
import io.github.moeadray.Scalarizer;
import io.github.moeadray.Variation;
import io.github.moeadray.core.pareto.selection.Aspiration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The checked options that shape a search. Null means that the user left it to the algorithm.
 * Weights sum to 1, one per member of the population, and are shared between runs.
 *
 * @param fillsBatches whether the user set the batch size or chose an asynchronous run, and so
 *     expects every worker to get a candidate
 */
public record SearchOptions(
    Algorithm algorithm,
    int populationSize,
    boolean fillsBatches,
    @Nullable Scalarizer scalarizer,
    @Nullable Variation variation,
    @Nullable LocalSearch localSearch,
    @Nullable List<double[]> weights,
    @Nullable Integer neighbourhoodSize,
    @Nullable Aspiration aim,
    Phase phase) {

  /** Returns whether an algorithm runs the default's moves, alone or beside the models. */
  public static boolean isAdaptive(Algorithm algorithm) {
    return algorithm == Algorithm.ADAPTIVE || algorithm == Algorithm.SURROGATE;
  }

  /** The options of the local-search phase that follows a generation in the paper's algorithms. */
  public record Phase(
      @Nullable Double rate,
      @Nullable Integer budget,
      @Nullable Scalarizer scalarizer,
      @Nullable Integer replacements,
      LocalSearch.@Nullable Scope scope,
      @Nullable Double separation) {}
}

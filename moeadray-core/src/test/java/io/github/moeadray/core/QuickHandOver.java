package io.github.moeadray.core;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Optimizer;
import io.github.moeadray.core.run.engine.Searches;
import io.github.moeadray.core.search.Search;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.surrogate.SurrogateSearch;
import java.util.function.Function;

/**
 * Keeps the tests of every algorithm quick. Under {@code SURROGATE} their thousands of evaluations
 * still pass through the sample, the models and the hand-over, but the models stop early. Their
 * full span has tests of its own.
 */
public final class QuickHandOver {
  private static final int SPAN = 24;

  private QuickHandOver() {}

  public static Optimizer.Builder of(Optimizer.Builder builder) {
    return withSearch(
        builder,
        context ->
            context.options().algorithm() == Algorithm.SURROGATE
                ? new SurrogateSearch(context, Searches::adaptive, SPAN)
                : Searches.create(context));
  }

  /** Makes the builder's runs take their searches from a factory. */
  public static Optimizer.Builder withSearch(
      Optimizer.Builder builder, Function<SearchContext, Search> searches) {
    ((OptimizerBuilder) builder).options.searches = searches;
    return builder;
  }
}

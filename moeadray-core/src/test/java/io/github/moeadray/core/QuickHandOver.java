package io.github.moeadray.core;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Optimizer;
import io.github.moeadray.core.run.engine.Searches;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.population.PopulationParts;
import io.github.moeadray.core.search.surrogate.ModelSearch;
import java.util.List;
import java.util.function.Function;

/**
 * Keeps the tests of every algorithm quick. Under {@code SURROGATE} their thousands of evaluations
 * still pass through the sample and the models, but the models retire early. Their full span has
 * tests of its own.
 */
public final class QuickHandOver {
  private static final int SPAN = 24;

  private QuickHandOver() {}

  public static Optimizer.Builder of(Optimizer.Builder builder) {
    return withSearch(builder, context -> search(context, SPAN));
  }

  /** Returns the search of the context's algorithm, with any models retiring after a span. */
  public static LeadSearch search(SearchContext context, int span) {
    if (context.options().algorithm() != Algorithm.SURROGATE) {
      return Searches.create(context);
    }
    var members = Searches.members(context.options());
    members.put("models", commons -> List.of(new ModelSearch(commons, span)));
    return Searches.portfolio(context, PopulationParts.of(context.options()), members);
  }

  /** Makes the builder's runs take their searches from a factory. */
  public static Optimizer.Builder withSearch(
      Optimizer.Builder builder, Function<SearchContext, LeadSearch> searches) {
    ((OptimizerBuilder) builder).options.searches = searches;
    return builder;
  }
}

package io.github.moeadray.core.run.engine;

import io.github.moeadray.core.search.Search;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.moead.MoeadSearch;
import io.github.moeadray.core.search.nsga2.Nsga2Search;
import io.github.moeadray.core.search.population.AdaptiveParts;
import io.github.moeadray.core.search.population.AdaptiveSearch;
import io.github.moeadray.core.search.surrogate.SurrogateSearch;

/** Maps each algorithm to its search. */
public final class Searches {
  private Searches() {}

  /** Returns a new search by the algorithm in the options. */
  public static Search create(SearchContext context) {
    return switch (context.options().algorithm()) {
      case ADAPTIVE -> adaptive(context);
      case SURROGATE -> new SurrogateSearch(context, Searches::adaptive);
      case MOEAD, MOEAD_RAY, MOEAD_SIMPLEX -> new MoeadSearch(context);
      case NSGA_II -> new Nsga2Search(context);
    };
  }

  /** Returns a new search by the default algorithm. */
  public static Search adaptive(SearchContext context) {
    return new AdaptiveSearch(context, AdaptiveParts.of(context.options()));
  }
}

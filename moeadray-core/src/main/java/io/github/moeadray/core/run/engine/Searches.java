package io.github.moeadray.core.run.engine;

import com.google.common.collect.Maps;
import io.github.moeadray.Algorithm;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.SearchOptions;
import io.github.moeadray.core.search.learning.LinearLearning;
import io.github.moeadray.core.search.moead.MoeadSearch;
import io.github.moeadray.core.search.noise.Ledger;
import io.github.moeadray.core.search.noise.NoisySearch;
import io.github.moeadray.core.search.nsga2.Nsga2Search;
import io.github.moeadray.core.search.population.PopulationParts;
import io.github.moeadray.core.search.population.PopulationSearch;
import io.github.moeadray.core.search.portfolio.Commons;
import io.github.moeadray.core.search.portfolio.Portfolio;
import io.github.moeadray.core.search.portfolio.PortfolioMember;
import io.github.moeadray.core.search.portfolio.Scout;
import io.github.moeadray.core.search.restart.FreshStarts;
import io.github.moeadray.core.search.solver.LocalSolver;
import io.github.moeadray.core.search.surrogate.ModelSearch;
import io.github.moeadray.core.search.walk.PassFailSearch;
import io.github.moeadray.core.search.walk.WalkSearch;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;

/** Maps each algorithm to its search. */
public final class Searches {
  private Searches() {}

  /** Makes a portfolio, as {@link #portfolio} does. The ablation's leaves a part out. */
  @FunctionalInterface
  public interface Assembler {
    /** Returns a new portfolio of a population with these parts, and of these members. */
    LeadSearch assemble(
        SearchContext context,
        PopulationParts parts,
        Map<String, Function<Commons, List<PortfolioMember>>> members);
  }

  /** Returns a new search by the algorithm in the options. */
  public static LeadSearch create(SearchContext context) {
    SearchOptions options = context.options();
    return switch (options.algorithm()) {
      case ADAPTIVE, SURROGATE -> adaptive(context, Searches::portfolio);
      case MOEAD, MOEAD_RAY, MOEAD_SIMPLEX -> new MoeadSearch(context);
      case NSGA_II -> new Nsga2Search(context);
    };
  }

  /**
   * Returns a new search of a noisy problem, given the evaluations that its run is likely to make.
   */
  public static LeadSearch noisy(SearchContext context, Ledger ledger, LongSupplier forecast) {
    PopulationParts parts = PopulationParts.of(context.options());
    var members = members(context.options());
    // Walks and the solver trust small differences between values, as only a model allows.
    return new NoisySearch(
        context,
        ledger,
        forecast,
        portfolio(context, parts, Maps.filterKeys(members, "models"::equals)),
        lent -> portfolio(lent, parts, Map.of()),
        lent -> portfolio(lent, parts, Maps.filterKeys(members, "solver"::equals)));
  }

  /** Returns a new default search. The assembler makes its portfolio, and those within it. */
  public static LeadSearch adaptive(SearchContext context, Assembler assembler) {
    SearchOptions options = context.options();
    return assembler.assemble(context, PopulationParts.of(options), members(options, assembler));
  }

  /** Returns the searches beside the population, by name, in a new map. */
  public static Map<String, Function<Commons, List<PortfolioMember>>> members(
      SearchOptions options) {
    return members(options, Searches::portfolio);
  }

  private static Map<String, Function<Commons, List<PortfolioMember>>> members(
      SearchOptions options, Assembler assembler) {
    Map<String, Function<Commons, List<PortfolioMember>>> members = new LinkedHashMap<>();
    if (options.algorithm() == Algorithm.SURROGATE) {
      members.put("models", commons -> List.of(new ModelSearch(commons, ModelSearch.MOST_SPAN)));
    }
    // A user's variation replaces our own ways of making candidates.
    if (options.variation() == null) {
      members.put("solver", LocalSolver::of);
      members.put("walks", WalkSearch::of);
      members.put("pass-fail", PassFailSearch::of);
    }
    Function<SearchContext, LeadSearch> inner = lent -> inner(lent, assembler);
    members.put("scout", commons -> Scout.of(commons, inner));
    members.put("fresh-starts", commons -> List.of(new FreshStarts(commons, inner)));
    return members;
  }

  /** Returns a search within the run: the default, without the models or further such searches. */
  private static LeadSearch inner(SearchContext context, Assembler assembler) {
    var members = members(context.options());
    members.keySet().removeAll(List.of("models", "scout", "fresh-starts"));
    return assembler.assemble(context, PopulationParts.of(context.options()), members);
  }

  /** Returns a new portfolio of a population with these parts, and of these members. */
  public static LeadSearch portfolio(
      SearchContext context,
      PopulationParts parts,
      Map<String, Function<Commons, List<PortfolioMember>>> members) {
    var linear =
        new LinearLearning(
            context.space(), context.constraints(), context.random(), context.cancellation());
    return new Portfolio(
        context, new PopulationSearch(context, parts, linear), linear, members.values());
  }
}

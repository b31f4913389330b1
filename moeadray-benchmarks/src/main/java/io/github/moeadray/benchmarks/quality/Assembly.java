package io.github.moeadray.benchmarks.quality;

import com.google.common.base.CaseFormat;
import com.google.common.reflect.Reflection;
import io.github.moeadray.Optimizer;
import io.github.moeadray.core.problem.space.Constraints;
import io.github.moeadray.core.problem.space.Scoring;
import io.github.moeadray.core.run.driver.ConfiguredOptimizer;
import io.github.moeadray.core.run.engine.Searches;
import io.github.moeadray.core.run.engine.Settings;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.learning.LinearLearning;
import io.github.moeadray.core.search.population.Move;
import io.github.moeadray.core.search.population.PopulationParts;
import io.github.moeadray.core.search.population.PopulationSearch;
import io.github.moeadray.core.search.portfolio.Commons;
import io.github.moeadray.core.search.portfolio.Portfolio;
import io.github.moeadray.core.search.portfolio.PortfolioMember;
import io.github.moeadray.problems.Problems;
import java.lang.reflect.InvocationTargetException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Assembles the default search of one run without one part, which the API has no option for, and
 * counts the candidates that each part makes. Moves and members are found as the core offers them,
 * so a new one needs no line here. A move is named as in {@link PopulationParts}, and a member
 * after its class.
 */
final class Assembly {
  /** The count of a part that was at work, but makes no candidates that can be told apart. */
  static final long UNCOUNTED = -1;

  private final @Nullable String without;
  private final Map<String, Long> uses = new LinkedHashMap<>();

  /** Takes the name of the part to leave out, or null for the whole default. */
  Assembly(@Nullable String without) {
    this.without = without;
  }

  /** Returns each part that the run has met, with the candidates that it made. */
  Map<String, Long> uses() {
    return uses;
  }

  /** Returns an optimizer like the given one, with this assembly's search. */
  Optimizer applyTo(Optimizer optimizer) {
    var configured = (ConfiguredOptimizer) optimizer;
    Settings given = configured.settings();
    return new ConfiguredOptimizer(
        new Settings(
            given.encoding(),
            given.search(),
            context -> Searches.adaptive(context, this::assemble),
            given.termination(),
            given.failurePolicy(),
            given.listeners(),
            given.starts(),
            given.batchSize(),
            given.sampleBatchSize(),
            given.archiveCapacity(),
            given.reuse(),
            given.logCapacity(),
            given.asynchronous()),
        configured.execution());
  }

  private LeadSearch assemble(
      SearchContext context,
      PopulationParts whole,
      Map<String, Function<Commons, List<PortfolioMember>>> members) {
    Constraints learnt =
        context.constrained() && !keeps("linear-learning")
            ? new Scoring(Problems.byName("ZDT1")).constraints() // It has none.
            : context.constraints();
    var linear =
        new LinearLearning(context.space(), learnt, context.random(), context.cancellation());
    return new Portfolio(
        context,
        new PopulationSearch(context, parts(whole, context), linear),
        linear,
        members.values().stream().map(this::members).toList());
  }

  private PopulationParts parts(PopulationParts whole, SearchContext context) {
    Map<String, Function<Move.Context, Move>> moves = new LinkedHashMap<>();
    whole
        .moves()
        .forEach(
            (name, move) -> {
              if (!name.equals(without)) {
                moves.put(name, shared -> counted(name, Move.class, move.apply(shared), "make"));
              }
            });
    return new PopulationParts(
        moves,
        keeps("operator-selection") ? whole.evenMoveShare() : 1,
        keeps("resource-allocation") ? whole.tournament() : 1,
        keeps("extremes") ? whole.extremeShare() : 0,
        keeps("normalization") ? whole.unit() : range -> 1,
        keeps("small-start") ? whole.leastStartSize() : context.options().populationSize(),
        keeps("weight-adaptation") ? whole.adaptation() : (stalled, adapted) -> stalled,
        context.constrained() && keeps("relaxed-population")
            ? whole.relaxation()
            : start -> Optional.empty());
  }

  private Function<Commons, List<PortfolioMember>> members(
      Function<Commons, List<PortfolioMember>> factory) {
    return commons ->
        factory.apply(commons).stream()
            .filter(member -> !nameOf(member).equals(without))
            .map(member -> counted(nameOf(member), PortfolioMember.class, member, "ask"))
            .toList();
  }

  private static String nameOf(PortfolioMember member) {
    return CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_HYPHEN, member.getClass().getSimpleName());
  }

  private boolean keeps(String name) {
    uses.put(name, UNCOUNTED);
    return !name.equals(without);
  }

  /** A proxy, unlike a written wrapper, cannot miss a default method that is added later. */
  private <T> T counted(String name, Class<T> type, T part, String proposing) {
    uses.putIfAbsent(name, 0L);
    return Reflection.newProxy(
        type,
        (proxy, method, arguments) -> {
          try {
            Object result = method.invoke(part, arguments);
            if (method.getName().equals(proposing)) {
              uses.merge(name, result instanceof Integer count ? count.longValue() : 1L, Long::sum);
            }
            return result;
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        });
  }
}

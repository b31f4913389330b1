package io.github.moeadray.benchmarks.quality;

import io.github.moeadray.Optimizer;
import io.github.moeadray.core.run.driver.ConfiguredOptimizer;
import io.github.moeadray.core.run.engine.Searches;
import io.github.moeadray.core.run.engine.Settings;
import io.github.moeadray.core.search.SearchOptions;
import io.github.moeadray.core.search.population.Move;
import io.github.moeadray.core.search.population.Population;
import io.github.moeadray.core.search.population.PopulationParts;
import io.github.moeadray.core.search.population.RelaxedPopulation;
import io.github.moeadray.core.search.portfolio.Commons;
import io.github.moeadray.core.search.portfolio.PortfolioMember;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/** Assembles the default search from fewer parts, for the ablation. The API has no such option. */
final class Assembly {
  final Map<String, Function<Move.Context, Move>> moves;
  final Map<String, Function<Commons, List<PortfolioMember>>> members;
  double evenMoveShare;
  int tournament;
  double extremeShare;
  int mostNewBounds;
  DoubleUnaryOperator unit;
  int leastStartSize;
  BiFunction<Population, Supplier<Population>, Population> adaptation;
  Function<Supplier<RelaxedPopulation>, Optional<RelaxedPopulation>> relaxation;

  private Assembly(SearchOptions options) {
    PopulationParts whole = PopulationParts.of(options);
    members = Searches.members(options);
    moves = new LinkedHashMap<>(whole.moves());
    evenMoveShare = whole.evenMoveShare();
    tournament = whole.tournament();
    extremeShare = whole.extremeShare();
    mostNewBounds = whole.mostNewBounds();
    unit = whole.unit();
    leastStartSize = whole.leastStartSize();
    adaptation = whole.adaptation();
    relaxation = whole.relaxation();
  }

  /** Returns an optimizer like the given one, whose search has the changed parts. */
  static Optimizer of(Optimizer optimizer, Consumer<Assembly> change) {
    var configured = (ConfiguredOptimizer) optimizer;
    Settings given = configured.settings();
    var assembly = new Assembly(given.search());
    change.accept(assembly);
    PopulationParts parts = assembly.parts();
    return new ConfiguredOptimizer(
        new Settings(
            given.encoding(),
            given.search(),
            context -> Searches.portfolio(context, parts, assembly.members),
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

  void removeMove(String name) {
    if (moves.remove(name) == null) {
      throw new IllegalArgumentException(
          "No move is named " + name + "; use one of " + moves.keySet());
    }
  }

  private PopulationParts parts() {
    return new PopulationParts(
        moves,
        evenMoveShare,
        tournament,
        extremeShare,
        mostNewBounds,
        unit,
        leastStartSize,
        adaptation,
        relaxation);
  }
}

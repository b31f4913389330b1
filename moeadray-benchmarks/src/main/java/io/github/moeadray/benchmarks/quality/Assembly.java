package io.github.moeadray.benchmarks.quality;

import io.github.moeadray.Optimizer;
import io.github.moeadray.core.run.driver.ConfiguredOptimizer;
import io.github.moeadray.core.run.engine.Settings;
import io.github.moeadray.core.search.population.AdaptiveParts;
import io.github.moeadray.core.search.population.AdaptiveSearch;
import io.github.moeadray.core.search.population.Move;
import io.github.moeadray.core.search.population.Population;
import io.github.moeadray.core.search.population.RelaxedPopulation;
import java.util.LinkedHashMap;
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
  double evenMoveShare;
  int tournament;
  double extremeShare;
  int mostNewBounds;
  DoubleUnaryOperator unit;
  int leastStartSize;
  BiFunction<Population, Supplier<Population>, Population> adaptation;
  Function<Supplier<RelaxedPopulation>, Optional<RelaxedPopulation>> relaxation;

  private Assembly(AdaptiveParts whole) {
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
    var assembly = new Assembly(AdaptiveParts.of(given.search()));
    change.accept(assembly);
    AdaptiveParts parts = assembly.parts();
    return new ConfiguredOptimizer(
        new Settings(
            given.encoding(),
            given.search(),
            context -> new AdaptiveSearch(context, parts),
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

  private AdaptiveParts parts() {
    return new AdaptiveParts(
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

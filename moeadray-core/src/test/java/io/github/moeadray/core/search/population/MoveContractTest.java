package io.github.moeadray.core.search.population;

import static io.github.moeadray.core.search.ContractRun.require;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.LocalSearch;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Variation;
import io.github.moeadray.core.BuiltSettings;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.run.engine.Searches;
import io.github.moeadray.core.search.ContractCase;
import io.github.moeadray.core.search.ContractRun;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.SearchContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every move to the contract of {@link Move}, alone in a population but for a stopgap. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MoveContractTest {
  private int made;

  /** The moves of the default, and those that carry a user's plug-ins. */
  static Stream<Arguments> everyMoveKeepsTheContract() {
    List<UnaryOperator<Optimizer.Builder>> optionSets =
        List.of(b -> b, b -> b.variation(Variation.sbx()).localSearch(LocalSearch.nelderMead()));
    Problem any = Problem.builder("any").real("x", 0, 1).minimize("f").build();
    Map<String, Arguments> moves = new LinkedHashMap<>();
    for (UnaryOperator<Optimizer.Builder> options : optionSets) {
      PopulationParts.of(BuiltSettings.of(any, options).search())
          .moves()
          .keySet()
          .forEach(name -> moves.putIfAbsent(name, Arguments.of(name, options)));
    }
    return moves.values().stream();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void everyMoveKeepsTheContract(String name, UnaryOperator<Optimizer.Builder> options) {
    ContractCase.all().forEach(c -> ContractRun.check(c, options, context -> alone(name, context)));
    assertThat(made).as("its candidates in all cases").isPositive();
  }

  private LeadSearch alone(String name, SearchContext search) {
    PopulationParts parts = PopulationParts.of(search.options());
    Function<Move.Context, Move> factory = parts.moves().get(name);
    parts.moves().clear();
    parts.moves().put(name, context -> new Watched(factory.apply(context), context));
    parts.moves().put("stopgap", MoveContractTest::stopgap);
    return Searches.portfolio(search, parts, Map.of());
  }

  /** Serves where the move under test does not apply, or is not ready. */
  private static Move stopgap(Move.Context context) {
    return (pool, trial) -> {
      context.space().sample(trial, context.random());
      return pool.parent();
    };
  }

  /** Checks what a move gives before the population repairs it. */
  private final class Watched implements Move {
    private final Move move;
    private final Move.Context context;

    Watched(Move move, Move.Context context) {
      this.move = move;
      this.context = context;
    }

    @Override
    public Point make(MatingPool pool, Trial trial) {
      Point parent = move.make(pool, trial);
      made++;
      ContractRun.requireWritten(context.space(), trial);
      return parent;
    }

    @Override
    public boolean applies() {
      return move.applies();
    }

    @Override
    public double standingCredit() {
      require(isCredit(move.standingCredit()), "The standing credit is negative or not finite");
      // Far above any that is earned, so that the stopgap gets its even share alone.
      return 1000;
    }

    @Override
    public boolean isReady() {
      return move.isReady();
    }

    @Override
    public double observe(Trial trial, double credit) {
      double booked = move.observe(trial, credit);
      require(isCredit(booked), "The credit is negative or not finite");
      return booked;
    }

    @Override
    public void learn(Supplier<Point> evaluated) {
      move.learn(evaluated);
    }
  }

  private static boolean isCredit(double credit) {
    return credit >= 0 && Double.isFinite(credit);
  }
}

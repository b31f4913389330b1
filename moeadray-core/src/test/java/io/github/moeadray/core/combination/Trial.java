package io.github.moeadray.core.combination;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A run that has ended.
 *
 * @param paid what the function itself saw, after what the journal held at the start
 */
record Trial(Combination combination, Result result, List<Evaluated> paid) {
  /** Runs a combination. The only errors that it accepts are those that the manual foresees. */
  static Trial run(
      Combination combination,
      Driver driver,
      Simulator simulator,
      UnaryOperator<Optimizer.Builder> change) {
    Result result;
    try {
      result =
          driver.run(
              change.apply(combination.optimizer(simulator)), simulator, combination.options);
    } catch (OptimizationException e) {
      result = e.result();
      boolean nothingWorked =
          !simulator.paid().isEmpty() && simulator.paid().stream().allMatch(Evaluated::failed);
      if (!nothingWorked && !(e.getCause() instanceof Simulator.Crash)) {
        throw e;
      }
    }
    return new Trial(combination, result, simulator.paid());
  }

  /** Runs a combination without a journal. */
  static Trial run(Combination combination, Driver driver) {
    return run(combination, driver, new Simulator(combination, List.of()), builder -> builder);
  }

  /** An evaluation that throws while the run is being cancelled does not count. */
  Trial withoutUncountedThrows() {
    Multiset<Evaluated> logged = HashMultiset.create(Evaluated.of(result.log()));
    List<Evaluated> counted = new ArrayList<>(paid);
    counted.removeIf(
        call ->
            !logged.remove(call)
                && call.failed()
                && combination.failures.throwsAt(call.design(), true));
    return new Trial(combination, result, counted);
  }

  /** Returns the reused evaluations, and then the paid ones. */
  List<Evaluated> known() {
    return Stream.concat(combination.reused.stream(), paid.stream()).toList();
  }

  /** Returns whether the run ended on failures that its journal may forget. */
  boolean endedInDoubt() {
    List<Evaluated> log = Evaluated.of(result.log());
    return log.size() >= RunPromises.SHORTEST_OUTAGE
        && log.subList(log.size() - RunPromises.SHORTEST_OUTAGE, log.size()).stream()
            .allMatch(Evaluated::failed);
  }

  void assertSameAs(Trial expected, String promise) {
    Result other = expected.result;
    assertThat(Evaluated.of(result.log()))
        .as("%s: log", promise)
        .isEqualTo(Evaluated.of(other.log()));
    assertThat(ids(result.log())).as("%s: ids", promise).isEqualTo(ids(other.log()));
    assertThat(result.stopReason()).as("%s: stop reason", promise).isEqualTo(other.stopReason());
    assertThat(result.generations()).as("%s: generations", promise).isEqualTo(other.generations());
    assertThat(Evaluated.of(result.archive()))
        .as("%s: archive", promise)
        .isEqualTo(Evaluated.of(other.archive()));
    assertThat(Evaluated.of(result.front()))
        .as("%s: front", promise)
        .isEqualTo(Evaluated.of(other.front()));
    assertThat(Evaluated.of(result.population()))
        .as("%s: population", promise)
        .isEqualTo(Evaluated.of(other.population()));
  }

  private static List<Long> ids(EvaluationLog log) {
    return log.stream().map(EvaluationLog.Entry::id).toList();
  }
}

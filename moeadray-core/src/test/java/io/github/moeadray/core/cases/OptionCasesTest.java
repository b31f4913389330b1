package io.github.moeadray.core.cases;

import static io.github.moeadray.core.cases.Cases.assertRefused;
import static io.github.moeadray.core.cases.Cases.curve;
import static io.github.moeadray.core.cases.Cases.curveVariables;
import static io.github.moeadray.core.cases.Cases.optimizer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import io.github.moeadray.Algorithm;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.LocalSearch;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Scalarizer;
import io.github.moeadray.Solutions;
import io.github.moeadray.Termination;
import io.github.moeadray.Variation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OptionCasesTest {
  private final Optimizer.Builder builder = Optimizer.builder(curve());

  @Test
  void valuesOutOfRangeAreRefused() {
    assertRefused(() -> builder.populationSize(1), "populationSize is 1", "2 to 20000");
    assertRefused(() -> builder.populationSize(20_001), "populationSize is 20001", "2 to 20000");
    assertRefused(() -> builder.neighbourhoodSize(1), "neighbourhoodSize is 1", "use 2 to");
    assertRefused(
        () -> builder.archiveCapacity(10_000_001), "archiveCapacity is 10000001", "to 10000000");
    assertRefused(() -> builder.batchSize(0), "batchSize is 0", "1 to 20000");
    assertRefused(() -> builder.threads(4097), "threads is 4097", "1 to 4096");
    assertRefused(
        () -> builder.evaluationTimeout(Duration.ZERO), "evaluationTimeout is 0 ms", "positive");
    assertRefused(
        () -> builder.localSearchRate(Double.NaN), "localSearchRate is NaN", "0.0 to 1.0");
    assertRefused(() -> builder.localSearchBudget(0), "localSearchBudget is 0", "1 or more");
    assertRefused(
        () -> builder.localSearchReplacements(-1), "localSearchReplacements is -1", "1 or more");
    assertRefused(
        () -> builder.localSearchSeparation(-1), "localSearchSeparation is -1.0", "0 or more");
    assertRefused(() -> FailurePolicy.retry(0), "is 0", "1 to 1000", "skip()");
    assertThatNullPointerException()
        .isThrownBy(() -> builder.termination(null))
        .withMessageContaining("termination");
  }

  @Test
  void badWeightsAreRefused() {
    double[] good = {1, 1};
    assertRefused(() -> builder.weights(good), "weights is 1", "2 to");
    for (double[] bad :
        new double[][] {
          {1}, {1, 1, 1}, {0, 0}, {2, -1}, {1, Double.NaN}, {1, Double.POSITIVE_INFINITY}
        }) {
      assertRefused(
          () -> builder.weights(good, bad),
          "Weight 1 is " + Arrays.toString(bad),
          "give 2 finite numbers");
    }
  }

  @Test
  void optionsThatContradictEachOtherAreRefusedInEitherOrder() {
    assertConflict(
        b -> b.neighbourhoodSize(11), b -> b.populationSize(10), "neighbourhoodSize is 11", "10");
    assertConflict(
        b -> b.archiveCapacity(19), b -> b.populationSize(10), "archiveCapacity is 19", "20");
    assertConflict(
        b -> b.weights(new double[] {1, 0}, new double[] {0, 1}),
        b -> b.populationSize(10),
        "populationSize is 10",
        "2 weights");
    assertConflict(b -> b.threads(2), b -> b.executor(Runnable::run), "threads and executor");
    assertConflict(b -> b.threads(2), b -> b.evaluator(batch -> {}), "threads and evaluator");
    assertConflict(
        b -> b.threads(2), b -> b.algorithm(Algorithm.MOEAD), "threads is 2", "batchSize()");
  }

  @EveryAlgorithm
  void anOptionIsEitherRefusedOrChangesTheRun(Algorithm algorithm) {
    Map<String, UnaryOperator<Optimizer.Builder>> options = new TreeMap<>();
    options.put("scalarizer", b -> b.scalarizer(Scalarizer.weightedSum()));
    options.put("variation", b -> b.variation(Variation.polynomialMutation(5)));
    options.put("localSearch", b -> b.localSearch(LocalSearch.none()));
    options.put(
        "weights",
        b ->
            b.weights(
                IntStream.range(0, 30)
                    .mapToObj(i -> new double[] {i, 90})
                    .toArray(double[][]::new)));
    options.put("neighbourhoodSize", b -> b.neighbourhoodSize(13));

    options.put("localSearchRate", b -> b.localSearchRate(1));
    options.put("localSearchBudget", b -> b.localSearchBudget(3));
    options.put("localSearchScalarizer", b -> b.localSearchScalarizer(Scalarizer.weightedSum()));
    options.put("localSearchReplacements", b -> b.localSearchReplacements(1));
    options.put("localSearchScope", b -> b.localSearchScope(LocalSearch.Scope.SOURCE));
    options.put("localSearchSeparation", b -> b.localSearchSeparation(1));
    Supplier<Optimizer.Builder> plain =
        () -> optimizer(curve(), algorithm, 2500).populationSize(30);
    Solutions unchanged = plain.get().build().run().archive();
    options.forEach(
        (name, option) -> {
          if (isFor(algorithm, name)) {
            assertThat(option.apply(plain.get()).build().run().archive().equals(unchanged))
                .as("%s is ignored", name)
                .isFalse();
          } else {
            assertConflict(
                option,
                b -> b.algorithm(algorithm),
                name + " is ",
                algorithm.name(),
                "leave it unset");
          }
        });
  }

  @EveryAlgorithm
  void batchesAreAsLargeAsAskedAndNoLarger(Algorithm algorithm) {
    List<Integer> sizes = new ArrayList<>();
    optimizer(curve(), algorithm, 1000)
        .batchSize(7)
        .evaluator(
            batch -> {
              sizes.add(batch.candidates().size());
              batch
                  .candidates()
                  .forEach(
                      c ->
                          batch.tell(
                              c.id(), Cases.first(c.variables()), Cases.second(c.variables())));
            })
        .build()
        .run();
    assertThat(Collections.max(sizes)).isEqualTo(7);
    assertThat(sizes).hasSizeLessThan(500);
  }

  @Test
  void sizesThatWouldExhaustMemoryAreRefusedAtOnce() {
    Problem wide = Problem.builder("wide").reals("x", 10_000, 0, 1).minimize("f", x -> 0).build();
    assertRefused(
        () -> Optimizer.builder(wide).populationSize(5001).build(),
        "populationSize is 5001",
        "at most 5000");
    assertRefused(
        () -> Optimizer.builder(wide).batchSize(5001).build(), "batchSize is 5001", "at most 5000");
    assertRefused(
        () -> builder.populationSize(20_000).neighbourhoodSize(2501).build(),
        "neighbourhoodSize is 2501",
        "at most 2500");
  }

  @Test
  void anOptimizerIsUnaffectedByLaterCallsToItsBuilder() {
    Optimizer built = builder.seed(3).termination(Termination.evaluations(200)).build();
    Solutions before = built.run().archive();
    builder
        .seed(4)
        .populationSize(5)
        .startFrom(new double[] {0.5, 0})
        .listener(
            progress -> {
              throw new IllegalStateException("added too late");
            });
    assertThat(built.run().archive()).isEqualTo(before);
  }

  @Test
  void aProblemWithoutFunctionsCannotRunByItself() {
    Optimizer optimizer = Optimizer.builder(curveVariables().minimize("f").build()).build();
    assertThatIllegalStateException()
        .isThrownBy(optimizer::run)
        .withMessageContainingAll("'curve'", "evaluatedBy()", "askTell()");
  }

  /** Restates the Javadoc of each option. */
  private static boolean isFor(Algorithm algorithm, String option) {
    return switch (option) {
      case "variation" -> true;
      case "scalarizer", "weights", "neighbourhoodSize" -> algorithm != Algorithm.NSGA_II;
      case "localSearch" -> algorithm != Algorithm.NSGA_II && algorithm != Algorithm.MOEAD;
      default -> algorithm == Algorithm.MOEAD_RAY || algorithm == Algorithm.MOEAD_SIMPLEX;
    };
  }

  private static void assertConflict(
      UnaryOperator<Optimizer.Builder> one,
      UnaryOperator<Optimizer.Builder> other,
      String... parts) {
    assertRefused(one.apply(other.apply(Optimizer.builder(curve())))::build, parts);
    assertRefused(other.apply(one.apply(Optimizer.builder(curve())))::build, parts);
  }
}

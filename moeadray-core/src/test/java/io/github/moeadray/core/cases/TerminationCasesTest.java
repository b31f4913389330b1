package io.github.moeadray.core.cases;

import static io.github.moeadray.core.cases.Cases.assertCoversCurve;
import static io.github.moeadray.core.cases.Cases.assertRefused;
import static io.github.moeadray.core.cases.Cases.curve;
import static io.github.moeadray.core.cases.Cases.curveVariables;
import static io.github.moeadray.core.cases.Cases.optimizer;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class TerminationCasesTest {
  @EveryAlgorithm
  void theDefaultIsTwoHundredEvaluationsPerMember(Algorithm algorithm) {
    assertThat(
            Optimizer.builder(curve())
                .algorithm(algorithm)
                .seed(1)
                .populationSize(7)
                .build()
                .run()
                .evaluations())
        .isEqualTo(1400);
  }

  @EveryAlgorithm
  void generationsAreCountedExactly(Algorithm algorithm) {
    for (int size : new int[] {5, 50}) {
      Result result =
          optimizer(curve(), algorithm, 1)
              .populationSize(size)
              .termination(Termination.generations(6))
              .build()
              .run();
      assertThat(result.stopReason()).isEqualTo(StopReason.GENERATIONS);
      assertThat(result.generations()).isEqualTo(6);
      assertThat(result.evaluations()).isGreaterThanOrEqualTo(6L * size);
    }
  }

  @EveryAlgorithm
  void theShortestTimeLimitStillGivesAnAnswer(Algorithm algorithm) {
    Result result = run(curve(), algorithm, Termination.time(Duration.ofNanos(1)));
    assertThat(result.stopReason()).isEqualTo(StopReason.TIME);
    assertThat(result.evaluations()).isEqualTo(1);
    assertThat(result.front()).hasSize(1);
  }

  @EveryAlgorithm
  void theLargestLimitsDoNotOverflow(Algorithm algorithm) {
    Termination never =
        Termination.time(Duration.ofSeconds(Long.MAX_VALUE))
            .or(Termination.evaluations(Long.MAX_VALUE));
    Result result =
        run(curve(), algorithm, never.or(Termination.when(p -> p.evaluations() >= 500)));
    assertThat(result.stopReason()).isEqualTo(StopReason.CONDITION);
    assertThat(result.evaluations()).isBetween(500L, 600L);
    assertThat(result.fractionDone().orElseThrow()).isBetween(0.0, 1e-9);
  }

  @EveryAlgorithm
  void aTargetIsMetOnlyByAFeasibleDesign(Algorithm algorithm) {
    Problem problem =
        curveVariables()
            .maximize("sum", x -> x.real(0) + x.real(1))
            .atMost("c", 1.5, x -> x.real(0) + x.real(1))
            .build();
    Termination limit = Termination.evaluations(3000);
    Result reached = run(problem, algorithm, Termination.target("sum", 1.49).or(limit));
    assertThat(reached.stopReason()).isEqualTo(StopReason.TARGET);
    assertThat(reached.bestValue("sum").orElseThrow()).isBetween(1.49, 1.5);
    Result missed = run(problem, algorithm, Termination.target("sum", 1.6).or(limit));
    assertThat(missed.stopReason()).isEqualTo(StopReason.EVALUATIONS);
    assertThat(missed.evaluations()).isEqualTo(3000);
  }

  @EveryAlgorithm
  void stagnationWaitsForConvergenceAndThenStops(Algorithm algorithm) {
    Result result =
        run(curve(), algorithm, Termination.stagnation(1000).or(Termination.evaluations(100_000)));
    assertThat(result.stopReason()).isEqualTo(StopReason.STAGNATION);
    assertCoversCurve(result, 0, 1);
  }

  @EveryAlgorithm
  void stagnationAloneEndsAHopelessRun(Algorithm algorithm) {
    Problem hopeless =
        curveVariables().minimize("f", Cases::first).atLeast("c", 2, x -> x.real("y")).build();
    Result result = run(hopeless, algorithm, Termination.stagnation(500));
    assertThat(result.stopReason()).isEqualTo(StopReason.STAGNATION);
    assertThat(result.leastViolating().orElseThrow().value("c")).isGreaterThan(0.99);
  }

  @EveryAlgorithm
  void andWaitsForBothWhileOrTakesTheFirst(Algorithm algorithm) {
    Termination few = Termination.evaluations(123);
    Termination many = Termination.evaluations(457);
    assertThat(run(curve(), algorithm, many.and(few)).evaluations()).isEqualTo(457);
    assertThat(run(curve(), algorithm, many.or(few)).evaluations()).isEqualTo(123);
    Result result = run(curve(), algorithm, few.and(Termination.generations(5)));
    assertThat(result.stopReason()).isEqualTo(StopReason.GENERATIONS);
    assertThat(result.generations()).isEqualTo(5);
  }

  @Test
  void badArgumentsAreRefusedBeforeTheRun() {
    assertRefused(() -> Termination.evaluations(0), "evaluations is 0", "1 or more");
    assertRefused(() -> Termination.generations(-1), "generations is -1", "1 or more");
    assertRefused(() -> Termination.time(Duration.ofSeconds(-1)), "is -1 s", "positive");
    assertRefused(() -> Termination.stagnation(0), "window is 0", "1 or more");
    assertRefused(() -> Termination.stagnation(10, Double.NaN), "tolerance is NaN", "finite");
    assertRefused(() -> Termination.target("f1", Double.NaN), "'f1' is NaN", "finite");
    Termination misspelt = Termination.evaluations(10).or(Termination.target("F1", 0));
    assertRefused(Optimizer.builder(curve()).termination(misspelt)::build, "'F1'", "[f1, f2]");
  }

  private static Result run(Problem problem, Algorithm algorithm, Termination termination) {
    return optimizer(problem, algorithm, 1).termination(termination).build().run();
  }
}

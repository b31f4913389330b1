package io.github.moeadray.cases;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Floors for the local solver, on runs shorter than those of docs/solver.md. */
class CurvedFloorsTest {
  @ParameterizedTest
  @CsvSource({
    "battery, 8000, 0.97",
    "rendezvous, 12000, 0.9",
    "printedRateLaws, 8000, 0.95",
    "minimumLoad, 14000, 0.95",
    "gridIdleLimits, 10000, 0.9",
    "feeder, 10000, 0.9",
    "pooling, 6000, 0.95",
    "threeOnShells, 8000, 0.93",
    "worstFace, 20000, 0.95",
    "failsPastLimit, 8000, 0.94",
    "failsOutside, 10000, 0.9",
    "skipsPastLimit, 8000, 0.95",
    "jitteryShells, 10000, 0.95"
  })
  void aShuffledCaseIsSolved(String name, int budget, double floor) {
    UserProblem problem = UserProblems.of(name, 1).shuffled(1);
    Result result =
        problem.optimizer().seed(1).termination(Termination.evaluations(budget)).build().run();
    assertThat(problem.share(result.archive())).isBetween(floor, 1.02);
  }

  @Test
  void loadsThatCountOnlyWhileTheirUnitIsOnAreSolved() {
    UserProblem problem = UserProblems.of("minimumLoad", 2).declared();
    Result result =
        problem.optimizer().seed(2).termination(Termination.evaluations(10_000)).build().run();
    assertThat(problem.share(result.archive())).isBetween(0.95, 1.02);
  }
}

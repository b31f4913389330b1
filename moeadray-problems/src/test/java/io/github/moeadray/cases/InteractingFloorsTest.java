package io.github.moeadray.cases;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Floors under the default where discrete variables interact, at a fraction of its budget. */
class InteractingFloorsTest {
  /** Without the walks, the default stays below each floor even with 20,000 evaluations. */
  @ParameterizedTest
  @CsvSource({"airportGates, 2500, 0.9", "moduleLabels, 4000, 0.92", "makespan, 4000, 0.85"})
  void nearsTheTrueFrontShuffled(String name, int evaluations, double floor) {
    UserProblem problem = UserProblems.of(name, 7).shuffled(1);
    // A share above 1 would show that the true front is wrong.
    assertThat(problem.share(run(problem, evaluations).archive())).isBetween(floor, 1 + 1e-9);
  }

  @Test
  void findsATimetable() {
    assertThat(run(UserProblems.of("timetable", 7).shuffled(1), 4000).front()).isNotEmpty();
  }

  private static Result run(UserProblem problem, int evaluations) {
    return problem
        .optimizer()
        .seed(1)
        .termination(Termination.evaluations(evaluations))
        .build()
        .run();
  }
}

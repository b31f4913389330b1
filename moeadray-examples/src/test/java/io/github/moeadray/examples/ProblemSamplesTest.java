package io.github.moeadray.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Front;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Termination;
import io.github.moeadray.problems.Problems;
import io.github.moeadray.problems.TrueFronts;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs the samples and calls of docs/problems.md that no example program holds. */
class ProblemSamplesTest {
  @Test
  void anInfeasibleRunOffersItsNearestMiss() {
    Problem impossible =
        Problem.builder("p")
            .real("x", 0, 1)
            .minimize("f", x -> x.real(0))
            .atLeast("c", 2, x -> x.real(0))
            .build();
    Result result =
        Optimizer.builder(impossible)
            .seed(1)
            .termination(Termination.evaluations(2000))
            .build()
            .run();
    Solution offer = result.front().knee().or(result::leastViolating).orElseThrow();
    assertThat(offer.feasible()).isFalse();
    assertThat(offer.value("c")).isGreaterThan(0.99);
  }

  @Test
  void nestedSettingsAreTriedOnlyWhereTheyCount() {
    Problem.Builder tuning =
        Problem.builder("tuning")
            .choice("model", List.of("linear", "tree"))
            .bool("pruned")
            .stepped("alpha", 0.1, 0.5, 0.1)
            .onlyWhen("pruned", "model", "tree")
            .onlyWhen("alpha", "pruned", true); // So also only for a tree.
    Result result =
        Optimizer.builder(tuning.minimize("f", x -> x.real("alpha")).build()).seed(1).build().run();
    assertThat(result.evaluations()).isEqualTo(1 + 1 + 5);
  }

  @Test
  void aBenchmarkIsScoredAgainstItsTrueFront() {
    Problem problem = Problems.dtlz(2, 3, 12); // DTLZ2: 3 objectives, 12 variables
    Result result = Optimizer.builder(problem).seed(1).build().run();
    Front truth = Front.of(TrueFronts.dtlz(2, 3, 1000));
    double distance = result.front().toFront().igdPlus(truth);
    assertThat(distance).isBetween(0.0, 0.04);
  }
}

package io.github.moeadray.core.cases;

import static io.github.moeadray.core.cases.Cases.assertCoversCurve;
import static io.github.moeadray.core.cases.Cases.curve;
import static io.github.moeadray.core.cases.Cases.optimizer;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Variables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

class ArchiveCasesTest {
  private final List<Variables> seen = new ArrayList<>();

  @EveryAlgorithm
  void theArchiveEqualsABruteForceFilterOfAllEvaluations(Algorithm algorithm) {
    for (int objectives : new int[] {1, 2, 3, 6}) {
      seen.clear();
      Problem problem = terraces(objectives);
      Result result = optimizer(problem, algorithm, 1200).populationSize(30).build().run();
      List<Solution> all =
          List.copyOf(seen).stream().map(x -> problem.evaluate(x.toArray())).toList();
      Set<List<Double>> expected = Cases.bruteForceFront(all);
      assertThat(new HashSet<>(Cases.objectivesOf(result.archive()))).isEqualTo(expected);
      assertThat(result.archive()).hasSize(expected.size()).hasSize(result.archiveSize());
      assertThat(new HashSet<>(all).containsAll(result.archive())).isTrue();
      assertThat(result.front())
          .hasSize(Math.min(30, expected.size()))
          .isSubsetOf(result.archive())
          .isSortedAccordingTo(Comparator.comparingDouble(s -> s.value("f0")));
    }
  }

  @EveryAlgorithm
  void aFullArchiveStaysBoundedAndKeepsTheExtremes(Algorithm algorithm) {
    List<Integer> sizes = new ArrayList<>();
    Result result =
        optimizer(curve(seen::add), algorithm, 5000)
            .populationSize(20)
            .archiveCapacity(50)
            .listener(progress -> sizes.add(progress.archiveSize()))
            .build()
            .run();
    assertThat(Collections.max(sizes)).isBetween(40, 50);
    assertThat(Cases.bruteForceFront(result.archive())).hasSameSizeAs(result.archive());
    assertThat(result.archive().stream().mapToDouble(s -> s.value("f1")).min())
        .isEqualTo(seen.stream().mapToDouble(Cases::first).min());
    assertThat(result.archive().stream().mapToDouble(s -> s.value("f2")).min())
        .isEqualTo(seen.stream().mapToDouble(Cases::second).min());
    assertCoversCurve(result, 0, 1);
  }

  @EveryAlgorithm
  void aCapacityBelowTheNumberOfObjectivesLosesNoExtreme(Algorithm algorithm) {
    Problem.Builder builder = Problem.builder("corners").reals("x", 7, 0, 1);
    for (int j = 0; j < 7; j++) {
      int own = j;
      builder.minimize("f" + j, x -> x.real(own) - x.real((own + 1) % 7));
    }
    Result result =
        optimizer(builder.build(), algorithm, 60)
            .populationSize(2)
            .archiveCapacity(4)
            .build()
            .run();
    assertThat(result.archive()).hasSizeLessThanOrEqualTo(7);
    for (Problem.Output objective : result.problem().objectives()) {
      String name = objective.name();
      assertThat(result.archive().stream().mapToDouble(s -> s.value(name)).min())
          .isEqualTo(result.log().stream().mapToDouble(s -> s.value(name)).min());
    }
  }

  /** Returns a problem with many ties, and with infeasible and failing parts. */
  private Problem terraces(int objectives) {
    Problem.Builder builder = Problem.builder("terraces").reals("x", objectives + 1, 0.1, 1);
    for (int j = 0; j < objectives; j++) {
      int index = j;
      builder.minimize(
          "f" + j, x -> Math.rint(100 * x.real(index) / Arrays.stream(x.toArray()).sum()));
    }
    return builder
        .atMost(
            "c",
            0.8,
            x -> {
              seen.add(x);
              return x.real(0) > 0.9 ? Double.NaN : x.real(1);
            })
        .build();
  }
}

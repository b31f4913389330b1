package io.github.moeadray.core.combination;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import java.util.List;

/** Holds a noisy result's means against the samples that the function gave. */
final class NoisePromises {
  private NoisePromises() {}

  static void check(Trial trial) {
    Result result = trial.result();
    RandomOutputs outputs = trial.combination().outputs;
    List<Evaluated> front = Evaluated.of(result.front());
    assertThat(front.stream().map(Evaluated::key).toList())
        .as("a front of distinct designs")
        .doesNotHaveDuplicates()
        .hasSizeLessThanOrEqualTo(trial.combination().options.population);
    assertThat(front).as("feasible means").allMatch(e -> outputs.areFeasible(e.outputs()));
    assertThat(result.front().knee().isPresent()).as("a knee").isEqualTo(!front.isEmpty());
    assertThat(result.foundFeasible() || result.leastViolating().isPresent())
        .as("a front or a nearest miss")
        .isEqualTo(!trial.known().stream().allMatch(Evaluated::failed));
    for (int i = 0; i < front.size(); i++) {
      checkMeans(trial, result.front().get(i), front.get(i));
    }
  }

  private static void checkMeans(Trial trial, Solution member, Evaluated shown) {
    List<Evaluated> samples =
        trial.known().stream().filter(e -> !e.failed() && e.key().equals(shown.key())).toList();
    assertThat(member.samples()).as("the samples of %s", shown).isBetween(1, samples.size());
    for (int j = 0; j < shown.outputs().length; j++) {
      int output = j;
      var values = samples.stream().mapToDouble(e -> e.outputs()[output] + 0.0).summaryStatistics();
      assertThat(shown.outputs()[j] + 0.0)
          .as("a mean among the samples")
          .isBetween(values.getMin(), values.getMax());
      double error = member.standardError(member.problem().outputs().get(j).name());
      if (j % 2 == 1) {
        assertThat(error == 0 || Double.isNaN(error)).as("no error of an exact output").isTrue();
      }
    }
  }
}

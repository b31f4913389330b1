package io.github.moeadray.core.combination;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Result;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Holds a result's solutions against a comparison of every pair of known evaluations. */
final class FrontPromises {
  private FrontPromises() {}

  static void check(Trial trial) {
    Result result = trial.result();
    RandomOutputs outputs = trial.combination().outputs;
    int population = trial.combination().options.population;
    Set<Evaluated> known = new HashSet<>(trial.known());
    List<Evaluated> archive = Evaluated.of(result.archive());
    List<Evaluated> front = Evaluated.of(result.front());
    Set<List<Double>> truth = nonDominated(known, outputs);

    assertThat(
            archive.stream()
                .map(e -> Evaluated.key(outputs.minimized(e.outputs())))
                .collect(Collectors.toSet()))
        .as("the true archive")
        .isEqualTo(truth);
    assertThat(archive).as("one member per objective vector").hasSize(truth.size());
    assertThat(archive)
        .as("an archive as evaluated, and feasible")
        .allMatch(e -> known.contains(e) && outputs.areFeasible(e.outputs()));
    assertThat(front)
        .as("a front from the archive")
        .doesNotHaveDuplicates()
        .allMatch(new HashSet<>(archive)::contains);
    assertThat(front).as("a full front").hasSize(Math.min(population, truth.size()));
    assertThat(front.stream().map(e -> e.outputs()[0] + 0.0).toList())
        .as("a sorted front")
        .isSorted();
    if (!trial.combination().options.aimed && population >= outputs.objectives) {
      assertThat(best(front, outputs))
          .as("a front with the best of each objective")
          .isEqualTo(best(archive, outputs));
    }
    assertThat(Evaluated.of(result.population()))
        .as("a population as evaluated")
        .hasSizeLessThanOrEqualTo(population)
        .allMatch(known::contains);
    assertThat(result.foundFeasible()).as("foundFeasible").isEqualTo(!truth.isEmpty());
    assertThat(result.front().knee().isPresent()).as("a knee").isEqualTo(!truth.isEmpty());
    assertThat(result.leastViolating().isPresent())
        .as("a nearest miss")
        .isEqualTo(truth.isEmpty() && !known.stream().allMatch(Evaluated::failed));
  }

  private static Set<List<Double>> nonDominated(Set<Evaluated> known, RandomOutputs outputs) {
    List<double[]> feasible =
        known.stream()
            .map(Evaluated::outputs)
            .filter(outputs::areFeasible)
            .map(outputs::minimized)
            .toList();
    return feasible.stream()
        .filter(point -> feasible.stream().noneMatch(other -> dominates(other, point)))
        .map(Evaluated::key)
        .collect(Collectors.toSet());
  }

  private static boolean dominates(double[] a, double[] b) {
    int j = 0;
    while (j < a.length && a[j] <= b[j]) {
      j++;
    }
    return j == a.length && !Arrays.equals(a, b);
  }

  private static List<OptionalDouble> best(List<Evaluated> members, RandomOutputs outputs) {
    List<double[]> points = members.stream().map(e -> outputs.minimized(e.outputs())).toList();
    return IntStream.range(0, outputs.objectives)
        .mapToObj(j -> points.stream().mapToDouble(point -> point[j]).min())
        .toList();
  }
}

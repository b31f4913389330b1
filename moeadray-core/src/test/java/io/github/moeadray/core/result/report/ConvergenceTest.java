package io.github.moeadray.core.result.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.moeadray.Result;
import io.github.moeadray.core.pareto.indicator.NormalizedHypervolume;
import io.github.moeadray.core.result.report.Convergence.Measure;
import io.github.moeadray.core.result.report.Convergence.Reading;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvergenceTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-300, 1e308})
  void allCheckpointsShareTheFrontsBox(double unit) {
    List<double[]> front =
        List.of(new double[] {-unit, 7}, new double[] {0, 6}, new double[] {unit, 5});
    Convergence curve =
        Convergence.hypervolumes(
            front,
            List.of(
                at(10),
                at(20, new double[] {1.7 * unit, 5}),
                at(30, front.get(1)),
                new Checkpoint(40, front)));

    assertThat(curve.measure()).isEqualTo(Measure.SHARE_OF_FRONT_BOX);
    assertThat(curve.samples()).isZero();
    assertThat(values(curve))
        .containsExactly(new double[] {0, 0, 0.36 / 1.21, 0.46 / 1.21}, within(1e-12));
  }

  @Test
  void aOnePointFrontIsMeasuredInTheRunsBox() {
    double[] best = {0, 0, 5};
    Convergence curve =
        Convergence.hypervolumes(
            List.of(best), List.of(at(1, new double[] {4, 8, 5}), at(2, best)));

    assertThat(curve.measure()).isEqualTo(Measure.SHARE_OF_RUN_BOX);
    assertThat(values(curve)).containsExactly(new double[] {0.01 / 1.21, 1}, within(1e-12));
  }

  @Test
  void maximizedObjectivesMeetTheirCheckpointsSign() {
    Result result = Samples.solve(Samples.staffing(), 1000);
    Convergence curve =
        Convergence.of(result.problem(), result.front(), List.of(at(1, new double[] {900, -3})));

    assertThat(values(curve))
        .containsExactly(new double[] {(1.1 - 1 / 3.0) * (1.1 - 0.5) / 1.21}, within(1e-12));
  }

  @Test
  void oneObjectiveGivesItsBestValueInTheUsersSign() {
    List<Checkpoint> trail = List.of(at(1), at(2, new double[] {-3}, new double[] {-4}));
    assertThat(Convergence.bestValues(-1, trail).readings()).containsExactly(new Reading(2, 4));
  }

  @Test
  void nothingFeasibleGivesNoCurve() {
    assertThat(Convergence.hypervolumes(List.of(), List.of(at(1))).readings()).isEmpty();
  }

  @Test
  void aLargePopulationIsEstimatedAtFewerCheckpoints() {
    List<double[]> population = Collections.nCopies(5000, new double[4]);
    List<Checkpoint> trail =
        Stream.iterate(1, i -> i + 1).limit(48).map(i -> new Checkpoint(i, population)).toList();
    Convergence curve = Convergence.hypervolumes(population, trail);

    assertThat(curve.samples()).isEqualTo(2000);
    assertThat(curve.readings())
        .hasSize(10)
        .startsWith(new Reading(1, 1))
        .endsWith(new Reading(48, 1));
  }

  @ParameterizedTest
  @CsvSource({"4, 0.6, 1", "8, 0.6, 1", "8, 0, 1", "15, 0.8, 1", "15, 0.05, 0.1"})
  void estimatesAreCloseForLargeAndTinyShares(int objectives, double least, double most) {
    var random = new Random(objectives);
    for (int trial = 0; trial < 5; trial++) {
      double[][] sides =
          Stream.generate(() -> random.doubles(objectives, least, most).toArray())
              .limit(20)
              .toArray(double[][]::new);
      assertThat(NormalizedHypervolume.estimate(sides, 10_000))
          .isCloseTo(NormalizedHypervolume.exact(sides), withinPercentage(4));
    }
  }

  private static Checkpoint at(long evaluations, double[]... points) {
    return new Checkpoint(evaluations, List.of(points));
  }

  private static double[] values(Convergence curve) {
    return curve.readings().stream().mapToDouble(Reading::value).toArray();
  }
}

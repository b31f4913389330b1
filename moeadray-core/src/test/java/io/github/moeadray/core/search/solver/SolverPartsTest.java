package io.github.moeadray.core.search.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.core.problem.space.Point;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SolverPartsTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private static double noiseOf(DoubleUnaryOperator output) {
    return NoiseSurvey.noiseOf(
        IntStream.range(0, 29)
            .mapToDouble(
                rung -> output.applyAsDouble(Math.scalb(1e-9, rung)) - output.applyAsDouble(0))
            .toArray());
  }

  private static Site site(double x, double output) {
    return new Site(
        new Point(new double[0], new int[0], new double[0], 0, new double[0], null),
        new double[] {x},
        new double[] {output},
        0);
  }

  @Test
  void theSurveyFindsAQuantumAndAJitter() {
    assertThat(noiseOf(t -> Math.rint(1000 * Math.exp(0.3 + t)) / 1000))
        .isCloseTo(1e-3, within(1e-9));
    assertThat(noiseOf(t -> Math.rint(1e6 * Math.exp(0.3 + t)) / 1e6))
        .isCloseTo(1e-6, within(1e-9));
    assertThat(
            noiseOf(t -> t + 1e-5 * new SplittableRandom(Double.doubleToLongBits(t)).nextDouble()))
        .isBetween(2e-6, 3e-5);
  }

  @Test
  void theSurveyTakesNoSmoothOutputNorAKinkNorAVerdictForNoise() {
    assertThat(noiseOf(t -> Math.exp(0.3 + t))).isZero();
    assertThat(noiseOf(t -> Math.max(0, t - 1.1e-4))).isZero();
    assertThat(noiseOf(t -> t > 0.01 ? 1 : 0)).isZero();
    assertThat(noiseOf(t -> 4)).isZero();
    assertThat(noiseOf(t -> t > 0 ? Double.NaN : 1)).isZero();
  }

  @Test
  void aBearingIsItsLargestGoalExceptWhereGoalsTie() {
    var bearing = new Bearing(new double[][] {{1, 0}, {0, 0.1}}, new double[] {5, 10});
    assertThat(bearing.value(new double[] {6, 10}))
        .isCloseTo(1 - Bearing.SOFTNESS / 2, within(1e-12));
    assertThat(bearing.value(new double[] {6, 20}))
        .isCloseTo(1 - Bearing.SOFTNESS / 4, within(1e-12));
  }

  @Test
  void aCutRecallsAnotherPartUntilASiteDisprovesIt() {
    // Of |x - 0.5|, which must stay below 0.1.
    var limits =
        new OutputLimits(new double[] {-NONE}, new double[] {0.1}, new double[] {1}, new double[1]);
    List<Cut> cuts = List.of(Cut.at(site(0.9, 0.4), Slopes.of(new double[][] {{1}}), 0, limits));
    assertThat(Cuts.envelope(cuts, new double[] {0.7}, new double[] {-0.2}))
        .containsExactly(new double[] {0.2}, within(1e-12));
    assertThat(Cuts.valid(cuts, site(0.2, 0.3))).hasSize(1);
    assertThat(Cuts.valid(cuts, site(0.7, 0.1))).isEmpty();
  }

  @Test
  void limitsHardenAsGainsFadeAndAtOnceWhenNearlyMet() {
    var hardening = new Hardening(1);
    hardening.afterStep(1, 0.2);
    assertThat(hardening.softness()).isEqualTo(1);
    hardening.afterStep(1, 0.01);
    assertThat(hardening.softness()).isEqualTo(0.2);
    hardening.afterStep(1e-4, 0);
    assertThat(hardening.isHard()).isTrue();
  }
}

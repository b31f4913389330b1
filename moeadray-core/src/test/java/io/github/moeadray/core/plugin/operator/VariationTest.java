package io.github.moeadray.core.plugin.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Variation;
import io.github.moeadray.core.problem.space.Xoshiro;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariationTest {
  private static final int DRAWS = 40_000;

  private final RandomGenerator random = new Xoshiro(1);

  private record Parents(double[] first, double[] second) implements Variation.Mates {}

  /** Returns the child of parents that have one value in every variable. */
  private double[] child(
      Variation variation, int dimensions, double parent, double first, double second) {
    double[] child = filled(dimensions, parent);
    variation.vary(
        child, new Parents(filled(dimensions, first), filled(dimensions, second)), random);
    return child;
  }

  private static double[] filled(int dimensions, double value) {
    double[] values = new double[dimensions];
    Arrays.fill(values, value);
    return values;
  }

  /** The Kolmogorov-Smirnov test at the level of 0.1%. */
  private static void assertDistributed(DoubleStream sample, DoubleUnaryOperator cumulative) {
    double[] sorted = sample.sorted().toArray();
    double gap = 0;
    for (int i = 0; i < sorted.length; i++) {
      gap =
          Math.max(gap, Math.abs(cumulative.applyAsDouble(sorted[i]) - (i + 0.5) / sorted.length));
    }
    assertThat(sorted.length).isGreaterThan(DRAWS / 3);
    assertThat(gap).isLessThan(1.95 / Math.sqrt(sorted.length));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 2, 20})
  void sbxSpreadsAsPublishedOnBothSides(double index) {
    double[] child = child(Variation.sbx(1, index), DRAWS, 0.4, 0.6, 0);
    DoubleUnaryOperator spread =
        beta -> beta <= 1 ? Math.pow(beta, index + 1) / 2 : 1 - Math.pow(beta, -index - 1) / 2;
    assertDistributed(
        Arrays.stream(child).filter(x -> x != 0.4).map(x -> (x - 0.5) / 0.1),
        signed -> 0.5 + Math.signum(signed) * spread.applyAsDouble(Math.abs(signed)) / 2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 2, 20})
  void mutationStepsAsPublished(double index) {
    double[] child = child(Variation.polynomialMutation(1, index), DRAWS, 0.5, 0, 0);
    assertDistributed(
        Arrays.stream(child).map(x -> x - 0.5),
        step ->
            step <= 0 ? Math.pow(1 + step, index + 1) / 2 : 1 - Math.pow(1 - step, index + 1) / 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 30, 64, 70})
  void everyVariableChangesAtItsRate(int dimensions) {
    assertRate(Variation.sbx(), dimensions, 0.45);
    assertRate(Variation.sbx(0, 20), dimensions, 0);
    assertRate(Variation.polynomialMutation(), dimensions, 1.0 / dimensions);
    assertRate(Variation.polynomialMutation(0.3, 20), dimensions, 0.3);
    assertRate(Variation.polynomialMutation(0, 20), dimensions, 0);
    assertRate(Variation.differentialEvolution(0.5, 0.2), dimensions, 0.2 + 0.8 / dimensions);
  }

  private void assertRate(Variation variation, int dimensions, double rate) {
    int children = 5_000;
    double[] shares = new double[dimensions];
    for (int k = 0; k < children; k++) {
      double[] child = child(variation, dimensions, 0.4, 0.6, 0.5);
      for (int i = 0; i < dimensions; i++) {
        shares[i] += child[i] != 0.4 ? 1.0 / children : 0;
      }
    }
    double tolerance = 4.5 * Math.sqrt(rate * (1 - rate) / children) + 1e-9;
    for (double share : shares) {
      assertThat(share).as("%s", variation).isCloseTo(rate, within(tolerance));
    }
  }

  @Test
  void sbxOfEqualParentsIsThatParent() {
    assertThat(child(Variation.sbx(1, 2), 100, 0.3, 0.3, 0)).containsOnly(0.3);
  }

  @Test
  void differentialEvolutionAddsTheScaledDifference() {
    assertThat(child(Variation.differentialEvolution(0.5, 1), 3, 0.25, 1, 0.5)).containsOnly(0.5);
  }

  @Test
  void thenClipsBetweenItsParts() {
    Variation overshoot = (child, mates, generator) -> child[0] += 5;
    Variation halve = (child, mates, generator) -> child[0] /= 2;
    assertThat(child(overshoot.then(halve), 1, 0.5, 0, 0)).containsExactly(0.5);
  }

  @Test
  void theFastPowerAndLogarithmAreAccurate() {
    var power = new RandomPower(1.0 / 21);
    var steep = new RandomPower(1);
    for (int k = 0; k < 3_000; k++) {
      long bits = k == 0 ? -1 : random.nextLong() >>> (k % 64);
      double u = ((bits >>> 11) | 1) * 0x1p-53;
      assertThat(power.of(bits, 0) / Math.pow(u, 1.0 / 21)).isCloseTo(1, within(1e-6));
      assertThat(power.of(bits, 1) * Math.pow(u, 1.0 / 21)).isCloseTo(1, within(1e-6));
      assertThat(steep.of(bits, 1) * u).isCloseTo(1, within(1e-5));
      assertThat(GeometricGaps.log(u) / Math.log(u)).isCloseTo(1, within(1e-9));
    }
  }
}

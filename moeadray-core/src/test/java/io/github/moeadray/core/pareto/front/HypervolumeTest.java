package io.github.moeadray.core.pareto.front;

import static io.github.moeadray.core.pareto.front.BruteForce.filled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.moeadray.Front;
import io.github.moeadray.core.pareto.index.StepLimit;
import io.github.moeadray.core.pareto.indicator.Hypervolume;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HypervolumeTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 8, 15})
  void equalsInclusionExclusion(int objectives) {
    var random = new Random(objectives);
    for (int round = 0; round < 60; round++) {
      int count = random.nextInt(11);
      double[][] points =
          round % 3 == 0
              ? BruteForce.onSphere(random, count, objectives)
              : BruteForce.onGrid(random, count, objectives);
      // A reference of 2 has grid points on and beyond it; one of 4 has them all inside.
      double[] reference = filled(objectives, round % 2 == 0 ? 2 : 4);
      double expected = BruteForce.inclusionExclusion(points, reference);
      assertThat(Front.of(points).hypervolume(reference))
          .isCloseTo(expected, within(1e-11 * expected));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 6})
  void neverFallsWhenAPointIsAdded(int objectives) {
    var random = new Random(objectives);
    double[][] sphere = BruteForce.onSphere(random, 30, objectives);
    List<double[]> points = new ArrayList<>(List.of(sphere));
    points.addAll(List.of(sphere));
    for (double[] point : sphere) {
      points.add(
          Arrays.stream(point).map(v -> v + random.nextInt(2) * random.nextDouble()).toArray());
    }
    Collections.shuffle(points, random);
    double last = 0;
    for (int count = 1; count <= points.size(); count++) {
      double volume =
          Front.of(points.subList(0, count).toArray(double[][]::new))
              .hypervolume(filled(objectives, 1.1));
      assertThat(volume).isGreaterThanOrEqualTo(last);
      last = volume;
    }
    assertThat(last).isEqualTo(Front.of(sphere).hypervolume(filled(objectives, 1.1)));
  }

  // A unit cell is covered unless its corner sums to less than the layer.
  @ParameterizedTest
  @CsvSource({"2, 5000", "3, 100", "4, 15", "5, 8", "7, 4"})
  void countsTheCellsAboveALayerOfALattice(int objectives, int layer) {
    List<double[]> points = new ArrayList<>();
    addLayer(points, new double[objectives], 0, layer);
    Collections.shuffle(points, new Random(1));
    double below = CombinatoricsUtils.binomialCoefficientDouble(layer - 1 + objectives, objectives);
    assertThat(Front.of(points.toArray(double[][]::new)).hypervolume(filled(objectives, layer + 1)))
        .isEqualTo(Math.pow(layer + 1, objectives) - below);
  }

  @Test
  void isZeroWithoutPointsInside() {
    assertThat(Front.of(new double[0][]).hypervolume(1, 1, 1)).isZero();
    Front outside = Front.of(new double[][] {{1, 0}, {0, 2}});
    assertThat(outside.hypervolume(1, 1)).isZero();
    assertThat(outside.estimateHypervolume(new double[] {1, 1}, 1).value()).isZero();
  }

  @Test
  void takesTheReferenceInTheUsersSigns() {
    Front front = Front.of(new double[][] {{1, 10}, {2, 30}}).maximizing(1);
    assertThat(front.hypervolume(4, 5)).isEqualTo(1 * 5 + 2 * 25);
  }

  @Test
  void survivesSidesThatOverflowOnTheirOwn() {
    Front front = Front.of(new double[][] {{-1e308, -1e200, -1e-250, -1e-250}});
    assertThat(front.hypervolume(1e308, 0, 0, 0)).isCloseTo(2e8, withinPercentage(1e-9));
  }

  @Test
  void refusesABadReference() {
    Front front = Front.of(new double[][] {{0, 0}});
    assertThatIllegalArgumentException()
        .isThrownBy(() -> front.hypervolume(1))
        .withMessageContaining("give 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> front.hypervolume(1, Double.NaN))
        .withMessageContaining("NaN");
  }

  @Test
  void givesUpPastItsSteps() {
    double[][] points = BruteForce.onSphere(new Random(1), 500, 15);
    var steps = new StepLimit("This", "estimate it", 1_000_000);
    assertThatIllegalStateException()
        .isThrownBy(() -> Hypervolume.of(points, filled(15, 1.1), steps))
        .withMessage("This takes more than 1000000 steps; estimate it");
  }

  @ParameterizedTest
  @CsvSource({"2, 50, 1.1", "6, 40, 1.1", "15, 15, 0.6"})
  void estimatesWithinItsStatedError(int objectives, int count, double corner) {
    Front front = Front.of(BruteForce.onSphere(new Random(3), count, objectives));
    double[] reference = filled(objectives, corner);
    Front.Estimate estimate = front.estimateHypervolume(reference, 7);
    assertThat(estimate.standardError()).isPositive().isLessThan(0.0011 * estimate.value());
    assertThat(estimate.value())
        .isCloseTo(front.hypervolume(reference), within(4 * estimate.standardError()));
  }

  @Test
  void repeatsAnEstimateForItsSeed() {
    Front front = Front.of(new double[][] {{0, 0.1}, {0.1, 0}});
    double[] reference = {1, 1};
    assertThat(front.estimateHypervolume(reference, 7))
        .isEqualTo(front.estimateHypervolume(reference, 7))
        .isNotEqualTo(front.estimateHypervolume(reference, 8));
  }

  private static void addLayer(List<double[]> points, double[] point, int axis, int left) {
    if (axis == point.length - 1) {
      point[axis] = left;
      points.add(point.clone());
      return;
    }
    for (int value = 0; value <= left; value++) {
      point[axis] = value;
      addLayer(points, point, axis + 1, left - value);
    }
  }
}

package io.github.moeadray.core.plugin.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Scalarizer;
import io.github.moeadray.core.search.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScalarizerTest {
  static List<Scalarizer> builtIns() {
    return List.of(
        Scalarizer.pbi(5),
        Scalarizer.pbi(0),
        Scalarizer.tchebycheff(),
        Scalarizer.augmentedAchievement(),
        Scalarizer.augmentedAchievement(0),
        Scalarizer.weightedSum());
  }

  @Test
  void valuesMatchTheFormulas() {
    // The weight points along (0.6, 0.8): 5 (0.6, 0.8) + 2.5 (0.8, -0.6) = (5, 2.5).
    double[] weight = {3.0 / 7, 4.0 / 7};
    double[] f = {5, 2.5};
    assertThat(Scalarizer.pbi(4).value(f, weight)).isCloseTo(15, within(1e-12));
    assertThat(Scalarizer.tchebycheff().value(f, weight)).isCloseTo(15.0 / 7, within(1e-12));
    assertThat(Scalarizer.augmentedAchievement().value(f, weight))
        .isCloseTo(35.0 / 3 + 0.075, within(1e-12));
    assertThat(Scalarizer.weightedSum().value(f, weight)).isCloseTo(25.0 / 7, within(1e-12));
  }

  @Test
  void aZeroWeightCountsAsASmallOne() {
    double[] weight = {1, 0};
    assertThat(Scalarizer.tchebycheff().value(new double[] {0, 2}, weight)).isEqualTo(2e-4);
    assertThat(Scalarizer.augmentedAchievement(0).value(new double[] {0, 2}, weight))
        .isEqualTo(2e4);
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  void bothFormsAgreeAndScaleWithTheObjectives(Scalarizer scalarizer) {
    var random = new Random(1);
    for (int k = 0; k < 80; k++) {
      double[] weight = Weights.spread(20, 1 + k % 4)[k / 4];
      double[] f = random.doubles(weight.length).toArray();
      double value = scalarizer.value(f, weight);
      assertThat(scalarizer.forWeight(weight).applyAsDouble(f)).isEqualTo(value);
      for (double scale : new double[] {0x1p-900, 0x1p900}) {
        assertThat(
                scalarizer
                    .forWeight(weight)
                    .applyAsDouble(Arrays.stream(f).map(x -> x * scale).toArray()))
            .isEqualTo(value * scale);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  void extremeObjectivesGiveNoNaN(Scalarizer scalarizer) {
    double[] values = {-Double.MAX_VALUE, 0, Double.MIN_VALUE, 1, Double.MAX_VALUE};
    for (double[] weight : Weights.spread(10, 3)) {
      for (int k = 0; k < 125; k++) {
        assertThat(
                scalarizer.value(
                    new double[] {values[k % 5], values[k / 5 % 5], values[k / 25]}, weight))
            .isNotNaN();
      }
    }
  }
}

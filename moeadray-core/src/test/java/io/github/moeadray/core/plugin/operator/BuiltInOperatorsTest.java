package io.github.moeadray.core.plugin.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.moeadray.LocalSearch;
import io.github.moeadray.Scalarizer;
import io.github.moeadray.Variation;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BuiltInOperatorsTest {
  @Test
  void badParametersAreRefusedWithItemValueAndRemedy() {
    var random = LocalSearch.Sources.RANDOM;
    Map<String, Runnable> calls =
        Map.of(
            "The PBI penalty is -1.0; use 0 or more", () -> Scalarizer.pbi(-1),
            "The augmentation factor is NaN; use 0.0 to 1.0",
                () -> Scalarizer.augmentedAchievement(Double.NaN),
            "The SBX probability is 90.0; use 0.0 to 1.0", () -> Variation.sbx(90, 20),
            "The mutation index is -2.0; use 0 or more", () -> Variation.polynomialMutation(-2),
            "The mutation probability is 20.0; use 0.0 to 1.0",
                () -> Variation.polynomialMutation(20, 0.1),
            "The crossover rate is 2.0; use 0.0 to 1.0",
                () -> Variation.differentialEvolution(0.5, 2),
            "The ray's lambda is 0.0; use more than 0",
                () -> LocalSearch.reflectedRay(0, LocalSearch.Step.RADIUS),
            "The simplex expansion is 1.0; use more than 1",
                () -> LocalSearch.nelderMead(random, 1, 1, 0.5),
            "The simplex contraction is 1.0; use more than 0 and less than 1",
                () -> LocalSearch.nelderMead(random, 1, 2, 1));
    calls.forEach(
        (message, call) ->
            assertThatIllegalArgumentException().isThrownBy(call::run).withMessage(message));
  }

  @Test
  void operatorsPrintAsTheCallsThatMakeThem() {
    assertThat(Variation.sbx().then(Variation.polynomialMutation(0.1, 5)))
        .hasToString("sbx(0.9, 20.0).then(polynomialMutation(0.1, 5.0))");
    assertThat(Scalarizer.augmentedAchievement()).hasToString("augmentedAchievement(0.01)");
    assertThat(LocalSearch.nelderMead())
        .hasToString("nelderMead(EXTREMES_THEN_KNEE, 1.0, 2.0, 0.5)");
    assertThat(LocalSearch.none()).hasToString("none()").isEqualTo(LocalSearch.none());
  }
}

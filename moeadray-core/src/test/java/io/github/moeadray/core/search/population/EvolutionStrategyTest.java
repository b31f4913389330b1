package io.github.moeadray.core.search.population;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.core.problem.space.Xoshiro;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvolutionStrategyTest {
  private static final int VARIABLES = 8;

  @Test
  void stepsComeInOppositePairsOfUnitVariance() {
    var strategy = new EvolutionStrategy(new double[10_000], 0.1);
    var random = new Xoshiro(1);
    double[] first = strategy.drawStep(random);
    assertThat(strategy.drawStep(random)).isEqualTo(Arrays.stream(first).map(z -> -z).toArray());
    assertThat(strategy.drawStep(random)).isNotEqualTo(first);
    assertThat(Arrays.stream(first).map(z -> z * z).average().orElseThrow()).isBetween(0.95, 1.05);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.3})
  void findsTheBottomOfABowlFromAStepSizeFarOff(double stepSize) {
    assertThat(meanAfter(150, stepSize, x -> Math.pow(x - 0.2, 2)))
        .allSatisfy(x -> assertThat(x).isBetween(0.199, 0.201));
  }

  /** The start is the bottom of a ripple 0.02 wide, which no short step can leave. */
  @Test
  void crossesRipplesTowardTheTrend() {
    DoubleUnaryOperator rippled =
        x -> Math.pow(x - 0.2, 2) - 0.01 * Math.cos(2 * Math.PI * x / 0.02);
    assertThat(meanAfter(60, 0.12, rippled)).allSatisfy(x -> assertThat(x).isBetween(0.05, 0.35));
  }

  @Test
  void itsMeanGoesToABoundAndNoFurther() {
    assertThat(meanAfter(40, 0.12, x -> Math.max(0, x)))
        .allSatisfy(x -> assertThat(x).isBetween(0.0, 0.1));
  }

  /** Minimizes the sum of a term per variable, from 0.9 in each. */
  private static List<Double> meanAfter(
      int generations, double stepSize, DoubleUnaryOperator term) {
    double[] start = new double[VARIABLES];
    Arrays.fill(start, 0.9);
    var strategy = new EvolutionStrategy(start, stepSize);
    var random = new Xoshiro(2);
    for (int generation = 0; generation < generations; generation++) {
      List<double[]> steps = new ArrayList<>();
      while (steps.size() < EvolutionStrategy.GENERATION) {
        steps.add(strategy.drawStep(random));
      }
      steps.sort(
          Comparator.comparingDouble(
              step ->
                  IntStream.range(0, VARIABLES)
                      .mapToDouble(k -> strategy.reached(step, k))
                      .map(term)
                      .sum()));
      strategy.update(steps);
    }
    double[] none = new double[VARIABLES];
    return IntStream.range(0, VARIABLES).mapToObj(k -> strategy.reached(none, k)).toList();
  }
}

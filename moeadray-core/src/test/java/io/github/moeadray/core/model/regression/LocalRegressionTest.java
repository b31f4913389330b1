package io.github.moeadray.core.model.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.core.support.check.Cancellation;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LocalRegressionTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private UnaryOperator<double[]> fitted(ToDoubleFunction<double[]> truth, double noise) {
    List<double[]> centres =
        IntStream.range(0, 5).mapToObj(k -> new double[] {0.1 + 0.2 * k, 0.5}).toList();
    var regression = new LocalRegression(new QuadraticTerms(2, 0), 1, Cancellation.NEVER);
    for (int round = 0; round < 3; round++) {
      regression.begin(centres, new double[] {Math.max(noise, 1e-4)});
      for (int i = 0; i < 1000; i++) {
        double[] x =
            Arrays.stream(centres.get(i % 5)).map(u -> u + random.nextDouble(-0.1, 0.1)).toArray();
        regression.add(
            i % 5, x, new double[] {truth.applyAsDouble(x) + noise * random.nextGaussian()});
      }
    }
    return regression.fit();
  }

  @Test
  void anExactQuadraticIsFoundAgain() {
    assertThat(
            fitted(x -> 2 - x[0] + 3 * x[0] * x[1] - x[1] * x[1], 0)
                .apply(new double[] {0.4, 0.55})[0])
        .isCloseTo(1.9575, within(1e-6));
  }

  @Test
  void aBendIsFollowedThroughTheNoise() {
    // The best single quadratic of this wave is off by more than 0.3 at its crest.
    UnaryOperator<double[]> fit = fitted(x -> Math.sin(2 * Math.PI * x[0]), 0.3);

    assertThat(fit.apply(new double[] {0.25, 0.5})[0]).isCloseTo(1, within(0.12));
  }
}

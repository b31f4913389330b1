package io.github.moeadray.core.model.gp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.core.support.check.Cancellation;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaussianProcessTest {
  private static final boolean[] CATEGORICAL = {false, false, true, false};
  private static final double[] PARAMETERS = {-0.7, 0.2, 0.5, -1.1, -6};

  private static final Inputs.Metric SAME_AS_COORDINATES =
      new Inputs.Metric() {
        @Override
        public int componentCount() {
          return 4;
        }

        @Override
        public void squared(double[] a, double[] b, double[] components) {
          Arrays.setAll(components, c -> (a[c] - b[c]) * (a[c] - b[c]));
          components[2] = Math.signum(components[2]);
        }
      };

  private final Random random = new Random(5);

  private double[][] points(int count) {
    double[][] points = new double[count][];
    Arrays.setAll(
        points,
        i ->
            new double[] {
              random.nextDouble(), random.nextDouble(), random.nextInt(4), random.nextDouble()
            });
    return points;
  }

  private static double[] values(double[][] points) {
    return Arrays.stream(points)
        .mapToDouble(p -> 7 + StrictMath.sin(4 * p[0]) + p[1] * p[3] + (p[2] == 2 ? 0.5 : 0))
        .toArray();
  }

  private static Inputs inputs(double[][] points, boolean byMetric) {
    return byMetric ? Inputs.of(points, SAME_AS_COORDINATES) : Inputs.of(points, CATEGORICAL);
  }

  @ParameterizedTest
  @CsvSource({"2, false", "7, false", "41, false", "41, true"})
  void thePosteriorEqualsTheTextbooks(int size, boolean byMetric) {
    double[][] points = points(size);
    double[][] asked = points(37);
    var direct = new DirectProcess(points, CATEGORICAL, PARAMETERS, values(points));
    var process =
        GaussianProcess.of(new MaternKernel(PARAMETERS), inputs(points, byMetric), values(points));
    double[] means = new double[asked.length];
    double[] deviations = new double[asked.length];
    process.predict(inputs(asked, byMetric), means, deviations);
    for (int c = 0; c < asked.length; c++) {
      assertThat(means[c]).isCloseTo(direct.mean(asked[c]), within(1e-9));
      assertThat(deviations[c])
          .isCloseTo(Math.sqrt(direct.variance * direct.unexplained(asked[c])), within(1e-9));
    }
    assertThat(process.logLikelihood()).isCloseTo(direct.logLikelihood(), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"6, false", "30, false", "30, true"})
  void theGradientEqualsDifferencesOfTheTextbooksLikelihood(int size, boolean byMetric) {
    double[][] points = points(size);
    double[] values = values(points);
    var likelihood = new MarginalLikelihood(new MaternKernel(PARAMETERS), inputs(points, byMetric));
    double[] gradient = likelihood.gradient(likelihood.process(values));
    for (int p = 0; p < PARAMETERS.length; p++) {
      double[] up = PARAMETERS.clone();
      double[] down = PARAMETERS.clone();
      up[p] += 1e-5;
      down[p] -= 1e-5;
      double rise =
          new DirectProcess(points, CATEGORICAL, up, values).logLikelihood()
              - new DirectProcess(points, CATEGORICAL, down, values).logLikelihood();
      assertThat(gradient[p]).isCloseTo(rise / 2e-5, within(1e-6));
    }
  }

  @Test
  void aBeliefKeepsTheMeansAndShrinksTheDeviationsAsAnObservationWould() {
    double[][] all = points(16);
    double[][] known = Arrays.copyOf(all, 15);
    double[][] asked = points(9);
    var before = new DirectProcess(known, CATEGORICAL, PARAMETERS, values(known));
    var after = new DirectProcess(all, CATEGORICAL, PARAMETERS, values(all));
    double[] means = new double[asked.length];
    double[] deviations = new double[asked.length];
    GaussianProcess.of(new MaternKernel(PARAMETERS), inputs(known, false), values(known))
        .believing(inputs(new double[][] {all[15]}, false))
        .predict(inputs(asked, false), means, deviations);
    for (int c = 0; c < asked.length; c++) {
      assertThat(means[c]).isCloseTo(before.mean(asked[c]), within(1e-9));
      assertThat(deviations[c])
          .isCloseTo(Math.sqrt(before.variance * after.unexplained(asked[c])), within(1e-9));
    }
  }

  @Test
  void theDecayEqualsTheExponential() {
    double[] distances = new double[4000];
    Arrays.setAll(distances, i -> i < 3990 ? i / 100.0 : Math.pow(10, i - 3988));
    double[] decays = new double[distances.length];
    MaternKernel.decays(distances, distances.length, decays);
    for (int i = 0; i < distances.length; i++) {
      assertThat(decays[i]).isCloseTo(Math.exp(-distances[i]), within(1e-13));
    }
  }

  @Test
  void equalAndNearlyEqualPointsLeaveThePredictionsSound() {
    double[][] points = points(60);
    for (int i = 30; i < points.length; i++) {
      points[i] = points[0].clone();
      points[i][0] += i % 3 * 1e-13;
    }
    double[][] asked = points(50);
    assertThat(meanError(points, asked))
        .isLessThan(1.5 * meanError(Arrays.copyOf(points, 30), asked));
  }

  private static double meanError(double[][] points, double[][] asked) {
    WarpedProcess model = fitted(points, values(points));
    double[] means = new double[asked.length];
    double[] deviations = new double[asked.length];
    model.process().predict(inputs(asked, false), means, deviations);
    assertThat(Arrays.stream(deviations)).allMatch(deviation -> deviation > 0 && deviation < 1);
    double[] truth = values(asked);
    Arrays.setAll(means, c -> Math.abs(model.warp().invert(means[c]) - truth[c]));
    return Arrays.stream(means).average().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"0", "-3", "1e-310", "1.7e308"})
  void aConstantIsPredictedEverywhere(double constant) {
    double[] values = new double[10];
    Arrays.fill(values, constant);
    WarpedProcess model = fitted(points(10), values);
    double[] mean = new double[1];
    model.process().predict(inputs(points(1), false), mean, new double[1]);
    assertThat(model.warp().invert(mean[0])).isCloseTo(constant, within(Double.MIN_VALUE));
  }

  @Test
  void aFitFindsTheVariablesThatMatter() {
    double[][] points = points(40);
    double[] values = Arrays.stream(points).mapToDouble(p -> Math.sin(6 * p[1])).toArray();
    double[] weights = KernelFit.of(inputs(points, false), values, Cancellation.NEVER).weights;
    assertThat(weights[1])
        .isGreaterThan(100 * Math.max(weights[0], Math.max(weights[2], weights[3])));
  }

  @Test
  void aFitFindsNoise() {
    double[][] points = points(100);
    double[] smooth = values(points);
    double[] noisy = Arrays.stream(smooth).map(v -> v + 0.2 * random.nextGaussian()).toArray();
    assertThat(KernelFit.of(inputs(points, false), smooth, Cancellation.NEVER).noise)
        .isLessThan(1e-6);
    assertThat(KernelFit.of(inputs(points, false), noisy, Cancellation.NEVER).noise)
        .isGreaterThan(1e-3);
  }

  @Test
  void aFitStopsAtTheNextStepWhenAsked() {
    double[][] points = points(20);
    int[] questions = {0};
    var cancellation = new Cancellation(() -> ++questions[0] >= 3);
    assertThatThrownBy(() -> KernelFit.of(inputs(points, false), values(points), cancellation))
        .isInstanceOf(Cancellation.Cancelled.class);
    assertThat(questions[0]).isEqualTo(3);
  }

  @Test
  void onlyALongTailGetsALogarithm() {
    double[][] points = points(50);
    double[] plain = Arrays.stream(points).mapToDouble(p -> p[0] + p[1]).toArray();
    assertThat(fitted(points, plain).warp().logarithmic()).isFalse();
    for (int sign : new int[] {1, -1}) {
      double[] tailed = Arrays.stream(plain).map(v -> sign * Math.exp(8 * v)).toArray();
      Warp warp = fitted(points, tailed).warp();
      assertThat(warp.logarithmic()).isTrue();
      for (double value : tailed) {
        assertThat(warp.invert(warp.apply(value)) / value).isCloseTo(1, within(1e-9));
      }
    }
  }

  private static WarpedProcess fitted(double[][] points, double[] values) {
    Inputs inputs = inputs(points, false);
    return WarpedProcess.of(KernelFit.of(inputs, values, Cancellation.NEVER), inputs, values);
  }
}

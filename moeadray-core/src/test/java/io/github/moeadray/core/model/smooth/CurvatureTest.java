package io.github.moeadray.core.model.smooth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.core.support.vector.Vectors;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class CurvatureTest {
  // Its eigenvalues are 1 along (1, -1) and 99 along (1, 1).
  private static final double[][] VALLEY = {{50, 49}, {49, 50}};

  private final Random random = new Random(3);

  private Curvature learnt() {
    Curvature curvature = Curvature.uniform(7);
    for (int k = 0; k < 200; k++) {
      double[] step = random.doubles(2, -1, 1).toArray();
      curvature = curvature.learning(step, Vectors.products(VALLEY, step));
    }
    return curvature;
  }

  @Test
  void itLearnsAQuadraticAndInvertsItWithADamping() {
    assertThat(learnt().inverse(1).apply(new double[] {1, 0}))
        .containsExactly(new double[] {0.005 + 0.25, 0.005 - 0.25}, within(1e-3));
  }

  @Test
  void itsAxesLieAlongAndAcrossAValleyUnlessAVariableIsSetApart() {
    Curvature curvature = learnt();
    IntFunction<double[]> axes = curvature.axes(2, i -> false);
    assertThat(curvature.along(axes.apply(0))).isCloseTo(99, within(0.1));
    assertThat(curvature.along(axes.apply(1))).isCloseTo(1, within(0.01));
    assertThat(curvature.withAlong(axes.apply(1), 5).along(new double[] {1, -1}))
        .isCloseTo(5, within(0.01));
    assertThat(curvature.axes(2, i -> i == 0).apply(0)).containsExactly(1, 0);
  }

  @Test
  void itStaysPositiveAndSmallWhateverItIsTold() {
    Curvature curvature = Curvature.uniform(1);
    for (int k = 0; k < 100; k++) {
      double[] step = random.doubles(300, -1, 1).toArray();
      curvature =
          curvature.learning(
              step, Vectors.plus(random.doubles(300, -1, 1).toArray(), k % 3 - 1, step));
      assertThat(Vectors.dot(step, curvature.inverse(0).apply(step))).isPositive();
      assertThat(curvature.rank()).isLessThanOrEqualTo(64);
    }
  }
}

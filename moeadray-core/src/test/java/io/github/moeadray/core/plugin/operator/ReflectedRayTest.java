package io.github.moeadray.core.plugin.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.LocalSearch;
import io.github.moeadray.core.problem.space.Xoshiro;
import org.junit.jupiter.api.Test;

class ReflectedRayTest {
  private static final double[] SOURCE = {0.1};
  private static final double[] NEAR = {0.4};
  private static final double[] FAR = {0.8};

  @Test
  void aHitIsVisitedOnlyIfItIsNotTheTarget() {
    // Both rays meet the sphere at 0.4 and come straight back; only one was aimed there.
    assertThat(visits(LocalSearch.reflectedRay(0.5, LocalSearch.Step.RADIUS), 0, 1, NEAR, FAR))
        .containsExactly(new double[] {0.3, 0.3, 0.4}, within(1e-12));
  }

  @Test
  void eachStepHasItsStatedLength() {
    assertThat(
            visits(
                LocalSearch.reflectedRay(0.6, LocalSearch.Step.INCIDENT_LENGTH, false),
                0,
                1,
                NEAR,
                FAR))
        .containsExactly(new double[] {0.22, 0.22}, within(1e-12));
    assertThat(visits(LocalSearch.reflectedRay(), 0, 1, NEAR, FAR))
        .containsExactly(new double[] {-0.02, 0.22, 0.4}, within(1e-12));
  }

  @Test
  void aSourceOnTheSphereReflectsOutward() {
    assertThat(visits(LocalSearch.reflectedRay(), 0, 1, SOURCE, NEAR))
        .containsExactly(new double[] {-0.08}, within(1e-12));
  }

  @Test
  void dominatedAndRepeatedNeighboursArePassedOver() {
    for (int seed = 0; seed < 30; seed++) {
      double[][] neighbours = {{0.2}, {0.9}, NEAR, NEAR, NEAR, FAR};
      assertThat(visits(LocalSearch.reflectedRay(), 2, seed, neighbours))
          .containsExactly(new double[] {-0.02, 0.22, 0.4}, within(1e-12));
    }
  }

  @Test
  void dominatedNeighboursServeWhereTheOthersCoincide() {
    assertThat(visits(LocalSearch.reflectedRay(), 1, 1, FAR, NEAR, NEAR)).hasSize(3);
  }

  @Test
  void scenesWithoutSizeCostNoEvaluation() {
    assertThat(visits(LocalSearch.reflectedRay(), 0, 1, NEAR)).isEmpty();
    assertThat(visits(LocalSearch.reflectedRay(), 0, 1, NEAR, NEAR)).isEmpty();
    assertThat(
            visits(
                LocalSearch.reflectedRay(1, LocalSearch.Step.INCIDENT_LENGTH), 0, 1, SOURCE, NEAR))
        .isEmpty();
    assertThat(visits(LocalSearch.none(), 0, 1, NEAR, FAR)).isEmpty();
  }

  private static double[] visits(
      LocalSearch search, int dominated, long seed, double[]... neighbours) {
    var scene = new FixedScene(SOURCE, 0, dominated, new Xoshiro(seed), neighbours);
    return scene.walk(search, x -> 0).stream().mapToDouble(x -> x[0]).sorted().toArray();
  }
}

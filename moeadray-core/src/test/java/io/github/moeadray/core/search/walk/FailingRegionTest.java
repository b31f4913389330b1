package io.github.moeadray.core.search.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FailingRegionTest {
  @Test
  void failuresThatSpareMeasurementsShowARegion() {
    assertThat(pressure(0.5, 0)).isBetween(0.3, 0.5);
  }

  @Test
  void failuresByChanceShowNone() {
    assertThat(pressure(0.3, 0.3)).isZero();
  }

  @Test
  void rareFailuresShowNone() {
    assertThat(pressure(0.03, 0)).isZero();
  }

  private static double pressure(double designsFailing, double measurementsFailing) {
    var region = new FailingRegion();
    var random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      boolean measures = i % 4 == 0;
      region.observe(
          random.nextDouble() < (measures ? measurementsFailing : designsFailing), measures);
    }
    return region.pressure();
  }
}

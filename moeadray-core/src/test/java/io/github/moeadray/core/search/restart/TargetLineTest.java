package io.github.moeadray.core.search.restart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.core.search.Normalization;
import org.junit.jupiter.api.Test;

class TargetLineTest {
  private static final Normalization UNIT = Normalization.identity(2, range -> range);

  private final TargetLine target =
      new TargetLine(UNIT, TargetLine.placeOf(new double[] {0.7, 0.3}), 10, null);

  @Test
  void theLineIsFreeAndAMissCostsItsSquare() {
    assertThat(target.penalized(new double[] {0.9, 0.5}))
        .containsExactly(new double[] {0.9, 0.5}, within(1e-12));
    assertThat(target.penalized(new double[] {0.5, 0.5}))
        .containsExactly(new double[] {1.3, 1.3}, within(1e-12));
  }

  @Test
  void farBehindTheFrontAMissCostsLess() {
    assertThat(target.penalized(new double[] {8, 8}))
        .containsExactly(new double[] {8.1, 8.1}, within(1e-12));
  }

  @Test
  void aScaleIsWidenedOnlyWhereItFallsShort() {
    assertThat(UNIT.spanning(0.5, new double[] {8, 1}).normalized(new double[] {2, 2}))
        .containsExactly(0.5, 2);
    assertThat(UNIT.spanning(0, new double[] {8, -1}).normalized(new double[] {2, 2}))
        .containsExactly(2, 2);
  }
}

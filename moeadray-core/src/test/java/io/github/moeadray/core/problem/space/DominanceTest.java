package io.github.moeadray.core.problem.space;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DominanceTest {
  @ParameterizedTest
  @CsvSource({
    "1,2,true,false",
    "1,1,true,true",
    "0,1,true,true",
    "0,3,false,false",
    "2,2,false,false"
  })
  void aTieCoversButDoesNotDominate(
      double first, double second, boolean covers, boolean dominates) {
    double[] rival = {1, 2};
    assertThat(Dominance.covers(new double[] {first, second}, rival)).isEqualTo(covers);
    assertThat(Dominance.dominates(new double[] {first, second}, rival)).isEqualTo(dominates);
  }

  @Test
  void violationDecidesBeforeObjectives() {
    assertThat(Dominance.dominates(point(9, 0), point(1, 0.5))).isTrue();
    assertThat(Dominance.dominates(point(1, 0.5), point(9, 0))).isFalse();
    assertThat(Dominance.dominates(point(1, 0.5), point(9, 0.5))).isTrue();
  }

  private static Point point(double objective, double violation) {
    return new Point(
        new double[0], new int[0], new double[] {objective}, violation, new double[0], null);
  }
}

package io.github.moeadray.core.search.surrogate;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.core.problem.space.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SurrogatePartsTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private static Point point(double violation, double... objectives) {
    return new Point(new double[0], new int[0], objectives, violation, objectives, null);
  }

  @Test
  void marksAreToldFromRealValues() {
    assertThat(Penalties.belowMarks(new double[] {1e30, 3, 1e30, 5, 1e30})).isBetween(6.0, 9e29);
    assertThat(Penalties.belowMarks(new double[] {3, 4, 5, 2e9, 7e9, 4e10})).isBetween(6.0, 1.9e9);
    assertThat(Penalties.belowMarks(new double[] {1, 10, 100, 1e3, 1e4, 1e5, 1e6})).isEqualTo(NONE);
    assertThat(Penalties.belowMarks(new double[] {0, 1e-17, 6e-17, 1, 1, 1})).isEqualTo(NONE);
    assertThat(Penalties.belowMarks(new double[] {0, 1e-13, 3e4, 5e4, 9e4})).isEqualTo(NONE);
    assertThat(Penalties.belowMarks(new double[] {0.3, 0.1 + 0.2, 9e4, 9e4})).isEqualTo(NONE);
  }

  @Test
  void aCliffCountsOnlyAboveTheFront() {
    double[] values = {1, 2, 3, 4, 5, 20, 21, 22};
    assertThat(Penalties.belowCliff(values, 4)).isBetween(6.0, 19.0);
    assertThat(Penalties.belowCliff(values, 20)).isEqualTo(NONE);
  }

  @Test
  void onlyALimitThatValuesLieOnMoves() {
    var atMostTen = new Response(point -> 0, -NONE, 10);
    assertThat(atMostTen.softLimits(new double[] {8, 10, 11, 14})).containsExactly(-NONE, 10.5);
    assertThat(atMostTen.softLimits(new double[] {8, 9.9, 11})).containsExactly(-NONE, 10);
    assertThat(new Response(point -> 0, 3, 3).softLimits(new double[] {1, 2, 7}))
        .containsExactly(2.5, 5);
  }

  @Test
  void aLongHistoryIsCutToItsFrontItsLatestAndSomeOfTheRest() {
    var random = new Random(2);
    List<Observation> all = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      Point point = i < 20 ? point(0, i, 20 - i) : point(0, 21 + random.nextDouble(), 21);
      all.add(new Observation(new double[] {i}, i % 7 == 0 && i > 20 ? null : point));
    }
    assertThat(TrainingSet.of(all, 90))
        .hasSize(90)
        .doesNotHaveDuplicates()
        .containsAll(all.subList(0, 20))
        .containsAll(all.subList(970, 1000))
        .containsAnyElementsOf(all.subList(400, 500));
  }
}

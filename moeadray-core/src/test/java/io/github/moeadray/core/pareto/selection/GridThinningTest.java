package io.github.moeadray.core.pareto.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridThinningTest {
  private static final int PICKS = 18_000;

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void dropsOnlyCrowdedPointsAndKeepsTheExtremes(int objectives) {
    var random = new Random(objectives);
    double[][] vectors = new double[24_000][];
    for (int i = 0; i < vectors.length; i++) {
      vectors[i] = Samples.Shape.PLANE.draw(objectives, random);
      double scale = i % 3 == 0 ? 1 : 0.02;
      for (int j = 0; j < objectives; j++) {
        vectors[i][j] = (scale * vectors[i][j] + (1 - scale) / objectives) * Math.pow(1e6, j);
      }
    }

    int[] picks = FrontSelection.even(Columns.of(vectors), PICKS);

    assertThat(picks).hasSize(PICKS).isSorted();
    // An even sample of all would keep 6,000 of the 8,000 that are spread over the whole front.
    assertThat(IntStream.of(picks).filter(i -> i % 3 == 0).count()).isGreaterThan(7750);
    double[][] kept = IntStream.of(picks).mapToObj(i -> vectors[i]).toArray(double[][]::new);
    for (int j = 0; j < objectives; j++) {
      assertThat(Samples.least(kept, j)).isEqualTo(Samples.least(vectors, j));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-12})
  void fillsEveryPlaceOnALatticeAndInATightCluster(double spacing) {
    double[][] vectors = new double[24_000][];
    Arrays.setAll(vectors, i -> new double[] {i * spacing, -i * spacing});
    for (int i = 0; i < vectors.length; i += 5) {
      vectors[i] = new double[] {i, -i};
    }

    int[] picks = FrontSelection.even(Columns.of(vectors), PICKS);

    assertThat(picks).hasSize(PICKS).isSorted();
    for (int k = 1; k < picks.length; k++) {
      assertThat(picks[k] - picks[k - 1]).isBetween(1, 3);
    }
  }
}

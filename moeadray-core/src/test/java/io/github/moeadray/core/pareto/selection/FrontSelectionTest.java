package io.github.moeadray.core.pareto.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Problem;
import io.github.moeadray.core.pareto.selection.Samples.Shape;
import io.github.moeadray.core.problem.space.Point;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontSelectionTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 8, 15, 100})
  void returnsTheSizeInOrderWithEachObjectivesBest(int objectives) {
    var random = new Random(objectives);
    for (Shape shape : Shape.values()) {
      double[][] vectors = shape.front(objectives, 400, random);
      List<Point> points = Samples.points(vectors);
      for (int size : new int[] {0, 1, 2, objectives, objectives + 9, 399, 400, 401}) {
        assertSound(vectors, size, FrontSelection.indexes(vectors, size));
        assertSound(
            vectors,
            size,
            FrontSelection.rough(points, size).stream().mapToInt(points::indexOf).toArray());
      }
    }
  }

  @Test
  void toleratesAnyFiniteValuesAndDominatedOrRepeatedVectors() {
    var random = new Random(1);
    double max = Double.MAX_VALUE;
    double[] values = {
      0, -0.0, 1, Math.nextUp(1.0), 2, 3, 1e-300, Double.MIN_VALUE, -1e18, 1e300, max, -max
    };
    for (int round = 0; round < 3000; round++) {
      int first = random.nextInt(values.length);
      int kinds = 1 + random.nextInt(values.length);
      double[][] vectors =
          new double[1 + random.nextInt(round % 50 == 0 ? 600 : 40)][1 + random.nextInt(5)];
      for (double[] vector : vectors) {
        Arrays.setAll(vector, j -> values[(first + random.nextInt(kinds)) % values.length]);
      }
      int size = 1 + random.nextInt(vectors.length);
      assertSound(vectors, size, FrontSelection.indexes(vectors, size));
      Aspiration aim = aimAtFirst(vectors[0].length, values[random.nextInt(values.length)]);
      assertThat(FrontSelection.front(vectors, size, aim))
          .hasSize(size)
          .isSorted()
          .doesNotHaveDuplicates();
    }
  }

  private static Aspiration aimAtFirst(int objectives, double level) {
    Problem.Builder problem = Problem.builder("p").real("x", 0, 1);
    IntStream.range(0, objectives).forEach(j -> problem.minimize("f" + j, x -> 0));
    return Aspiration.of(problem.build().objectives(), Map.of("f0", level));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void prefersDistinctNonDominatedVectors(int objectives) {
    double[][] front = Shape.SPHERE.front(objectives, 30, new Random(objectives));
    double[][] vectors = new double[900][];
    Arrays.setAll(
        vectors, i -> Arrays.stream(front[i % 30]).map(v -> i < 300 ? v + 0.01 : v).toArray());
    int[] picked = FrontSelection.indexes(vectors, 30);
    assertThat(picked[0]).isGreaterThanOrEqualTo(300);
    assertThat(Arrays.stream(picked).map(i -> i % 30).distinct()).hasSize(30);
    assertThat(
            Arrays.stream(FrontSelection.indexes(vectors, 60))
                .map(i -> i % 30 + (i < 300 ? 30 : 0))
                .distinct())
        .hasSize(60);
  }

  @Test
  void isOptimalForTwoObjectives() {
    var random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int count = 4 + random.nextInt(90);
      double[][] vectors = Shape.values()[round % 2].front(2, count, random);
      if (round % 3 == 0) {
        // Even spacing makes many subsets tie.
        Arrays.setAll(vectors, i -> new double[] {(double) i / count, 1 - (double) i / count});
      }
      int size = 2 + random.nextInt(count - 2);
      assertThat(
              Samples.hypervolume(Samples.at(vectors, FrontSelection.indexes(vectors, size)), 1.1))
          .isCloseTo(bestAreaWithBothEnds(vectors, size), within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 10})
  void ignoresUnitsAndConstantObjectives(int objectives) {
    double[][] vectors = Shape.SPHERE.front(objectives, 1500, new Random(objectives));
    double[] units = {1e9, 1e-9, 3e307, 7};
    double[][] converted = new double[vectors.length][objectives + 1];
    for (int i = 0; i < vectors.length; i++) {
      for (int j = 0; j < objectives; j++) {
        converted[i][j + 1] = (vectors[i][j] * 10 - 5) * units[j % 4];
      }
    }
    assertThat(FrontSelection.indexes(converted, 40))
        .isEqualTo(FrontSelection.indexes(vectors, 40));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void outliersCostLittleMoreThanThePlacesOfTheExtremes(int objectives) {
    var random = new Random(objectives);
    for (Shape shape : List.of(Shape.PLANE, Shape.INVERTED)) {
      double[][] clean = shape.front(objectives, 1000, random);
      double[][] spoilt = Arrays.copyOf(clean, 1060);
      for (int i = 1000; i < spoilt.length; i++) {
        int gain = i % objectives;
        spoilt[i] =
            Arrays.stream(clean)
                .min(Comparator.comparingDouble(v -> v[gain]))
                .orElseThrow()
                .clone();
        spoilt[i][gain] -= 1e-9 * i;
        spoilt[i][(gain + 1) % objectives] += Math.pow(1.5, i - 999);
      }
      assertThat(
              Samples.hypervolume(
                  Samples.at(spoilt, FrontSelection.indexes(spoilt, 40 + objectives)), 1.1))
          .isGreaterThan(
              (objectives > 3 ? 0.98 : 0.99)
                  * Samples.hypervolume(Samples.at(clean, FrontSelection.indexes(clean, 40)), 1.1));
    }
  }

  private static void assertSound(double[][] vectors, int size, int[] picked) {
    assertThat(picked).hasSize(Math.min(size, vectors.length)).isSorted().doesNotHaveDuplicates();
    if (size >= vectors[0].length) {
      for (int j = 0; j < vectors[0].length; j++) {
        assertThat(Samples.least(Samples.at(vectors, picked), j) + 0.0)
            .isEqualTo(Samples.least(vectors, j) + 0.0);
      }
    }
  }

  /** The textbook dynamic programme, in cubic time. */
  private static double bestAreaWithBothEnds(double[][] vectors, int size) {
    double[][] sorted = vectors.clone();
    Arrays.sort(sorted, Comparator.comparingDouble(v -> v[0]));
    double[] best = new double[sorted.length];
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
    best[0] = (1.1 - sorted[0][0]) * (1.1 - sorted[0][1]);
    for (int picks = 1; picks < size; picks++) {
      double[] before = best.clone();
      Arrays.setAll(
          best,
          i ->
              IntStream.range(0, i)
                  .mapToDouble(
                      p -> before[p] + (1.1 - sorted[i][0]) * (sorted[p][1] - sorted[i][1]))
                  .max()
                  .orElse(Double.NEGATIVE_INFINITY));
    }
    return best[sorted.length - 1];
  }
}

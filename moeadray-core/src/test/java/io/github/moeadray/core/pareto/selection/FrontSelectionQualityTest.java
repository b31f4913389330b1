package io.github.moeadray.core.pareto.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Front;
import io.github.moeadray.core.pareto.selection.Samples.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontSelectionQualityTest {
  @Test
  void gainsInThreeDimensionsAreExactAlsoWithTies() {
    var random = new Random(1);
    for (int round = 0; round < 1000; round++) {
      int levels = round % 2 == 0 ? 6 : 1000;
      var free = new Contributions3d(20);
      List<double[]> chosen = new ArrayList<>();
      for (int i = random.nextInt(20); i >= 0; i--) {
        double[] vector = random.ints(3, 0, levels).mapToDouble(v -> (double) v / levels).toArray();
        chosen.add(vector);
        free.add(vector[0], vector[1], vector[2]);
      }
      double[] probe = chosen.remove(random.nextInt(chosen.size()));
      free.remove(probe[0], probe[1], probe[2]);
      double slack = random.nextInt(3) / 6.0;
      free.focus(probe[0] - slack, probe[1] - slack, probe[2] - slack);
      assertThat(free.gain(probe[0], probe[1], probe[2]))
          .isCloseTo(Samples.gain(probe, chosen, 1), within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6})
  void estimatesApproachTheExactGains(int objectives) {
    double[][] vectors = Shape.SPHERE.front(objectives, 30, new Random(objectives));
    double[][] columns = new double[objectives][];
    Arrays.setAll(columns, j -> Arrays.stream(vectors).mapToDouble(v -> v[j]).toArray());
    var rays = new RayEstimator(columns, vectors.length, 60_000);
    for (int i = 0; i < vectors.length; i++) {
      double exact = Samples.gain(vectors[i], Arrays.asList(vectors).subList(0, i), 1);
      assertThat(rays.gain(i)).isCloseTo(exact, within(exact / 10));
      rays.choose(i);
    }
  }

  @Test
  void beatsTheExactGreedyRuleForThreeObjectives() {
    for (Shape shape : Shape.values()) {
      double[][] vectors = shape.front(3, 1500, new Random(1));
      double greedy = Samples.hypervolume(greedy(vectors, 40), 1.1);
      assertThat(hypervolumeOfSubset(vectors, 40)).isGreaterThan(greedy);
      assertThat(
              Samples.hypervolume(
                  FrontSelection.objectivesOf(FrontSelection.rough(Samples.points(vectors), 40)),
                  1.1))
          .isGreaterThan(0.97 * greedy);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 7})
  void keepsMostOfTheGreedyHypervolumeAndCoversASphereBetter(int objectives) {
    for (Shape shape : Shape.values()) {
      double[][] vectors = shape.front(objectives, 300, new Random(1));
      double[][] greedy = greedy(vectors, 24);
      double[][] picked = Samples.at(vectors, FrontSelection.indexes(vectors, 24));
      assertThat(Samples.hypervolume(picked, 1.1))
          .isGreaterThan(0.8 * Samples.hypervolume(greedy, 1.1));
      assertThat(Front.of(picked).igd(Front.of(vectors)))
          .isLessThan(
              (shape == Shape.SPHERE ? 0.95 : 1.1) * Front.of(greedy).igd(Front.of(vectors)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6})
  void aShortListReachesTheMiddleOfASetThatIsCrowdedAtItsRim(int objectives) {
    var random = new Random(objectives);
    double[][] vectors = Shape.SPHERE.front(objectives, 3000, random);
    for (int i = 300; i < vectors.length; i++) {
      double[] vector = vectors[i];
      vector[random.nextInt(objectives)] = 0;
      double length = Math.sqrt(Arrays.stream(vector).map(v -> v * v).sum());
      Arrays.setAll(vector, j -> vector[j] / length);
    }
    assertThat(List.of(Samples.at(vectors, FrontSelection.indexes(vectors, 2 * objectives + 2))))
        .anyMatch(vector -> Arrays.stream(vector).allMatch(value -> value > 0.1));
  }

  @Test
  void followsThinTailsThatFewPointsLieOn() {
    var random = new Random(1);
    double[][] vectors = new double[1000][];
    for (int i = 0; i < vectors.length; i++) {
      double x = random.nextDouble() * (i < 50 ? 1 : 0.01);
      double y = x < 0.01 ? 1 - 95 * x : 0.05 * (1 - x) / 0.99;
      vectors[i] = new double[] {x, y};
    }
    assertThat(hypervolumeOfSubset(vectors, 30))
        .isGreaterThan(Samples.hypervolume(greedy(vectors, 30), 1.1));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 8})
  void largeSubsetsLeaveNoGapInDegenerateFronts(int objectives) {
    double[][] vectors = new double[12_000][objectives];
    for (int i = 0; i < vectors.length; i++) {
      Arrays.fill(vectors[i], -i);
      vectors[i][0] = i;
    }
    int[] picked = FrontSelection.indexes(vectors, 1500);
    assertThat(picked).hasSize(1500).startsWith(0).endsWith(11_999);
    // Hypervolume rightly neglects the end at which all objectives but one are at their worst.
    for (int i = 1; i < picked.length; i++) {
      assertThat(picked[i] - picked[i - 1]).isLessThan(picked[i - 1] < 6000 ? 2400 : 40);
    }
  }

  private static double hypervolumeOfSubset(double[][] vectors, int size) {
    return Samples.hypervolume(Samples.at(vectors, FrontSelection.indexes(vectors, size)), 1.1);
  }

  /** Takes each objective's best, then again and again the vector of greatest exact gain. */
  private static double[][] greedy(double[][] vectors, int size) {
    List<double[]> chosen = new ArrayList<>();
    for (int j = 0; j < vectors[0].length; j++) {
      int objective = j;
      double[] best =
          Arrays.stream(vectors).min(Comparator.comparingDouble(v -> v[objective])).orElseThrow();
      if (!chosen.contains(best)) {
        chosen.add(best);
      }
    }
    record Rated(double[] vector, double gain, int among) {}
    var queue = new PriorityQueue<Rated>(Comparator.comparingDouble(rated -> -rated.gain()));
    Arrays.stream(vectors).forEach(vector -> queue.add(new Rated(vector, Double.MAX_VALUE, -1)));
    while (chosen.size() < size) {
      Rated top = queue.remove();
      if (top.among() == chosen.size()) {
        chosen.add(top.vector());
      } else {
        queue.add(new Rated(top.vector(), Samples.gain(top.vector(), chosen, 1.1), chosen.size()));
      }
    }
    return chosen.toArray(double[][]::new);
  }
}

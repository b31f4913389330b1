package io.github.moeadray.core.search.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Scalarizer;
import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Xoshiro;
import io.github.moeadray.core.search.Normalization;
import io.github.moeadray.core.search.Scalarizations;
import io.github.moeadray.core.search.Weights;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PopulationPartsTest {
  @Test
  void normalizationSpansTheAdmittedNonDominatedMembers() {
    Point[] members = {point(0, 1, 30), point(0, 3, 10), point(0, 9, 90), point(2, -5, 500)};
    double[] normalized = new double[2];
    Normalization.identity(2, range -> range)
        .fit(members, 0, new Archive(2, 10))
        .normalize(new double[] {2, 50}, normalized);
    assertThat(normalized).containsExactly(new double[] {0.5, 2}, within(1e-12));
  }

  @Test
  void aOnePointFrontTakesItsScaleFromThePopulation() {
    Point[] members = {point(0, -1e308, 0), point(0, 1e308, 8)};
    double[] normalized = new double[2];
    Normalization.identity(2, range -> range)
        .fit(members, 0, new Archive(2, 10))
        .normalize(new double[] {0, 2}, normalized);
    assertThat(normalized).containsExactly(new double[] {0.5, 0.25}, within(1e-12));
  }

  @Test
  void theNearestDirectionMatchesBruteForce() {
    double[][] weights = Weights.spread(210, 3);
    var directions =
        new ReferenceDirections(weights, 20, new Scalarizations(Scalarizer.weightedSum(), weights));
    var random = new Xoshiro(2);
    for (int draw = 0; draw < 500; draw++) {
      double[] f = {random.nextDouble(), random.nextDouble(), random.nextDouble()};
      int expected =
          IntStream.range(0, 210)
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      i -> dot(weights[i], f) / Math.sqrt(dot(weights[i], weights[i]))))
              .orElseThrow();
      assertThat(directions.nearest(f, random.nextInt(210))).isEqualTo(expected);
    }
  }

  @Test
  void onlyWeightsThatMultiplyAreInverted() {
    double[][] direction = {{0.2, 0.8}};
    assertThat(new WeightTransformation(Scalarizer.tchebycheff(), 2).translate(direction)[0])
        .containsExactly(new double[] {0.8, 0.2}, within(1e-12));
    assertThat(new WeightTransformation(Scalarizer.pbi(5), 2).translate(direction)[0])
        .containsExactly(0.2, 0.8);
    assertThat(
            new WeightTransformation(Scalarizer.augmentedAchievement(), 2).translate(direction)[0])
        .containsExactly(0.2, 0.8);
  }

  @Test
  void operatorsFollowCreditAboveTheFloor() {
    var selection = new OperatorSelection(0.3, 0, 0, 0);
    for (int use = 0; use < 100; use++) {
      selection.credit(0, 0);
      selection.credit(1, 0.1);
      selection.credit(2, 0.3);
    }
    selection.update(operator -> true);
    double[] drawn = new double[3];
    var random = new Xoshiro(3);
    for (int draw = 0; draw < 20_000; draw++) {
      drawn[selection.draw(random)] += 1.0 / 20_000;
    }
    assertThat(drawn)
        .containsExactly(new double[] {0.1, 0.1 + 0.7 / 4, 0.1 + 0.7 * 3 / 4}, within(0.01));
  }

  @Test
  void aPopulationThatHasLostAnEndTakesItBackFromTheArchive() {
    double[][] weights = Weights.spread(5, 2);
    Point near = point(0, 1e-12, 1);
    Point first = point(0, 0, 1);
    Point far = point(0, 1, 0);
    var archive = new Archive(2, 10);
    List.of(first, far).forEach(point -> archive.offer(point.objectives, () -> point));
    var population =
        new Population(
            new ReferenceDirections(
                weights, 3, new Scalarizations(Scalarizer.augmentedAchievement(), weights)),
            Normalization.identity(2, range -> range).fit(new Point[] {near}, 0, archive),
            2,
            0);
    population.assign(List.of(), List.of(near));
    population.restoreEnds(archive);
    assertThat(population.members).containsExactly(first, near, near, near, far);
  }

  @Test
  void thePopulationGrowsOnlyOnceItsGainsStop() {
    var schedule = new GrowthSchedule(4, 30);
    for (double gain : new double[] {0.1, 0}) {
      for (int evaluation = 0; evaluation < 120; evaluation++) {
        assertThat(schedule.isDue(10)).isFalse();
        schedule.add(gain);
      }
      assertThat(schedule.isDue(10)).isEqualTo(gain == 0);
    }
    assertThat(List.of(schedule.nextSize(10), schedule.nextSize(20))).containsExactly(20, 30);
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
  }

  private static Point point(double violation, double... objectives) {
    return new Point(
        new double[0], new int[0], objectives, violation, Arrays.copyOf(objectives, 2), null);
  }
}

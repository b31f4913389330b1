package io.github.moeadray.core.search.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.core.problem.space.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A survey must find a model that predicts every move, or give up cheaply. */
class SurveyTest {
  private static final List<Integer> LABELS = List.of(0, 1, 2, 3, 4);
  private static final double[][] TABLE = table(new Random(1));

  private static double[][] table(Random random) {
    return Stream.generate(() -> random.doubles(100, -1, 2).toArray())
        .limit(100)
        .toArray(double[][]::new);
  }

  private static double sum(int count, IntToDoubleFunction term) {
    return IntStream.range(0, count).mapToDouble(term).sum();
  }

  private static double byValue(double[] x) {
    return sum(x.length, i -> TABLE[i][(int) x[i]]);
  }

  private static int partnerOf(int i, int count) {
    return (7 * i + 3) % count;
  }

  private static double byPair(double[] x) {
    return sum(x.length, i -> x[i] == x[partnerOf(i, x.length)] ? TABLE[99][i] : 0);
  }

  @Test
  void findsTheValuesAndPairsOfChoices() {
    var ground = new Ground(p -> p.choices("c", 30, LABELS), x -> byValue(x) + byPair(x));
    assertPredictsEveryMove(ground);
    var terms = (ValueTerms) ground.part().model.terms;
    for (int i = 0; i < 30; i++) {
      int one = i;
      assertThat(terms.linksOf(i))
          .containsExactlyInAnyOrder(
              IntStream.range(0, 30)
                  .filter(j -> j != one && (j == partnerOf(one, 30) || one == partnerOf(j, 30)))
                  .toArray());
    }
  }

  @Test
  void findsFewPairsInFarFewerEvaluationsThanThereArePairs() {
    var ground = new Ground(p -> p.bools("b", 100), SurveyTest::byPair);
    assertPredictsEveryMove(ground);
    assertThat(ground.evaluations).isLessThan(100 * 99 / 2 / 5);
  }

  @Test
  void tablesACatalogueAndGivesAWideIntegerASlope() {
    assertPredictsEveryMove(
        new Ground(
            p -> p.integers("size", 9, 0, 11).integer("wide", 0, 100_000),
            x -> byValue(Arrays.copyOf(x, 9)) + 1e-4 * x[9]));
  }

  @ParameterizedTest
  @CsvSource({"4, 4", "2, 9"})
  void findsTheItemsOfASubset(int least, int most) {
    assertPredictsEveryMove(new Ground(p -> p.subset("s", 20, least, most), SurveyTest::byValue));
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void findsTheLegsOfARoute(boolean closed, boolean symmetric) {
    ToDoubleFunction<double[]> length =
        x ->
            sum(
                closed ? 12 : 13,
                k -> {
                  int from = k > 0 ? (int) x[k - 1] : closed ? (int) x[11] : 12;
                  int to = k < 12 ? (int) x[k] : 12;
                  return TABLE[from][to] + (symmetric ? TABLE[to][from] : 0);
                });
    assertPredictsEveryMove(new Ground(p -> p.permutation("route", 12), length));
  }

  @Test
  void survivesAFewFailures() {
    int[] calls = {0};
    assertPredictsEveryMove(
        new Ground(
            p -> p.choices("c", 30, LABELS),
            x -> ++calls[0] > 20 && calls[0] % 25 == 0 ? Double.NaN : byValue(x)));
  }

  @Test
  void givesUpAtOnceOnOtherForms() {
    ToDoubleFunction<double[]> largestClass =
        x ->
            LABELS.stream()
                .mapToDouble(label -> sum(30, i -> x[i] == label ? 1 : 0))
                .max()
                .orElseThrow();
    ToDoubleFunction<double[]> squaredSum = x -> Math.pow(sum(30, i -> x[i]), 2);
    ToDoubleFunction<double[]> completionTimes =
        x -> sum(20, k -> (20 - k) * TABLE[0][(int) x[k]] * TABLE[1][k]);
    for (Ground ground :
        List.of(
            new Ground(p -> p.choices("c", 30, LABELS), largestClass),
            new Ground(p -> p.integers("n", 30, 0, 9), squaredSum),
            new Ground(p -> p.permutation("order", 20), completionTimes))) {
      assertThat(ground.survey()).isFalse();
      assertThat(ground.evaluations).isLessThan(15);
    }
  }

  @Test
  void trustsNoFitThatIsOnlyClose() {
    var ground =
        new Ground(
            p -> p.choices("c", 30, LABELS),
            x -> byValue(x) + (x[3] == 4 && x[17] == 3 ? 0.01 : 0));
    assertThat(ground.survey()).isFalse();
    assertThat(ground.evaluations).as("it got as far as the fit").isGreaterThan(120);
  }

  @Test
  void aModelThatErrsIsDropped() {
    var ground = new Ground(p -> p.choices("c", 30, LABELS), SurveyTest::byValue);
    ground.survey();
    assertThat(ground.terrain.refutes(ground.part(), new double[] {1}, new double[] {1 + 1e-9}))
        .isFalse();
    assertThat(ground.terrain.refutes(ground.part(), new double[] {1}, new double[] {1.1}))
        .isTrue();
    Spot from = ground.terrain.spotOf(ground.randomPoint());
    var change = new Change();
    change.put(from.x, 0, (from.x[0] + 1) % 5);
    assertThat(ground.terrain.forecast(from, ground.part(), change, 0, new double[1]))
        .isEqualTo(Terrain.Forecast.GUESSED);
  }

  /** It also checks that moves keep a design valid: a repair would alter the levels. */
  private static void assertPredictsEveryMove(Ground ground) {
    assertThat(ground.survey()).isTrue();
    Terrain terrain = ground.terrain;
    Neighbourhood part = ground.part();
    Spot here = terrain.spotOf(ground.randomPoint());
    int checked = 0;
    for (int step = 0; step < 500; step++) {
      var change = new Change();
      if (step % 5 == 0) {
        part.adopt(ground.randomPoint(), here.x, change);
      } else {
        part.draw(part.drawMove(), here.x, change);
      }
      double[] expected = new double[1];
      assertThat(terrain.forecast(here, part, change, 0, expected))
          .isEqualTo(Terrain.Forecast.MODELLED);
      Trial trial = ground.changed(here, change);
      if (change.size > 0 && !trial.failed()) {
        checked++;
        here.move(change, expected);
        Spot reached = terrain.spotOf(trial.get());
        assertThat(here.x).isEqualTo(reached.x);
        assertThat(here.hash).isEqualTo(reached.hash);
        assertThat(here.y[0]).isCloseTo(reached.y[0], within(1e-6));
      }
    }
    assertThat(checked).isGreaterThan(200);
  }
}

package io.github.moeadray.core.pareto.front;

import static io.github.moeadray.core.pareto.front.BruteForce.covers;
import static io.github.moeadray.core.pareto.front.BruteForce.minus;
import static io.github.moeadray.core.pareto.front.BruteForce.nearest;
import static java.util.Arrays.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.moeadray.Front;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndicatorsTest {
  private static final Front EMPTY = Front.of(new double[0][]);
  private static final Front CORNERS = Front.of(new double[][] {{0, 10}, {4, 0}});

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7})
  void matchTheirDefinitions(int objectives) {
    var random = new Random(objectives);
    for (int round = 0; round < 8; round++) {
      double[][] a = points(random, round, objectives);
      double[][] r = points(random, round / 2, objectives);
      Front front = Front.of(a);
      Front reference = Front.of(r);
      assertThat(front.igd(reference))
          .isCloseTo(mean(nearest(r, a, (z, p) -> norm(minus(p, z)))), within(1e-12));
      assertThat(front.gd(reference))
          .isCloseTo(mean(nearest(a, r, (p, z) -> norm(minus(p, z)))), within(1e-12));
      double[] shortfalls =
          nearest(r, a, (z, p) -> norm(stream(minus(p, z)).filter(v -> v > 0).toArray()));
      assertThat(front.igdPlus(reference)).isCloseTo(mean(shortfalls), within(1e-12));
      double[] shifts = nearest(r, a, (z, p) -> stream(minus(p, z)).max().orElseThrow());
      assertThat(front.additiveEpsilon(reference))
          .isCloseTo(stream(shifts).max().orElseThrow(), within(0.0));
      double[] gaps = nearest(a, a, (p, q) -> stream(minus(p, q)).map(Math::abs).sum());
      double squares = stream(gaps).map(gap -> Math.pow(gap - mean(gaps), 2)).sum();
      assertThat(front.spacing()).isCloseTo(Math.sqrt(squares / (a.length - 1)), within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7})
  void filterKeepsTheFirstOfEachNonDominatedVector(int objectives) {
    var random = new Random(objectives);
    for (int round = 0; round < 8; round++) {
      double[][] a = points(random, round, objectives);
      double[][] expected =
          IntStream.range(0, a.length)
              .filter(
                  i ->
                      IntStream.range(0, a.length)
                          .noneMatch(k -> covers(a[k], a[i]) && (k < i || !covers(a[i], a[k]))))
              .mapToObj(i -> a[i])
              .toArray(double[][]::new);
      assertThat(Front.of(a).nonDominated()).isEqualTo(Front.of(expected));
    }
  }

  @Test
  void igdIsTheMeanDistanceAndNotTheRootOfASumOfSquares() {
    Front front = Front.of(new double[][] {{3, 4}});
    Front reference = Front.of(new double[][] {{0, 0}, {15, -1}});
    assertThat(front.igd(reference)).isEqualTo((5 + 13) / 2.0);
    assertThat(front.igdPlus(reference)).isEqualTo((5 + 5) / 2.0);
    assertThat(front.gd(reference)).isEqualTo(5);
    assertThat(reference.additiveEpsilon(front)).isEqualTo(-3);
  }

  @Test
  void aFrontIsAtNoDistanceFromItself() {
    assertThat(
            new double[] {
              CORNERS.igd(CORNERS),
              CORNERS.igdPlus(CORNERS),
              CORNERS.gd(CORNERS),
              CORNERS.additiveEpsilon(CORNERS)
            })
        .containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e200})
  void distancesHoldAtExtremeScales(double unit) {
    Front front = Front.of(new double[][] {{3 * unit, 4 * unit}});
    assertThat(front.igd(Front.of(new double[][] {{0, 0}})))
        .isCloseTo(5 * unit, withinPercentage(1e-9));
  }

  @Test
  void maximizedObjectivesNeedNoNegating() {
    Front front = Front.of(new double[][] {{1, 5}, {1, 3}, {2, 9}}).maximizing(1);
    Front reference = Front.of(new double[][] {{1, 7}}).maximizing(1);
    assertThat(front.nonDominated().toArray()).isDeepEqualTo(new double[][] {{1, 5}, {2, 9}});
    assertThat(front.igdPlus(reference)).isEqualTo(1);
    assertThat(front.best()).containsExactly(1, 9);
    assertThat(front.worst()).containsExactly(2, 3);
    assertThat(front.normalizedBy(front).toArray())
        .isDeepEqualTo(new double[][] {{0, 4 / 6.0}, {0, 1}, {1, 0}});
    assertThat(front)
        .hasToString(
            "#  f1 (min)  f2 (max)\n0         1         5\n1         1         3\n2         2         9");
  }

  @Test
  void frontsAreNormalizedOnOneScale() {
    Front worse = Front.of(new double[][] {{4, 20}, {8, 10}});
    List<Front> scaled = Front.normalize(CORNERS, EMPTY, worse);
    assertThat(scaled.get(0).toArray()).isDeepEqualTo(new double[][] {{0, 0.5}, {0.5, 0}});
    assertThat(scaled.get(1).size()).isZero();
    assertThat(scaled.get(2).toArray()).isDeepEqualTo(new double[][] {{0.5, 1}, {1, 0.5}});
    Front vast = Front.of(new double[][] {{-1e308}, {0}, {1e308}});
    assertThat(vast.normalizedBy(vast).toArray()).isDeepEqualTo(new double[][] {{0}, {0.5}, {1}});
  }

  @Test
  void anEmptyFrontIsInfinitelyFar() {
    assertThat(
            new double[] {
              EMPTY.igd(CORNERS),
              EMPTY.igdPlus(CORNERS),
              EMPTY.gd(CORNERS),
              EMPTY.additiveEpsilon(CORNERS)
            })
        .containsOnly(Double.POSITIVE_INFINITY);
    assertThat(EMPTY.spacing()).isZero();
    assertThat(EMPTY.nonDominated().union(CORNERS)).isEqualTo(CORNERS);
    assertThatIllegalStateException().isThrownBy(EMPTY::best).withMessageContaining("empty");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CORNERS.igd(EMPTY))
        .withMessageContaining("empty");
  }

  @Test
  void unlikeFrontsAndBadPointsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CORNERS.igd(CORNERS.maximizing(0)))
        .withMessageContaining("maximizing()");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CORNERS.union(Front.of(new double[][] {{1}})))
        .withMessageContaining("number");
    Front swapped = PointSet.of(Axes.minimized(List.of("F2", "F1")), List.of(new double[2]));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CORNERS.gd(swapped))
        .withMessageContaining("order");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Front.of(new double[][] {{1, 2}, {3}}))
        .withMessageContaining("Point 1 has 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Front.of(new double[][] {{1, Double.NaN}}))
        .withMessageContaining("NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Front.of(new double[1][101]))
        .withMessageContaining("1 to 100");
  }

  @Test
  void aFrontSharesNoArray() {
    double[][] points = {{1, 2}};
    Front front = Front.of(points);
    points[0][0] = 7;
    front.toArray()[0][1] = 7;
    assertThat(front.toArray()).isDeepEqualTo(new double[][] {{1, 2}});
  }

  private static double[][] points(Random random, int kind, int objectives) {
    int count = 2 + random.nextInt(90);
    return kind % 2 == 0
        ? BruteForce.onGrid(random, count, objectives)
        : BruteForce.onSphere(random, count, objectives);
  }

  private static double norm(double[] vector) {
    return Math.sqrt(stream(vector).map(v -> v * v).sum());
  }

  private static double mean(double[] values) {
    return stream(values).average().orElseThrow();
  }
}

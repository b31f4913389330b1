package io.github.moeadray.core.search.nsga2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.core.problem.space.Dominance;
import io.github.moeadray.core.problem.space.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurvivalTest {
  private static RankedPoint member(double violation, double... objectives) {
    return new RankedPoint(
        new Point(new double[0], new int[0], objectives, violation, objectives, null));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void ranksEqualThoseOfPeelingOffFronts(int objectives) {
    var random = new Random(objectives);
    for (int round = 0; round < 20; round++) {
      List<RankedPoint> left = new ArrayList<>();
      for (int i = 0; i < 60; i++) {
        left.add(
            member(
                Math.max(0, random.nextInt(8) - 5),
                random.ints(objectives, 0, 6).asDoubleStream().toArray()));
      }
      assertPeelsOff(left);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 7})
  void soDoThoseOfFrontsLargeEnoughToIndex(int objectives) {
    var random = new Random(objectives);
    List<RankedPoint> members = new ArrayList<>();
    for (int i = 0; i < 1500; i++) {
      double[] values = random.ints(objectives, 0, 25).asDoubleStream().toArray();
      values[objectives - 1] += random.nextInt(6) - Arrays.stream(values).sum();
      members.add(member(random.nextInt(4) / 3, values));
    }

    assertThat(Survival.fronts(members).get(0)).hasSizeGreaterThan(150);
    assertPeelsOff(members);
  }

  private static void assertPeelsOff(List<RankedPoint> left) {
    for (List<RankedPoint> front : Survival.fronts(left)) {
      List<RankedPoint> undominated =
          left.stream()
              .filter(a -> left.stream().noneMatch(b -> Dominance.dominates(b.point, a.point)))
              .toList();
      assertThat(front).containsExactlyInAnyOrderElementsOf(undominated);
      left.removeAll(undominated);
    }
    assertThat(left).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 3e307})
  void theLastFrontKeepsItsEndsAndItsLoneliest(double scale) {
    List<RankedPoint> members =
        Stream.of(new double[][] {{-5, 5}, {-4, 4}, {-3, 3}, {1, -1}, {5, -5}, {5, 5}})
            .map(f -> member(0, f[0] * scale, f[1] * scale))
            .toList();

    assertThat(Survival.select(members, 3))
        .containsExactlyInAnyOrder(members.get(0), members.get(3), members.get(4));
    assertThat(members.get(1).crowding).isCloseTo(0.4, within(1e-12));
    assertThat(members.get(2).crowding).isCloseTo(1.0, within(1e-12));
    assertThat(members.get(3).crowding).isCloseTo(1.6, within(1e-12));
  }
}

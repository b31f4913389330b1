package io.github.moeadray.core.search.moead;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.LocalSearch;
import io.github.moeadray.Problem;
import io.github.moeadray.Scalarizer;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Scoring;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.problem.space.Xoshiro;
import io.github.moeadray.core.search.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubproblemsTest {
  private static Point point(double violation, double... objectives) {
    return new Point(objectives, new int[0], objectives, violation, objectives, null);
  }

  private static Trial trial(double a, double b) {
    var trial = new Trial(new Space(new long[2], new int[0]), 2);
    new Scoring(Problem.builder("p").real("x", 0, 1).minimize("a").minimize("b").build())
        .score(new double[] {a, b}, trial);
    return trial;
  }

  @Test
  void aTieGoesToTheDominatingPoint() {
    var subproblems = new Subproblems(new double[][] {{1, 0}, {0, 1}}, 2);
    SubproblemValues values = subproblems.valuesOf(Scalarizer.weightedSum());
    subproblems.start(List.of(point(0, 1, 5), point(0, 9, 0)), values);

    subproblems.offer(trial(1, 6), 0, values, 2, 2);
    assertThat(subproblems.members[0].objectives).containsExactly(1, 5);
    subproblems.offer(trial(1, 4), 0, values, 2, 2);
    assertThat(subproblems.members[0].objectives).containsExactly(1, 4);
  }

  @ParameterizedTest
  @CsvSource({"5, 9, 5", "5, 2, 2", "1, 9, 1"})
  void reachAndCapLimitTheReplacements(int reach, int most, int expected) {
    var subproblems = new Subproblems(Weights.spread(9, 2), 5);
    SubproblemValues values = subproblems.valuesOf(Scalarizer.pbi(5));
    subproblems.start(List.of(point(0, 3, 3)), values);
    Trial better = trial(1, 1);

    subproblems.offer(better, 4, values, reach, most);

    assertThat(subproblems.members[4]).isSameAs(better.get());
    assertThat(subproblems.members).filteredOn(member -> member == better.get()).hasSize(expected);
  }

  @Test
  void rememberedValuesFollowTheMembersAndTheIdeal() {
    var random = new Random(1);
    var subproblems = new Subproblems(Weights.spread(8, 2), 3);
    List<SubproblemValues> allValues =
        List.of(subproblems.valuesOf(Scalarizer.pbi(5)), subproblems.valuesOf(Scalarizer.pbi(10)));
    subproblems.start(List.of(point(0, 1, 1)), allValues.get(0));
    for (int k = 0; k < 200; k++) {
      subproblems.offer(
          trial(random.nextDouble(), random.nextDouble()), k % 8, allValues.get(k / 8 % 2), 3, 3);
      for (int i = 0; i < 8; i++) {
        Point member = subproblems.members[i];
        for (SubproblemValues values : allValues) {
          assertThat(values.memberValue(i, member)).isEqualTo(values.value(i, member.objectives));
        }
      }
    }
  }

  @Test
  void theFirstFeasibleDesignResetsTheIdeal() {
    var ideal = new IdealPoint(2);
    ideal.include(new double[] {-9, -9}, 1);
    ideal.include(new double[] {1, 2}, 0);
    ideal.include(new double[] {-9, -9}, 1);
    assertThat(ideal.measure(new double[] {3, 3}, new double[2])).containsExactly(2, 1);
  }

  @ParameterizedTest
  @CsvSource({"STALLED_WORST, 7, 5", "STALLED_BEST, 1, 3"})
  void algorithmOneTakesAQuarterFromTheStalledHalf(
      LocalSearch.Sources kind, int first, int second) {
    var subproblems = new Subproblems(Weights.spread(8, 1), 2);
    SubproblemValues values = subproblems.valuesOf(Scalarizer.pbi(10));
    subproblems.start(IntStream.range(0, 8).mapToObj(i -> point(0, 10 * i)).toList(), values);
    var round = new SourceSelection(kind, subproblems, values, new Xoshiro(1));
    // The even members were worse a generation ago.
    Point[] now = subproblems.members.clone();
    Arrays.setAll(subproblems.members, i -> i % 2 == 0 ? point(0, 10 * i + 1) : now[i]);
    round.noteGeneration();
    Arrays.setAll(subproblems.members, i -> now[i]);

    round.select();

    assertThat(IntStream.generate(round::next).limit(3)).containsExactly(first, second, first);
  }

  @Test
  void theKneeFollowsTheExtremesAcrossLocalSearches() {
    var subproblems = new Subproblems(Weights.spread(9, 2), 2);
    var round =
        new SourceSelection(
            LocalSearch.Sources.EXTREMES_THEN_KNEE,
            subproblems,
            subproblems.valuesOf(Scalarizer.pbi(10)),
            new Xoshiro(1));
    for (int expected : new int[] {8, 0, 4, 8}) {
      round.select();
      assertThat(round.next()).isEqualTo(expected);
    }
  }
}

package io.github.moeadray.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Problem;
import io.github.moeadray.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserProblemTest {
  private final Definition matrix = new AssignmentMatrix(new Random(1), 3);
  private final UserProblem plain = new UserProblem("small", matrix, Formulation.asWritten(matrix));

  @Test
  void everyDisguiseOfAllDesignsScoresOne() {
    for (UserProblem user :
        List.of(plain, plain.bent(), plain.shuffled(1), plain.shuffled(2).bent())) {
      assertThat(user.share(allSwitches(user.problem()))).isEqualTo(1);
      assertThat(user.share(List.of())).isZero();
    }
  }

  @Test
  void shuffleMovesTheVariablesByItsSeed() {
    double[] design = {1, 0, 0, 0, 1, 0, 0, 0, 1};

    assertThat(
            Stream.of(plain, plain.shuffled(1), plain.shuffled(1), plain.shuffled(2))
                .map(user -> Arrays.toString(user.problem().evaluate(design).outputs()))
                .distinct())
        .hasSize(3);
  }

  @Test
  void shuffleDoesNotGatherTheUsefulFeatures() {
    Problem problem = UserProblems.of("sparseFeatures", 1).shuffled(1).problem();
    double[] firstTwenty = new double[1000];
    Arrays.fill(firstTwenty, 0, 20, 1);

    assertThat(problem.evaluate(firstTwenty).objectives()[1]).isGreaterThan(0.3);
  }

  @Test
  void anotherFormulationIsScoredOnTheWrittenConstraints() {
    Formulation taskOfEachAgent =
        new Formulation(
            builder -> builder.integers("task", 3, 0, 2),
            design -> {
              double[] x = new double[9];
              IntStream.range(0, 3).forEach(agent -> x[3 * agent + design.integer(agent)] = 1);
              return x;
            },
            false);
    UserProblem user = new UserProblem("tasks", matrix, taskOfEachAgent);
    Problem problem = user.problem();
    List<Solution> all =
        IntStream.range(0, 27).mapToObj(k -> problem.evaluate(k % 3, k / 3 % 3, k / 9)).toList();

    assertThat(problem.outputs()).hasSize(2);
    assertThat(user.share(all)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wideBounds", "lineup", "simplexRemainder"})
  void bendKeepsTheOrderOfEachObjectiveAcrossTheBox(String name) {
    UserProblem user = UserProblems.of(name, 1);
    Problem straight = user.problem();
    Problem bent = user.bent().problem();
    Random random = new Random(1);
    double[] before = new double[straight.variables().size()];
    for (int trial = 0; trial <= 50; trial++) {
      double density = trial / 50.0;
      double[] x =
          straight.variables().stream()
              .mapToDouble(v -> random.nextDouble() < density ? v.upper() : v.lower())
              .toArray();
      for (int j = 0; j < 2; j++) {
        double value = bent.evaluate(x).objectives()[j];
        double change =
            straight.evaluate(x).objectives()[j] - straight.evaluate(before).objectives()[j];

        assertThat(value).isFinite().isNotEqualTo(straight.evaluate(x).objectives()[j]);
        assertThat(Math.signum(value - bent.evaluate(before).objectives()[j]))
            .isEqualTo(Math.signum(change));
      }
      before = x;
    }
  }

  @Test
  void curvesBendOppositeWays() {
    assertThat(Bend.concave(0.5) / Bend.concave(1)).isCloseTo(0.74, within(0.01));
    assertThat(1 - Bend.convex(0.5) / Bend.convex(0)).isCloseTo(0.26, within(0.01));
  }

  @Test
  void hypervolumeIsScaledByTheSetsOwnEnds() {
    ParetoSet set = new ParetoSet();
    set.add(30, 8);
    set.add(10, 8);
    set.add(30, 4);
    set.add(20, 5);

    assertThat(set.points()).hasSize(3);
    assertThat(Yardstick.of(set.points()).volume())
        .isCloseTo(0.11 + 0.6 * 0.75 + 0.1 * 0.25, within(1e-12));
  }

  @Test
  void threeCornersHaveTheVolumeOfTheirUnion() {
    List<double[]> corners =
        List.of(new double[] {0, 1, 1}, new double[] {1, 0, 1}, new double[] {1, 1, 0});
    // Three bars, which all share one small cube.
    assertThat(Yardstick.of(corners).volume()).isCloseTo(3 * 1.1 * 0.01 - 2 * 0.001, within(1e-12));
  }

  private static List<Solution> allSwitches(Problem problem) {
    return IntStream.range(0, 1 << 9)
        .mapToObj(bits -> IntStream.range(0, 9).mapToDouble(i -> bits >> i & 1).toArray())
        .map(problem::evaluate)
        .toList();
  }
}

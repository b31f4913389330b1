package io.github.moeadray.core.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Problem;
import io.github.moeadray.Solution;
import io.github.moeadray.Solutions;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChoosingTest {
  private static final Solutions LINE = curve(t -> 1 - t);

  /** Returns 101 members of a front whose second objective is maximized, shifted and vast. */
  private static Solutions curve(DoubleUnaryOperator loss) {
    Problem problem =
        Problem.builder("curve")
            .integer("step", 0, 100)
            .minimize("cost", x -> x.real(0) / 100)
            .maximize("gain", x -> 5e9 - 1e9 * loss.applyAsDouble(x.real(0) / 100))
            .build();
    return new SolutionList(
        problem, IntStream.rangeClosed(0, 100).mapToObj(problem::evaluate).toList(), true);
  }

  private static int step(Optional<Solution> chosen) {
    return chosen.orElseThrow().variables().integer(0);
  }

  private static List<Integer> steps(Solutions solutions) {
    return solutions.stream().map(member -> member.variables().integer(0)).toList();
  }

  @Test
  void theKneeIsWhereTheFrontBends() {
    assertThat(step(curve(t -> Math.max(1 - 6 * t, (1 - t) * 4 / 9)).knee())).isEqualTo(10);
    assertThat(step(curve(t -> 1 - Math.sqrt(t)).knee())).isEqualTo(25);
  }

  @Test
  void aFlatOrConcaveFrontGivesItsMiddle() {
    assertThat(step(LINE.knee())).isEqualTo(50);
    assertThat(step(curve(t -> Math.sqrt(1 - t * t)).knee())).isEqualTo(71);
  }

  /** Returns a curve's members and some others, each given as its two minimized objectives. */
  private static Solutions withStrays(DoubleUnaryOperator loss, double[]... strays) {
    Problem problem =
        Problem.builder("strays")
            .real("a", -1e9, 1e9)
            .real("b", -1e9, 1e9)
            .minimize("f", x -> x.real(0))
            .minimize("g", x -> x.real(1))
            .build();
    Stream<double[]> sound =
        IntStream.rangeClosed(0, 100)
            .mapToObj(i -> new double[] {i / 100.0, loss.applyAsDouble(i / 100.0)});
    return new SolutionList(
        problem, Stream.concat(sound, Stream.of(strays)).map(problem::evaluate).toList(), false);
  }

  @Test
  void straysHardlyMoveTheKnee() {
    double[][][] cases = {
      {{-1e-9, 1.2}},
      {{-1e-9, 1.5}, {-2e-9, 3}, {-3e-9, 1e9}},
      {{-0.3, 50}},
      {{-1e-3, 2}, {7, -1e-3}},
      IntStream.rangeClosed(1, 9)
          .mapToObj(i -> new double[] {-1e-4 * i, 1 + 0.4 * i})
          .toArray(double[][]::new)
    };
    Map<Double, DoubleUnaryOperator> knees =
        Map.of(0.25, t -> 1 - Math.sqrt(t), 0.5, t -> 1 - t, 0.71, t -> Math.sqrt(1 - t * t));
    for (double[][] strays : cases) {
      knees.forEach(
          (knee, loss) ->
              assertThat(withStrays(loss, strays).knee().orElseThrow().value("f"))
                  .isCloseTo(knee, within(0.08)));
    }
  }

  @Test
  void aStrayIsStillTheBestInItsObjective() {
    Solutions spoilt = withStrays(t -> 1 - t, new double[] {-0.3, 50});
    assertThat(spoilt.best("f").orElseThrow().value("f")).isEqualTo(-0.3);
  }

  @Test
  void theNearestSharesAShortfallOrAMarginEvenly() {
    // In the scaled objectives the levels are (0.2, 0.4) and (0.5, 0.7).
    assertThat(step(LINE.nearestTo(Map.of("cost", 0.2, "gain", 4.6e9)))).isEqualTo(40);
    assertThat(step(LINE.nearestTo(Map.of("cost", 0.5, "gain", 4.3e9)))).isEqualTo(40);
  }

  @Test
  void theNearestToSomeLevelsMeetsThemWithLittleToSpare() {
    assertThat(step(LINE.nearestTo(Map.of("cost", 0.309)))).isEqualTo(30);
    assertThat(step(LINE.nearestTo(Map.of("gain", 4.301e9)))).isEqualTo(31);
    assertThat(step(LINE.nearestTo(Map.of("cost", -1e300)))).isZero();
    assertThat(step(LINE.nearestTo(Map.of("cost", 1e300)))).isEqualTo(100);
    assertThat(LINE.spread(0).nearestTo(Map.of("cost", 1))).isEmpty();
  }

  @Test
  void anApplicationsOwnListFindsTheNearestToo() {
    InvocationHandler written =
        (proxy, method, arguments) ->
            method.getName().equals("nearestTo")
                ? InvocationHandler.invokeDefault(proxy, method, arguments)
                : method.invoke(LINE, arguments);
    var standIn =
        (Solutions)
            Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Solutions.class}, written);
    assertThat(step(standIn.nearestTo(Map.of("cost", 0.309)))).isEqualTo(30);
  }

  @Test
  void theBestFollowsTheGoal() {
    assertThat(step(LINE.best("cost"))).isZero();
    assertThat(step(LINE.best("gain"))).isEqualTo(100);
  }

  @Test
  void weightsReachConcaveParts() {
    assertThat(step(LINE.best(Map.of("cost", 3, "gain", 1)))).isEqualTo(25);
    // 4t = 3 sqrt(1 - t^2) at t = 0.6.
    assertThat(step(curve(t -> Math.sqrt(1 - t * t)).best(Map.of("cost", 0.4, "gain", 0.3))))
        .isEqualTo(60);
  }

  @Test
  void filtersChainAndIncludeTheirLimits() {
    Solutions part = LINE.atMost("cost", 0.3).atLeast("step", 20);
    assertThat(steps(part)).startsWith(20).endsWith(30).hasSize(11);
    assertThat(step(part.knee())).isEqualTo(25);
    assertThat(steps(part.filter(member -> member.value("gain") > 4.285e9)))
        .containsExactly(29, 30);
  }

  @Test
  void spreadGivesAnySize() {
    assertThat(steps(LINE.spread(5))).containsExactly(0, 25, 50, 75, 100);
    assertThat(steps(LINE.spread(1))).containsExactly(50);
    assertThat(LINE.spread(0)).isEmpty();
    assertThat(LINE.spread(Integer.MAX_VALUE)).isEqualTo(LINE);
  }

  @Test
  void emptyAndSingleListsAreNoError() {
    Solutions none = LINE.atMost("cost", -1);
    assertThat(List.of(none.knee(), none.best("gain"), none.best(Map.of("cost", 1))))
        .containsOnly(Optional.empty());
    assertThat(none.spread(3).toFront().hypervolume(1, 0)).isZero();
    Solutions one = LINE.atMost("cost", 0);
    assertThat(List.of(one.knee(), one.best("gain"))).containsOnly(Optional.of(LINE.get(0)));
    assertThat(one.spread(3).toFront().hypervolume(2, 1e9)).isEqualTo(2 * 3e9);
  }

  @Test
  void infeasibleDominatedAndRepeatedMembersAreNeverChosen() {
    Problem problem =
        Problem.builder("p")
            .integer("a", 0, 9)
            .integer("b", 0, 9)
            .minimize("f", x -> x.real(0))
            .minimize("g", x -> x.real(1))
            .atLeast("sum", 4, x -> x.real(0) + x.real(1))
            .build();
    double[][] designs = {{0, 0}, {1, 9}, {1, 5}, {1, 5}, {2, 2}, {5, 1}};
    Solutions mixed =
        new SolutionList(problem, List.of(designs).stream().map(problem::evaluate).toList(), false);
    assertThat(mixed.best("f")).contains(mixed.get(2));
    assertThat(mixed.knee()).contains(mixed.get(4));
    assertThat(steps(mixed.spread(9))).containsExactly(1, 2, 5);
    assertThat(mixed.toFront().size()).isEqualTo(5);
    assertThat(mixed.toString()).contains("feasible", "0  no");
  }

  @Test
  void mistakesAreRefusedEvenWithoutMembers() {
    Solutions none = LINE.spread(0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> none.best("cots"))
        .withMessageContaining("[cost, gain]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> none.atMost("cots", 1))
        .withMessageContaining("[cost, gain, step]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> none.atLeast("cost", Double.NaN))
        .withMessageContaining("NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> none.best(Map.of("cost", -1)))
        .withMessageContaining("-1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> none.best(Map.of("cost", 0)))
        .withMessageContaining("positive");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> none.nearestTo(Map.of("cots", 1)))
        .withMessageContaining("[cost, gain]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> none.spread(-1))
        .withMessageContaining("-1");
  }

  @Test
  void aSharpKneeAwayFromTheMiddleIsFound() {
    // The sums are 1, 0.5, 0.7 and 1, and the third point is the balanced one.
    List<double[]> front =
        List.of(
            new double[] {0, 1},
            new double[] {0.1, 0.4},
            new double[] {0.35, 0.35},
            new double[] {1, 0});
    assertThat(new CompromiseSelector(front).knee()).isEqualTo(1);
  }
}

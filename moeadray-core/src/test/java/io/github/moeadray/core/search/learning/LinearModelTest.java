package io.github.moeadray.core.search.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Problem;
import io.github.moeadray.Problem.Formula;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearModelTest {
  private static final Formula SUM = x -> x.real(0) + x.real(1);

  private static Problem.Builder cube() {
    return Problem.builder("cube")
        .reals("x", 3, 0, 1)
        .maximize("f", x -> 2 * x.real(0) + x.real(1))
        .minimize("g", x -> x.real(0) - x.real(1));
  }

  @Test
  void aRepairMovesOnlyWhatTheMissedLimitUses() {
    var cube = new ProbedProblem(cube().atMost("sum", 1, SUM));
    LinearModel model = cube.learn().orElseThrow();
    Point parent = cube.evaluate(cube.at(0.1, 0.1, 0.1)).get();
    Trial inside = cube.at(0.2, 0.7, 0.9);
    Trial outside = cube.at(0.9, 0.7, 0.9);
    assertThat(model.repair(inside, parent)).isTrue();
    assertThat(model.repair(outside, parent)).isTrue();
    assertThat(inside.position).containsExactly(0.2, 0.7, 0.9);
    assertThat(outside.position[0] + outside.position[1]).isBetween(1 - 1e-6, 1.0);
    assertThat(outside.position[2]).isEqualTo(0.9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-100, 1, 1e100})
  void twoEqualitiesAreMetInAnyUnit(double unit) {
    var cube =
        new ProbedProblem(
            cube()
                .equalTo("sum", unit, 1e-9 * unit, x -> unit * (x.real(0) + x.real(1)))
                .equalTo("tie", 0.1, 1e-9, x -> x.real(1) - x.real(2)));
    assertThat(cube.feasibleInHundred(cube.learn().orElseThrow())).isEqualTo(100);
  }

  @Test
  void costlyRepairsWaitUntilEvaluationsHavePaidForThem() {
    var cube = new ProbedProblem(cube().atMost("sum", 1, SUM));
    LinearModel model = cube.learn().orElseThrow();
    Point parent = cube.evaluate(cube.at(0.1, 0.1, 0.1)).get();
    int repairs = 0;
    for (; !model.isOverworked() && repairs < 100_000; repairs++) {
      model.repair(cube.at(0.9, 0.7, 0.9), parent);
    }
    assertThat(repairs).isBetween(500, 10_000);

    model.check(parent);
    assertThat(model.isOverworked()).isFalse();
  }

  @Test
  void aLimitOutOfReachIsReported() {
    var cube = new ProbedProblem(cube().atLeast("sum", 3, SUM));
    assertThat(cube.learn().orElseThrow().repair(cube.drawn(), cube.evaluate(cube.drawn()).get()))
        .isFalse();
  }

  @Test
  void aConstraintIsDroppedOnceItErrsAndTheOtherStays() {
    var cube =
        new ProbedProblem(
            cube()
                .atMost("kinked", 1, x -> x.real(0) + x.real(1) - (x.real(0) == 1 ? 0.01 : 0))
                .atMost("height", 0.5, x -> x.real(2)));
    LinearModel model = cube.learn().orElseThrow();
    Point parent = cube.evaluate(cube.at(0.1, 0.1, 0.1)).get();
    model.check(parent);
    assertThat(model.size()).isEqualTo(2);
    model.check(cube.evaluate(cube.at(1, 0.5, 0.5)).get());
    assertThat(model.size()).isEqualTo(1);
    Trial child = cube.at(0.9, 0.9, 0.9);
    model.repair(child, parent);
    assertThat(child.position).containsExactly(new double[] {0.9, 0.9, 0.5}, within(1e-6));
  }

  @Test
  void anEqualityWrittenAsADistanceIsMetFromBothSides() {
    var cube =
        new ProbedProblem(cube().atMost("gap", 1e-6, x -> Math.abs(x.real(0) + x.real(1) - 0.05)));
    LinearModel model = cube.learn().orElseThrow();
    Point beyond = cube.evaluate(cube.at(0.01, 0.01, 0.5)).get();
    model.check(beyond);
    assertThat(model.size()).isEqualTo(1);
    for (Trial child : new Trial[] {cube.at(0, 0.02, 0.5), cube.at(0.3, 0.4, 0.5)}) {
      model.repair(child, beyond);
      assertThat(child.position[0] + child.position[1]).isCloseTo(0.05, within(1e-6));
    }
  }

  @Test
  void aLongDescentEndsAtTheBestCornerForItsWeights() {
    var cube = new ProbedProblem(cube().atMost("sum", 1, SUM));
    LinearModel model = cube.learn().orElseThrow();
    Point parent = cube.evaluate(cube.at(0.3, 0.3, 0.4)).get();
    Trial child = cube.blank();
    model.descend(child, parent, new double[] {1, 0}, 0, 100);
    assertThat(child.position).containsExactly(new double[] {1, 0, 0.4}, within(1e-3));
    model.descend(child, parent, new double[] {0, 1}, 0, 100);
    assertThat(child.position).containsExactly(new double[] {0, 1, 0.4}, within(1e-3));
  }
}

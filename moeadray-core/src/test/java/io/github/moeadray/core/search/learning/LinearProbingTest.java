package io.github.moeadray.core.search.learning;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LinearProbingTest {
  private static Problem.Builder box() {
    return Problem.builder("box").reals("x", 5, -1, 3).minimize("f", x -> x.real(0));
  }

  private static ProbedProblem plane() {
    return new ProbedProblem(
        box().equalTo("plane", 2, 1e-9, x -> x.real(0) - 2 * x.real(1) + 0.5 * x.real(4)));
  }

  @Test
  void aLinearConstraintCostsTwoEvaluationsAndOnePerVariable() {
    ProbedProblem plane = plane();
    assertThat(plane.feasibleInHundred(plane.learn().orElseThrow())).isEqualTo(100);
    assertThat(plane.probes).isEqualTo(2 + 5);
  }

  @Test
  void curvedAndConstantConstraintsCostTwoEvaluations() {
    var ball =
        new ProbedProblem(
            box().atMost("ball", 1, x -> Math.hypot(x.real(0), x.real(1))).atMost("c", 1, x -> 0));
    assertThat(ball.learn()).isEmpty();
    assertThat(ball.probes).isEqualTo(2);
  }

  @Test
  void aCurvedConstraintIsLeftOutBesideALinearOne() {
    var both =
        new ProbedProblem(
            box()
                .atMost("product", 1, x -> x.real(0) * x.real(1))
                .atMost("sum", 1, x -> x.real(2) + x.real(3)));
    assertThat(both.learn().orElseThrow().size()).isEqualTo(1);
  }

  @Test
  void aChoiceCostsOneEvaluationForEachOtherValue() {
    int[] prices = {7, 1, 4, 2};
    var menu =
        new ProbedProblem(
            Problem.builder("menu")
                .real("x", 0, 10)
                .integer("n", 0, 3)
                .bool("extra")
                .choice("dish", List.of("a", "b", "c", "d"))
                .minimize("f", x -> x.real("x"))
                .equalTo(
                    "bill",
                    12,
                    1e-9,
                    x -> {
                      double[] v = x.toArray();
                      return v[0] + v[1] + 2 * v[2] + prices[(int) v[3]];
                    }));
    assertThat(menu.feasibleInHundred(menu.learn().orElseThrow())).isGreaterThan(90);
    assertThat(menu.probes).isEqualTo(2 + 3 + 3);
  }

  @Test
  void aProbeThatFailsOrIsMovedIsMadeAgain() {
    ProbedProblem plane = plane();
    LinearModel model =
        plane
            .learn(
                (trial, number) -> {
                  if (number == 4) {
                    trial.position[1] = 0.123;
                  }
                  if (number != 0 && number != 5) {
                    plane.evaluate(trial);
                  }
                })
            .orElseThrow();
    assertThat(plane.probes).isEqualTo(2 + 2 + 5 + 2);
    assertThat(plane.feasibleInHundred(model)).isEqualTo(100);
  }

  @Test
  void itGivesUpWhereAllProbesFail() {
    ProbedProblem plane = plane();
    assertThat(plane.learn((trial, number) -> {})).isEmpty();
    assertThat(plane.probes).isEqualTo(4 * 2);
  }

  @Test
  void aCoefficientThatCouldNotBeMeasuredGivesNoWrongModel() {
    ProbedProblem plane = plane();
    // The third probe is of the first variable, and those after the seventh are its repeats.
    assertThat(
            plane.learn(
                (trial, number) -> {
                  if (number != 2 && number < 7) {
                    plane.evaluate(trial);
                  }
                }))
        .isEmpty();
    assertThat(plane.probes).isEqualTo(2 + 5 + 3);
  }
}

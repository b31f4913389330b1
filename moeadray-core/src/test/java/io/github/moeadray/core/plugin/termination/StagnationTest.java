package io.github.moeadray.core.plugin.termination;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Termination;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Feeds a run scripted outputs, one per evaluation, and sees where it stops. */
class StagnationTest {
  private static final double[][] CORNERS = {{0, 100}, {10, 0}};

  @Test
  void theMeanAdvanceIsMeasuredAsAShareOfTheRange() {
    // (5, 50) is half the range ahead of either corner, and one of three members: a mean of 1/6.
    double[][] script = {{0, 100}, {10, 0}, {10, 0}, {5, 50}, {5, 50}};
    assertThat(stopsAfter(2, 0.17, script)).isEqualTo(5);
    assertThat(stopsAfter(2, 0.16, script)).isEqualTo(7);
  }

  @Test
  void aToleranceOfZeroWaitsForAWindowWithoutAnyChange() {
    assertThat(stopsAfter(3, 0, CORNERS)).isEqualTo(7);
  }

  @Test
  void aOnePointFrontIsMeasuredAgainstItsOwnSize() {
    assertThat(stopsAfter(1, 0.01, new double[][] {{200, 0}, {100, 0}, {98, 0}, {97.5, 0}, {1, 0}}))
        .isEqualTo(4);
  }

  @Test
  void hugeValuesDoNotOverflow() {
    double most = Double.MAX_VALUE;
    assertThat(stopsAfter(1, 0.01, new double[][] {{-most, most}, {most, -most}, {0, 0}}))
        .isEqualTo(4);
  }

  @Test
  void lessViolationAndTheFirstFeasibleDesignCountAsProgress() {
    assertThat(stopsAfter(1, 0, new double[][] {{0, 0, 3}, {0, 0, 2}, {0, 0, 0}})).isEqualTo(4);
    assertThat(stopsAfter(1, 0, new double[][] {{9, 9, 3}, {9, 9, 2}, {0, 0, 2.5}, {0, 0, 0}}))
        .isEqualTo(3);
  }

  /** Each row holds two minimized objectives and maybe a violation; the last row repeats. */
  private static long stopsAfter(int window, double tolerance, double[][] script) {
    var calls = new AtomicInteger();
    Problem problem =
        Problem.builder("scripted")
            .real("x", 0, 1)
            .minimize("f")
            .maximize("g")
            .atMost("c", 0)
            .evaluatedBy(
                (x, out) -> {
                  double[] row = script[Math.min(calls.getAndIncrement(), script.length - 1)];
                  out.set("f", row[0]);
                  out.set("g", -row[1]);
                  out.set("c", row.length > 2 ? row[2] : 0);
                })
            .build();
    Termination termination =
        Termination.stagnation(window, tolerance).or(Termination.evaluations(50));
    return Optimizer.builder(problem)
        .seed(1)
        .batchSize(1)
        .termination(termination)
        .build()
        .run()
        .evaluations();
  }
}

package io.github.moeadray.core.problem.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScoringTest {
  private final Scoring scoring =
      new Scoring(
          Problem.builder("p")
              .bool("b")
              .atMost("large", 1e6)
              .maximize("f")
              .atLeast("small", 1e-3)
              .build());

  @Test
  void maximizedObjectivesAreNegatedWithoutNegativeZero() {
    assertThat(score(0, 3, 1).objectives).containsExactly(-3);
    assertThat(Double.doubleToRawLongBits(score(0, 0, 1).objectives[0])).isZero();
  }

  @Test
  void eachExcessIsDividedByItsMedianInTheSample() {
    List<Point> sample =
        scoring
            .constraints()
            .calibrate(List.of(score(2e6, 0, 0), score(3e6, 0, -1e-3), score(9e99, 0, 5e-3)));
    // The medians are 2e6 and 2e-3.
    assertThat(sample.get(0).violation).isCloseTo(0.5 + 0.5, within(1e-12));
    assertThat(score(7e6, 0, 1).violation).isCloseTo(3, within(1e-12));
    assertThat(score(0, 0, -5e-3).violation).isCloseTo(3, within(1e-12));
    assertThat(score(1e6, 0, 1e-3).feasible()).isTrue();
  }

  @Test
  void aConstraintThatSatOnItsLimitTakesItsScaleFromTheFirstViolation() {
    scoring.constraints().calibrate(List.of(score(1e6, 0, 1)));
    assertThat(score(1e6 + 8, 0, 1).violation).isEqualTo(1);
    assertThat(score(1e6 + 2, 0, 1).violation).isEqualTo(0.25);
  }

  @Test
  void violationsNeitherVanishNorOverflow() {
    scoring.constraints().calibrate(List.of(score(Double.MAX_VALUE, 0, Math.nextUp(1e-3))));
    assertThat(score(Math.nextUp(1e6), 0, 1).violation).isPositive();
    assertThat(score(0, 0, -Double.MAX_VALUE).violation).isPositive().isFinite();
  }

  private Point score(double... outputs) {
    var trial = new Trial(new Space(new long[0], new int[] {2}), 1);
    scoring.constraints().learn(outputs);
    scoring.score(outputs, trial);
    return trial.get();
  }
}

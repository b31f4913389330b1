package io.github.moeadray.core.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import org.junit.jupiter.api.Test;

class RoundingWarningTest {
  /** Each length comes twice: as it is with a poor score, and a little longer with a good one. */
  private static Result run(double extra) {
    Problem tours =
        Problem.builder("tours")
            .integer("length", 1, 3)
            .bool("reversed")
            .minimize("km", x -> x.real("length") + (x.bool("reversed") ? extra : 0))
            .maximize("score", x -> 10 * x.real("length") + (x.bool("reversed") ? 5 : 0))
            .build();
    return Optimizer.builder(tours).seed(1).build().run();
  }

  @Test
  void membersThatOnlyRoundingKeepsAreCounted() {
    assertThat(run(Math.ulp(3.0)).warnings())
        .singleElement()
        .asString()
        .contains("3 of the front's 6 designs", "Round your objectives");
  }

  @Test
  void aSmallButRealTradeOffIsNone() {
    Result result = run(1e-9);
    assertThat(result.front()).hasSize(6);
    assertThat(result.warnings()).isEmpty();
  }
}

package io.github.moeadray.core.run.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Termination;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class StopRuleTest {
  @Test
  void aTimeLimitTellsNothingBeforeItsFirstTenth() {
    var rule = new StopRule(Termination.evaluations(500).or(Termination.time(Duration.ofDays(1))));

    assertThat(rule.forecast(100, 0)).isEqualTo(500);
  }

  @Test
  void aTimeLimitThatHasPassedLeavesNothingToTheEvaluationsThatItPaidFor() {
    var rule = new StopRule(Termination.time(Duration.ofNanos(1)));

    assertThat(rule.forecast(100, 40)).isBetween(40L, 100L);
    assertThat(rule.forecast(40, 40)).isEqualTo(Long.MAX_VALUE);
  }
}

package io.github.moeadray.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExecutorShutdownTest {
  @ParameterizedTest
  @CsvSource({
    "an output is not finite, 3, 0",
    "no convergence at 0.143 or 137.5 after 1430 steps, 19, 0",
    "exit status 1, 1000, 50",
    "exit status 1, 3600000, 200",
    "solver exit 143, 3, 200",
    "It ended with status 137., 3, 200"
  })
  void onlyAKilledProcessOrALongEvaluationIsWorthAWait(String failure, long millis, long wait) {
    assertThat(ExecutorShutdown.waitMillis(failure, millis)).isEqualTo(wait);
  }
}

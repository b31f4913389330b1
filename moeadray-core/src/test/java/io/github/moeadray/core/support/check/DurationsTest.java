package io.github.moeadray.core.support.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource({
    "PT0S, 0 ms, 0 ms",
    "PT0.0005S, 0.5 ms, 0 ms",
    "PT0.25S, 250 ms, 250 ms",
    "PT1S, 1 s, 1 s",
    "PT1.25S, 1.25 s, 1.2 s",
    "PT42.9S, 42.9 s, 42 s",
    "PT90S, 1 min 30 s, 1 min 30 s",
    "PT10M, 10 min, 10 min",
    "PT8H, 8 h, 8 h",
    "PT1H0.5S, 1 h 0.5 s, 1 h",
    "PT2H5M7S, 2 h 5 min 7 s, 2 h 5 min",
    "PT50H59M, 2 d 2 h 59 min, 2 d 2 h"
  })
  void aSettingKeepsEveryDigitAndAMeasurementTwoUnits(
      Duration duration, String exact, String rough) {
    assertThat(Durations.exact(duration)).isEqualTo(exact);
    assertThat(Durations.rough(duration)).isEqualTo(rough);
  }

  @Test
  void theExtremesDoNotOverflow() {
    assertThat(Durations.exact(Duration.ofSeconds(Long.MIN_VALUE)))
        .isEqualTo("-106751991167300 d 15 h 30 min 8 s");
    assertThat(Durations.rough(Duration.ofSeconds(Long.MAX_VALUE)))
        .isEqualTo("106751991167300 d 15 h");
  }

  @Test
  void settingsFailuresAndHistoriesUseThem() {
    Problem stalling =
        Problem.builder("stalling")
            .bool("stall")
            .minimize(
                "f",
                x -> {
                  Thread.sleep(x.bool("stall") ? 60_000 : 0);
                  return 0;
                })
            .build();
    ProgressListener.History history = ProgressListener.history();
    Result result =
        Optimizer.builder(stalling)
            .seed(1)
            .evaluationTimeout(Duration.ofMillis(500))
            .termination(Termination.time(Duration.ofHours(8)))
            .listener(history)
            .build()
            .run();

    assertThat(result.settings()).containsEntry("termination", "time(8 h)");
    assertThat(result.toString()).contains("longer than its limit, 500 ms");
    assertThat(history.entries().get(0).toString())
        .matches("2 evaluations in [\\d.]+ m?s, front 1, 1 failed");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Termination.time(Duration.ofMillis(-1500)))
        .withMessageContaining("is -1.5 s;");
  }
}

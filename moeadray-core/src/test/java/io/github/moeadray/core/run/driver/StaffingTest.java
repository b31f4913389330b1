package io.github.moeadray.core.run.driver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StaffingTest {
  @ParameterizedTest
  @CsvSource({"500, 1, true", "10000, 4, true", "1000000, 16, false"})
  void aDearerFunctionGetsMoreThreads(long nanos, int threads, boolean spins) {
    var staffing = new Staffing(16, 4);
    staffing.add(nanos);
    assertThat(staffing.usefulThreads()).isEqualTo(threads);
    assertThat(staffing.maySpin()).isEqualTo(spins);
  }

  @Test
  void oneSlowEvaluationInAHundredKeepsAllThreadsAndIsForgottenInTheEnd() {
    var staffing = new Staffing(16, 4);
    for (int i = 0; i < 1000; i++) {
      staffing.add(i % 100 == 0 ? 10_000_000 : 100);
      assertThat(staffing.usefulThreads()).isEqualTo(16);
    }
    for (int i = 0; i < 1000; i++) {
      staffing.add(100);
    }
    assertThat(staffing.usefulThreads()).isEqualTo(1);
  }
}

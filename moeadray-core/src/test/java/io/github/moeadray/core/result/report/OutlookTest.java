package io.github.moeadray.core.result.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OutlookTest {
  private static final Checkpoint NOW = new Checkpoint(3000, line(10, 0));

  /** Returns points a tenth apart on the line from (0, 1) to (1, 0), moved back by a lag. */
  private static List<double[]> line(int last, double lag) {
    return IntStream.rangeClosed(0, last)
        .mapToObj(i -> new double[] {i / 10.0 + lag, 1 - i / 10.0 + lag})
        .toList();
  }

  @Test
  void theGainOfTheSecondHalfIsStated() {
    // Up to 1.1 the whole line dominates 0.66, and its first point 0.11.
    assertThat(Outlook.of(new Checkpoint(1400, line(0, 0)), NOW, List.of()))
        .containsExactly(
            "Still improving: 83.3% of the front's hypervolume came in the last 1,600 evaluations.");
    assertThat(Outlook.of(new Checkpoint(1400, line(10, 1e-4)), NOW, List.of(line(10, 0))))
        .containsExactly(
            "Levelled off: under 0.2% of the front's hypervolume came in the last 1,600 evaluations.",
            "No independent starts have checked this, so there may be more to find.");
  }

  @Test
  void aStartAgreesUnlessItLagsOrFoundOnlyAPiece() {
    List<double[]> near = line(10, 0.005);
    assertThat(Outlook.of(NOW, NOW, List.of(near, near, line(2, 0))).get(1))
        .isEqualTo("Independent starts agreed: 2 of the last 3 reached this front.");
    assertThat(Outlook.of(NOW, NOW, List.of(near, line(10, 0.03), List.of())).get(1))
        .startsWith("Independent starts did not agree: 1 of the last 3");
  }

  @Test
  void aSingleDesignGivesNoScaleToJudgeBy() {
    assertThat(Outlook.of(NOW, new Checkpoint(6000, line(0, 0)), List.of())).isEmpty();
  }
}

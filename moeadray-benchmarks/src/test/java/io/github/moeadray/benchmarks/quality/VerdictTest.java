package io.github.moeadray.benchmarks.quality;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Doubles;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  /** Exact tables give 5% to a U of at most 2 for five against five. */
  @ParameterizedTest
  @CsvSource({
    "6 7 8 9 10, 1 2 3 4 5, WIN",
    "1 2 3 4 5, 6 7 8 9 10, LOSS",
    "4 7 8 9 10, 1 2 3 5 6, WIN",
    "3 7 8 9 10, 1 2 4 5 6, TIE",
    "1000.6 1000.7 1000.8 1000.9 1001, 1000.1 1000.2 1000.3 1000.4 1000.5, TIE",
    "1000.1 1000.2 1000.3 1000.4 1000.5, 1000.6 1000.7 1000.8 1000.9 1001, TIE",
    "0 0 0 0 0, 0 0 0 0 0, TIE",
    "1 1 1 1 1, 0 0 0 0 0, WIN",
    "1 1 1 1 1 1 1 1 1 99, 2 2 2 2 2 2 2 2 2 2, TIE",
    "6 7 8 9, 1 2 3 4 5, UNTESTED"
  })
  void samplesAreJudgedByRanksAndMeans(String ours, String theirs, Verdict expected) {
    assertThat(Verdict.between(scores(ours), scores(theirs))).isEqualTo(expected);
  }

  /** With four degrees of freedom, t must pass 2.776. The standard error of 8 to 12 is 0.707. */
  @ParameterizedTest
  @CsvSource({
    "8 9 10 11 12, 8, WIN",
    "8 9 10 11 12, 8.1, TIE",
    "8 9 10 11 12, 12, LOSS",
    "1 1 1 1 1, 1, TIE",
    "1 1 1 1 1, 0.9995, TIE",
    "1 1 1 1 1, 0.998, WIN"
  })
  void meanAloneIsJudgedByTheTTest(String ours, double mean, Verdict expected) {
    assertThat(Verdict.against(scores(ours), mean)).isEqualTo(expected);
  }

  @Test
  void rivalIsThePeerWithTheHighestMean() {
    List<List<Double>> peers = List.of(scores("1 2 3 4 5"), scores("2 3 4 5 6"));

    assertThat(standing("7 8 9 10 11", peers, 3.5).best()).isEqualTo(4);
    assertThat(standing("7 8 9 10 11", peers, Double.NaN).label()).isEqualTo("win");
    assertThat(standing("7 8 9 10 11", peers, 20).label()).isEqualTo("loss*");
  }

  @Test
  void nearTheBestBeginsJustUnderItButNeverAtZero() {
    assertThat(standing("0.99991", List.of(), 1).isNearOrAbove()).isTrue();
    assertThat(standing("0.99989", List.of(), 1).isNearOrAbove()).isFalse();
    assertThat(standing("0", List.of(), 0).isNearOrAbove()).isFalse();
  }

  private static Standing standing(String ours, List<List<Double>> peers, double recorded) {
    return Standing.of(Row.all().get(0), new Sample(scores(ours), 0), peers, recorded)
        .orElseThrow();
  }

  private static List<Double> scores(String words) {
    return Doubles.asList(PeerScale.point(words));
  }
}

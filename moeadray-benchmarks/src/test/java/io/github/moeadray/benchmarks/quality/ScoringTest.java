package io.github.moeadray.benchmarks.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.moeadray.Front;
import io.github.moeadray.benchmarks.peer.Jmetal;
import io.github.moeadray.cases.DiscreteInstance;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoringTest {
  private final Row wfg4 = new Selection("WFG4").rows().get(0);

  @Test
  void everyRowFitsItsProblemAndHasItsPeersRecorded() {
    assertThat(Row.all()).extracting(Row::name).doesNotHaveDuplicates();
    for (Row row : Row.all()) {
      int objectives = row.subject().ours().objectives().size();
      assertThat(row.ideal()).as(row.name()).hasSize(objectives);
      assertThat(row.nadir()).as(row.name()).hasSize(objectives);
      for (int j = 0; j < objectives; j++) {
        assertThat(row.nadir().get(j)).as(row.name()).isGreaterThan(row.ideal().get(j));
      }
      if (row.suite().equals("mixed")) {
        continue;
      }
      if (!row.hasLivePeers()) {
        assertThat(row.recorded()).as(row.name()).containsOnlyKeys("best_peer");
        continue;
      }
      for (Jmetal peer : Jmetal.suiting(row.subject().peers())) {
        assertThat(row.recorded())
            .as(row.name())
            .containsKey("jmetal_" + peer.name().toLowerCase(Locale.ROOT));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"knapsack100", "sparse1000", "tsp50"})
  void estimatedEndsAreNearTheRecordedOnes(String kind) {
    Row row = new Selection(kind + "-1").rows().get(0);
    for (int j = 0; j < 2; j++) {
      double[] end = LateAcceptance.minimize(DiscreteInstance.of(kind, 1), j);
      double range = row.nadir().get(j) - row.ideal().get(j);
      double otherRange = row.nadir().get(1 - j) - row.ideal().get(1 - j);

      assertThat(end[j]).isCloseTo(row.ideal().get(j), within(0.1 * range));
      // Nearly equal designs for one objective differ widely in the other.
      assertThat(end[1 - j]).isCloseTo(row.nadir().get(1 - j), within(0.3 * otherRange));
    }
  }

  @Test
  void scoreScalesByIdealAndNadir() {
    assertThat(Score.of(wfg4, new double[][] {{1, 1, 6}, {9, 0, 0}}))
        .isCloseTo(0.6 * 0.85 * 0.1, within(1e-12));
    assertThat(Score.of(wfg4, new double[0][])).isZero();
    assertThatIllegalArgumentException().isThrownBy(() -> Score.of(wfg4, new double[211][3]));
  }

  @ParameterizedTest
  @CsvSource({"3, 0, 1.3", "7, 0, 0.7", "10, -0.1, 0.5", "10, 0.3, 1"})
  void estimateIsNearTheExactVolume(int objectives, double least, double most) {
    Random random = new Random(objectives);
    double[][] points =
        Stream.generate(() -> random.doubles(objectives, least, most).toArray())
            .limit(20)
            .toArray(double[][]::new);
    double[] reference = new double[objectives];
    Arrays.fill(reference, 1.1);

    assertThat(HypervolumeEstimate.of(points, 1.1))
        .isCloseTo(Front.of(points).hypervolume(reference), withinPercentage(2));
  }

  @Test
  void differenceIsPairedBySeed() {
    Difference difference =
        Difference.between(List.of(11.0, 22.0, 33.0), List.of(10.0, 20.0, 30.0));

    assertThat(difference.mean()).isEqualTo(2);
    assertThat(difference.standardError()).isCloseTo(1 / Math.sqrt(3), within(1e-12));
  }
}

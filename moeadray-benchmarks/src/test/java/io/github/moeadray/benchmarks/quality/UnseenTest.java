package io.github.moeadray.benchmarks.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Problem;
import io.github.moeadray.benchmarks.table.Csv;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the held-out suite without a run of our optimizer, which must never see it in a test. */
class UnseenTest {
  @Test
  void recordedRowsAreTheDrawnOnesAndInNoOtherSuite() {
    assertThat(Row.unseen().stream().map(row -> row.withScale(List.of(), List.of())))
        .hasSize(24)
        .containsExactlyElementsOf(Draw.rows());
    assertThat(new Selection(".*").rows())
        .extracting(Row::subject)
        .doesNotContainAnyElementsOf(Draw.rows().stream().map(Row::subject).toList());
  }

  @Test
  void everyRowHasAScaleAndTwentySeedsOfEachPeer() {
    List<Csv> lines = SavedScores.ofUnseen();
    for (Row row : Row.unseen()) {
      Map<String, List<Double>> scores = SavedScores.peers(lines, row, true);

      assertThat(scores.keySet()).as(row.name()).isEqualTo(PeersCommand.peers(row).keySet());
      assertThat(scores.values()).as(row.name()).allMatch(sample -> sample.size() == 20);
      for (int j = 0; j < row.subject().ours().objectives().size(); j++) {
        assertThat(row.nadir().get(j)).as(row.name()).isGreaterThan(row.ideal().get(j));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"CRE32, GDE3", "maxCoverage150, Local search", "tardiness50, MOEA/D"})
  void peerRepeatsItsRecordedScore(String name, String peer) {
    Row row = row(name);

    assertThat(Score.of(row, PeersCommand.peers(row).get(peer).run(row, 1001)))
        .isCloseTo(
            SavedScores.peers(SavedScores.ofUnseen(), row, true).get(peer).get(0), within(1e-3));
  }

  @Test
  void emptyAndFullDesignsMeetTheirDefinitions() {
    Problem cover = row("setCover100x200").subject().ours();
    double[] all = new double[200];
    Arrays.fill(all, 1);

    assertThat(cover.evaluate(new double[200]).outputs()).containsExactly(0, 0, 100);
    assertThat(cover.evaluate(all).feasible()).isTrue();
    assertThat(row("nextRelease140").subject().ours().evaluate(new double[140]).outputs())
        .containsExactly(0, 0);
  }

  /** The squares of the first three reals sum to 0.64, then to 0.01 and to 1.02. */
  @ParameterizedTest
  @CsvSource({"CF2-jmetal", "CF11-jmetal"})
  void mendedClassIsFeasibleOnlyWithinItsShell(String name) {
    Problem problem = row(name).subject().ours();
    double[] x = {0.8, 0.01, 0.001, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2};

    assertThat(problem.evaluate(x).feasible()).isTrue();
    x[0] = 0.1;
    assertThat(problem.evaluate(x).feasible()).isFalse();
    x[0] = 0.99;
    x[1] = 0.2;
    assertThat(problem.evaluate(x).feasible()).isFalse();
  }

  @Test
  void scaleSpansThePeersAndThePublishedFrontOrElseAMargin() throws IOException {
    double[][] pooled = {{0.5, 3}, {2, 0.5}, {9, 9}};
    Row published = PeerScale.of(row("LSMOP8"), pooled);
    Row unknown = PeerScale.of(row("tardiness50"), pooled);

    assertThat(published.ideal()).containsExactly(0.0, 0.0);
    assertThat(published.nadir()).containsExactly(2.0, 3.0);
    assertThat(unknown.ideal()).containsExactly(0.5, 0.5);
    assertThat(unknown.nadir()).containsExactly(2.3, 3.5);
  }

  private static Row row(String name) {
    return Row.unseen().stream().filter(row -> row.name().equals(name)).findFirst().orElseThrow();
  }
}

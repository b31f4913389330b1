package io.github.moeadray.core.result.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import org.junit.jupiter.api.Test;

class ExcerptTest {
  @Test
  void theFrontComesFirstAndASmallArchiveIsWhole() {
    Result result = Samples.solve(Samples.shares(3, 3), 500);
    Excerpt excerpt = Excerpt.of(result);

    assertThat(excerpt.rows())
        .hasSizeGreaterThan(100)
        .startsWith(result.front().toArray(Solution[]::new))
        .containsExactlyInAnyOrderElementsOf(result.archive());
  }

  @Test
  void aLargeArchiveIsSampled() {
    Result result = Samples.solve(Samples.shares(3, 997), 600);

    assertThat(result.archiveSize()).isGreaterThan(250);
    assertThat(Excerpt.of(result).rows()).hasSize(250).doesNotHaveDuplicates();
  }

  @Test
  void aLargeFrontKeepsItsRowsAndLosesVariables() {
    Excerpt excerpt = Excerpt.of(Samples.crowd(2, 1900, 1600));

    assertThat(excerpt.rows()).hasSize(1600);
    assertThat(excerpt.variables()).isEqualTo(1560);
  }

  @Test
  void aViolatedConstraintIsNeverCutForAMetOne() {
    Problem.Builder builder =
        Problem.builder("strict").real("x", 0, 1).minimize("f", x -> x.real(0));
    for (int i = 0; i < 2500; i++) {
      builder.atMost("met" + i, 2, x -> x.real(0));
    }
    Result result = Samples.solve(builder.atLeast("violated", 2, x -> x.real(0)).build(), 10);
    Excerpt excerpt = Excerpt.of(result);

    assertThat(excerpt.rows()).containsExactly(result.leastViolating().orElseThrow());
    assertThat(excerpt.outputs()).hasSize(2000).startsWith(0, 2501, 1);
    assertThat(excerpt.variables()).isEqualTo(1);
  }
}

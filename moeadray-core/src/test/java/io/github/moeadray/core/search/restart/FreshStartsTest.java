package io.github.moeadray.core.search.restart;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FreshStartsTest {
  @TempDir Path folder;

  /** Has a curved constraint, a choice, and a region that fails. */
  private static Problem mixed() {
    return Problem.builder("mixed")
        .real("x", 0, 1)
        .real("y", 0, 1)
        .choice("kind", List.of("a", "b", "c"))
        .minimize("first")
        .minimize("second")
        .atLeast("radius", 0.25)
        .evaluatedBy(
            (design, out) -> {
              double[] x = design.toArray();
              out.set(0, x[1] > 0.9 ? Double.NaN : x[0] + x[2]);
              out.set(1, x[1] + x[2]);
              out.set(2, x[0] * x[0] + x[1] * x[1]);
            })
        .build();
  }

  private static Optimizer.Builder optimizer(long budget) {
    return Optimizer.builder(mixed())
        .seed(1)
        .populationSize(20)
        .batchSize(16)
        .onFailure(FailurePolicy.skip())
        .termination(Termination.evaluations(budget));
  }

  @Test
  void startsAgreeOnAnEasyFrontAndTheirPenaltiesNeverReachTheResult() throws IOException {
    Result result = optimizer(12_000).build().run();
    assertThat(result.toString()).contains("Levelled off", "Independent starts agreed");
    for (Solution solution : result.archive()) {
      assertThat(solution.objectives())
          .containsExactly(mixed().evaluate(solution.variables().toArray()).objectives());
    }
    result.writeHtml(folder.resolve("report.html"));
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("Levelled off", "Independent starts agreed");
  }

  @Test
  void aShortRunMakesNoStartAndSaysThatItWasImproving() {
    assertThat(optimizer(100).build().run().toString())
        .contains("Still improving")
        .doesNotContain("Independent starts");
  }

  @Test
  void aRunThatIsResumedAmidAStartEqualsTheUnbrokenOne() {
    Path journal = folder.resolve("journal");
    optimizer(5008).journal(journal).build().run();
    Result resumed = optimizer(8000).journal(journal).build().run();
    assertThat(resumed.replayDiverged()).isFalse();
    assertThat(resumed.archive().stream().map(Solution::objectives))
        .containsExactlyElementsOf(
            optimizer(8000).build().run().archive().stream().map(Solution::objectives).toList());
  }
}

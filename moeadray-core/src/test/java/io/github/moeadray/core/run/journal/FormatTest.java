package io.github.moeadray.core.run.journal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.AskTell;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Termination;
import io.github.moeadray.core.file.Stored;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The fixture was written from docs/journal-format.md by a separate program. It must never change.
 */
class FormatTest {
  private static final Problem PROBLEM = Stored.PROBLEM;

  private static final double[] SOUND = {0.25, 0.5, 3, 1, 0};
  private static final double[] THROWING = {0.5, 0.125, 4, 0, 1};
  private static final double[] INFINITE = {0.75, 1, 5, 0, 0};
  private static final double[] LATER = {1, 0.25, 9, 1, 1};

  @TempDir Path folder;

  private static byte[] fixture() throws IOException {
    try (InputStream in = FormatTest.class.getResourceAsStream("version-1.journal")) {
      return in.readAllBytes();
    }
  }

  private static Optimizer.Builder builder(Path file, int budget) {
    return Optimizer.builder(PROBLEM)
        .journal(file)
        .onFailure(FailurePolicy.skip())
        .termination(Termination.evaluations(budget));
  }

  @Test
  void versionOneOpens() throws IOException {
    Path file = Files.write(folder.resolve("run.journal"), fixture());
    Result result = builder(file, 4).build().askTell().result();
    assertThat(result.seed()).isEqualTo(8);
    assertThat(result.replayedEvaluations()).isEqualTo(4);
    assertThat(result.failures()).isEqualTo(2);
    assertThat(result.front())
        .extracting(s -> s.variables().toArray())
        .containsExactly(SOUND, LATER);
    assertThat(result.front())
        .extracting(Solution::outputs)
        .containsExactly(new double[] {1.5, 2.5, 4}, new double[] {2, 3, -1});
    assertThat(file).hasBinaryContent(fixture());
  }

  @Test
  void versionOneIsWritten() throws IOException {
    Path file = folder.resolve("run.journal");
    try (AskTell run =
        builder(file, 3).seed(7).startFrom(THROWING, INFINITE, SOUND).build().askTell()) {
      run.tell(2, 1.5, 2.5, 4);
      run.fail(0, new IOException("no mesh"));
      run.tell(1, Double.POSITIVE_INFINITY, 1, 1);
    }
    try (AskTell run = builder(file, 4).seed(8).startFrom(LATER).build().askTell()) {
      run.tell(run.ask().get(0).id(), 2, 3, -1);
    }
    assertThat(file).hasBinaryContent(fixture());
  }
}

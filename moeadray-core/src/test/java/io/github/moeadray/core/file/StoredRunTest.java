package io.github.moeadray.core.file;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.AskTell;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JSON and the log of one small run, against the {@link Stored} files of the same run. */
class StoredRunTest {
  private static final Problem PROBLEM = Stored.PROBLEM;
  private static final double[][] DESIGNS = {
    {0.25, 0.5, 3, 1, 0}, {0.5, 0.125, 4, 0, 1}, {0.75, 1, 5, 0, 0}, {1, 0.25, 9, 1, 1}
  };

  @TempDir Path folder;

  private static Optimizer.Builder builder() {
    return Optimizer.builder(PROBLEM)
        .seed(7)
        .onFailure(FailurePolicy.skip())
        .termination(Termination.evaluations(4));
  }

  private static Result run() {
    try (AskTell run = builder().startFrom(DESIGNS).build().askTell()) {
      run.tell(0, 1.5, 2.5, 4);
      run.fail(1, new IOException("no mesh, \"twice\""));
      run.tell(2, 1, 1, 6);
      run.tell(3, 2, 3, -1);
      return run.result();
    }
  }

  @Test
  void versionOneOfTheJsonKeepsItsMembers() throws IOException {
    Path file = folder.resolve("result.json");
    run().writeJson(file);
    assertThat(Stored.members(file))
        .containsAllEntriesOf(Stored.members(Stored.file("version-1.json")));
  }

  @Test
  void theLogIsWrittenAsItWas() {
    Path file = folder.resolve("log.csv");
    run().log().writeCsv(file);
    assertThat(file).hasSameBinaryContentAs(Stored.file("log.csv"));
  }

  @Test
  void theStoredLogIsRead() {
    Path stored = Stored.file("log.csv");
    assertThat(Starts.read(PROBLEM, stored)).containsExactly(DESIGNS);
    try (AskTell run = builder().reuse(stored).build().askTell()) {
      assertThat(run.result().reused())
          .extracting(Solution::outputs)
          .containsExactly(new double[][] {{1.5, 2.5, 4}, {1, 1, 6}, {2, 3, -1}});
      assertThat(run.result().notReused()).isEqualTo(Map.of("the evaluation failed", 1L));
    }
  }
}

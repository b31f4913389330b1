package io.github.moeadray.core.run.journal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.AskTell;
import io.github.moeadray.Candidate;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The fixture was written by commit 91c9e60, and must never change. Of its four proposals, three
 * were answered out of order and one was still open.
 */
class AsynchronousFormatTest {
  private static final Problem PROBLEM =
      Problem.builder("p").real("x", 0, 1).integer("n", 0, 9).minimize("f").maximize("g").build();
  private static final double[][] DESIGNS = {{0.25, 3}, {0.5, 4}, {0.75, 5}, {1, 9}};

  @TempDir Path folder;

  private static byte[] fixture() throws IOException {
    try (InputStream in = AsynchronousFormatTest.class.getResourceAsStream("version-3.journal")) {
      return in.readAllBytes();
    }
  }

  private static AskTell start(Path file) {
    return Optimizer.builder(PROBLEM)
        .journal(file)
        .asynchronous()
        .seed(7)
        .onFailure(FailurePolicy.skip())
        .startFrom(DESIGNS)
        .termination(Termination.evaluations(4))
        .build()
        .askTell();
  }

  @Test
  void versionThreeIsWritten() throws IOException {
    Path file = folder.resolve("run.journal");
    try (AskTell run = start(file)) {
      run.ask(3);
      run.tell(2, 2, 3);
      run.fail(0, new IOException("no mesh"));
      run.ask(1);
      run.tell(3, 1, 2);
    }
    assertThat(file).hasBinaryContent(fixture());
  }

  @Test
  void versionThreeResumesWithTheOpenCandidate() throws IOException {
    try (AskTell run = start(Files.write(folder.resolve("run.journal"), fixture()))) {
      Candidate open = run.ask(1).get(0);
      assertThat(open.variables().toArray()).isEqualTo(DESIGNS[1]);
      run.tell(open.id(), 9, 0);
      Result result = run.result();
      assertThat(result.replayedEvaluations()).isEqualTo(3);
      assertThat(result.replayDiverged()).isFalse();
      assertThat(result.failures()).isEqualTo(1);
      assertThat(result.front().toFront().toArray()).isDeepEqualTo(new double[][] {{1, 2}, {2, 3}});
    }
  }

  @Test
  void versionThreeOpensAsALog() throws IOException {
    EvaluationLog log = EvaluationLog.read(Files.write(folder.resolve("run.journal"), fixture()));
    assertThat(log)
        .extracting(entry -> entry.variables().toArray())
        .containsExactlyInAnyOrder(DESIGNS[0], DESIGNS[2], DESIGNS[3]);
    assertThat(log.failuresByCause())
        .extracting(EvaluationLog.FailureGroup::cause)
        .containsExactly("java.io.IOException: no mesh");
  }
}

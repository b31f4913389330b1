package io.github.moeadray.core.run.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.moeadray.AskTell;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Progress;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.core.run.driver.LeavesNothing;
import io.github.moeadray.core.run.driver.Runs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
@ExtendWith(LeavesNothing.class)
class RefusalTest {
  @TempDir Path folder;

  private static Problem.Builder beam(String name, double width, String alloy) {
    return Problem.builder(name).real("width", 0, width).choice("alloy", List.of("steel", alloy));
  }

  private static AskTell open(Problem.Builder problem, Path file) {
    return Optimizer.builder(problem.build()).journal(file).build().askTell();
  }

  private static void assertRefused(Problem.Builder problem, Path file, String... reasons) {
    assertThatThrownBy(() -> open(problem, file))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll(reasons);
  }

  @Test
  void aDifferentProblemIsRefusedWithTheDifference() throws IOException {
    Path file = folder.resolve("run.journal");
    open(beam("beam", 1, "zinc").minimize("f").atMost("g", 1), file).close();
    byte[] bytes = Files.readAllBytes(file);
    assertRefused(
        beam("longer beam", 1, "zinc").minimize("f").atMost("g", 1),
        file,
        "different problem",
        "'beam'",
        "'longer beam'");
    assertRefused(beam("beam", 2, "zinc").minimize("f").atMost("g", 1), file, "'width'", "to 2.0");
    assertRefused(beam("beam", 1, "lead").minimize("f").atMost("g", 1), file, "'zinc'", "'lead'");
    assertRefused(beam("beam", 1, "zinc").maximize("f").atMost("g", 1), file, "'f' (maximize)");
    assertRefused(beam("beam", 1, "zinc").minimize("f").atMost("g", 3), file, "'g'", "to 3.0");
    assertRefused(beam("beam", 1, "zinc").minimize("f"), file, "2 outputs");
    assertThat(file).hasBinaryContent(bytes);
  }

  @Test
  void aPathThatCannotHoldAFileIsRefused() {
    Problem.Builder problem = beam("beam", 1, "zinc").minimize("f");
    assertRefused(problem, folder, "is a directory");
    assertRefused(problem, folder.resolve("missing/run.journal"), "does not exist");
  }

  @Test
  void aSecondRunIsRefusedUntilTheFirstEnds() {
    Path file = folder.resolve("run.journal");
    Problem.Builder problem = beam("beam", 1, "zinc").minimize("f");
    try (AskTell first = open(problem, file)) {
      assertRefused(problem, file, "in use");
      assertRefused(problem, folder.resolve("./run.journal"), "in use");
      first.tell(0, 1.0);
    }
    try (AskTell second = open(problem, file)) {
      assertThat(second.result().replayedEvaluations()).isEqualTo(1);
    }
  }

  @Test
  void aRunThatCannotBeginReleasesItsJournal() {
    Path file = folder.resolve("run.journal");
    var broken =
        new ProgressListener() {
          @Override
          public void onProgress(Progress progress) {}

          @Override
          public ProgressListener forRun(Problem problem) {
            throw new IllegalStateException("no terminal");
          }
        };
    assertThatThrownBy(Runs.builder(5).journal(file).listener(broken).build()::run)
        .hasMessage("no terminal");
    assertThat(Runs.builder(5).journal(file).build().run().evaluations()).isEqualTo(5);
  }

  @Test
  void aChangeFromOutsideEndsTheRunAndIsNotOverwritten() throws IOException {
    Path file = folder.resolve("run.journal");
    try (AskTell run = open(beam("beam", 1, "zinc").minimize("f"), file)) {
      byte[] changed = Files.readAllBytes(Files.writeString(file, "x", StandardOpenOption.APPEND));
      run.tell(0, 1.0);
      assertThatThrownBy(run::ask).hasMessageContaining("something else has changed the file");
      assertThat(file).hasBinaryContent(changed);
    }
  }
}

package io.github.moeadray.core.run.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmallHeapTest {
  private static final String EXIT_WHEN_FULL = "-XX:+ExitOnOutOfMemoryError";

  @TempDir Path folder;

  @Test
  void aHundredThousandVariablesRunAndReportOrAreRefusedAtTheStart() throws Exception {
    List<String> lines = linesOf("wide", 256, EXIT_WHEN_FULL);

    assertThat(lines).hasSize(4).endsWith("5", "100 of 300");
    assertThat(lines.subList(0, 2))
        .allMatch(
            line -> line.matches("0 calls: .* heap of 256 MB. .* about \\d{3,4} MB .*-Xmx.*"));
    assertThat(Files.size(folder.resolve("report.html"))).isBetween(100_000L, 10_000_000L);
  }

  @Test
  void aRunThatMayFitIsTriedAndThenToldWhatItNeeds() throws Exception {
    assertThat(linesOf("tight", 256, "-XX:-ExitOnOutOfMemoryError").get(0))
        .matches("The JVM ran out of memory .* heap is 256 MB. .* about [6-9]\\d0 MB .*-Xmx.*");
  }

  @Test
  void manyOpenRunsFitASmallHeap() throws Exception {
    assertThat(linesOf("many", 64, EXIT_WHEN_FULL)).containsExactly("50");
  }

  @ParameterizedTest
  @ValueSource(strings = {"batches", "stream"})
  void aFullHeapIsNotBlamedOnAPlugInAndLosesNoEvaluation(String task) throws Exception {
    List<String> lines = linesOf(task, 64, "-XX:-ExitOnOutOfMemoryError");

    assertThat(lines).hasSize(2).endsWith("lost 0");
    assertThat(lines.get(0))
        .startsWith("The JVM ran out of memory (Java heap space")
        .contains("64 MB", "-Xmx", "journal")
        .doesNotContain("plug-in", "listener");
  }

  private List<String> linesOf(String task, int megabytes, String flag) throws Exception {
    Path output = folder.resolve("output");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-XX:+UseG1GC",
                flag,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapRuns.class.getName(),
                task,
                folder.toString())
            .redirectError(folder.resolve("errors").toFile())
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(child.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(child.exitValue()).as(Files.readString(folder.resolve("errors"))).isZero();
      return Files.readAllLines(output);
    } finally {
      child.destroyForcibly();
    }
  }
}

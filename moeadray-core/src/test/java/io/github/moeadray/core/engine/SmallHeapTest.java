package io.github.moeadray.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmallHeapTest {
  @TempDir Path folder;

  @Test
  void aHundredThousandVariablesRunAndReportOrAreRefusedAtTheStart() throws Exception {
    List<String> lines = linesOf("wide", 256);

    assertThat(lines).hasSize(4).endsWith("5", "100 of 300");
    assertThat(lines.subList(0, 2))
        .allMatch(line -> line.matches("0 calls: .* heap of 256 MB. .* about \\d{3} MB .*-Xmx.*"));
    assertThat(Files.size(folder.resolve("report.html"))).isBetween(100_000L, 10_000_000L);
  }

  @Test
  void aFullHeapIsNotBlamedOnAPlugInAndLosesNoEvaluation() throws Exception {
    List<String> lines = linesOf("starved", 32);

    assertThat(lines).hasSize(4);
    for (int run = 0; run < 2; run++) {
      assertThat(lines.get(2 * run))
          .startsWith("The JVM ran out of memory (Java heap space")
          .contains("32 MB", "-Xmx", "journal")
          .doesNotContain("plug-in", "listener");
      assertThat(lines.get(2 * run + 1)).isEqualTo("lost 0");
    }
  }

  private List<String> linesOf(String task, int megabytes) throws Exception {
    Path output = folder.resolve("output");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-XX:+UseG1GC",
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

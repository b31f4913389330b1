package io.github.moeadray.core.run.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.moeadray.AskTell;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Result;
import io.github.moeadray.core.run.driver.Runs;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class ChildProcessTest {
  private static final int KILLS = 20;
  private static final int THREADS = 4;
  private static final int CALLS_PER_LIFE = 60;
  private static final int BUDGET = KILLS * CALLS_PER_LIFE + 100;

  private final List<Process> children = new ArrayList<>();
  private Path file;

  /** Prints a line as each evaluation starts, and how the run ended. */
  static final class Child {
    public static void main(String[] args) {
      var calls = new AtomicInteger();
      Runs.Hook hook =
          x -> {
            System.out.println("start");
            // It never gets further than this, however late the kill comes.
            Thread.sleep(calls.incrementAndGet() > CALLS_PER_LIFE ? 180_000 : 1);
          };
      try {
        Runs.builder(BUDGET, hook).threads(THREADS).journal(Path.of(args[0])).build().run();
      } catch (OptimizationException e) {
        System.out.println(e.result().evaluations() + " kept. " + e.getMessage());
      } catch (UncheckedIOException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    file = folder.resolve("run.journal");
  }

  @AfterEach
  void endChildren() {
    children.forEach(child -> child.destroyForcibly().onExit().join());
  }

  private Process launch(String... prefix) throws IOException {
    List<String> command = new ArrayList<>(List.of(prefix));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Child.class.getName()));
    command.add(file.toString());
    children.add(
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start());
    return children.get(children.size() - 1);
  }

  private AskTell open(Path journal) {
    return Runs.builder(BUDGET).journal(journal).build().askTell();
  }

  private long recorded() throws IOException {
    // A copy, so that a torn tail is left for the next child to meet.
    try (AskTell run = open(Files.write(file.resolveSibling("copy"), Files.readAllBytes(file)))) {
      return run.result().replayedEvaluations();
    }
  }

  private void assertResumesToTheUnbrokenResult() throws IOException {
    long left = BUDGET - recorded();
    var calls = new AtomicLong();
    Result result = Runs.builder(BUDGET, x -> calls.incrementAndGet()).journal(file).build().run();
    assertThat(calls).hasValue(left);
    assertThat(result.replayDiverged()).isFalse();
    assertThat(Runs.fingerprint(result))
        .isEqualTo(Runs.fingerprint(Runs.builder(BUDGET).build().run()));
  }

  @Test
  void twentyKillsLoseOnlyWhatWasInFlight() throws Exception {
    var random = new Random(13);
    long before = 0;
    for (int kill = 0; kill < KILLS; kill++) {
      Process child = launch();
      BufferedReader lines = child.inputReader();
      long started = 1 + random.nextInt(CALLS_PER_LIFE - 10);
      for (int i = 0; i < started; i++) {
        assertThat(lines.readLine()).isEqualTo("start");
      }
      LockSupport.parkNanos(random.nextInt(2_000_000));
      // SIGKILL; unlike the Process's own method, this leaves its output readable.
      child.toHandle().destroyForcibly();
      child.waitFor();
      started += lines.lines().count();
      long after = recorded();
      assertThat(after - before).isBetween(started - THREADS, started);
      before = after;
    }
    assertResumesToTheUnbrokenResult();
  }

  @Test
  void aRefusedRunOrAReaderInThisJvmLeavesOtherProcessesLockedOut() throws IOException {
    try (AskTell first = open(file)) {
      assertThatThrownBy(() -> open(file)).hasMessageContaining("in use");
      assertThat(EvaluationLog.read(file)).isEmpty();
      assertThat(launch().inputReader().readLine()).contains("in use by another run");
      assertThat(first.ask()).isNotEmpty();
    }
    assertThat(launch().inputReader().readLine()).isEqualTo("start");
    assertThatThrownBy(() -> open(file)).hasMessageContaining("in use");
    assertThat(EvaluationLog.read(file).problem().name()).isEqualTo("bracket");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aFullDiskEndsTheRunWithTheResultSoFar() throws Exception {
    // A limit on the size of files makes a write fail part-way, as a full disk does.
    Process child = launch("sh", "-c", "ulimit -f 4 && exec \"$@\"", "sh");
    List<String> lines = child.inputReader().lines().toList();
    child.waitFor();
    int started = lines.size() - 1;
    assertThat(lines.get(started)).startsWith(started + " kept.").contains("could not be written");
    assertThat(recorded()).isPositive().isBetween((long) started - THREADS, started - 1L);
    assertResumesToTheUnbrokenResult();
  }
}

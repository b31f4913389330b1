package io.github.moeadray.core.run.journal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import io.github.moeadray.AskTell;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Result;
import io.github.moeadray.core.run.driver.Runs;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Stops a program and its solvers as a terminal does. {@code -Dstops=100} makes more stops. */
@EnabledOnOs(OS.LINUX)
class SignalTest {
  private static final int STOPS = Integer.getInteger("stops", 6);
  private static final int THREADS = 4;
  private static final int BUDGET = 120;
  private static final List<String> SIGNALS = List.of("INT", "TERM", "KILL");

  private final List<Process> children = new ArrayList<>();
  @TempDir private Path folder;

  /** Runs a solver process per design, and prints a line as each starts. */
  static final class Child {
    public static void main(String[] args) {
      List<String> habits = List.of(args);
      var closed = new AtomicBoolean();
      if (habits.contains("hook")) {
        Runnable closeClient =
            () -> {
              closed.set(true);
              Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(300));
            };
        Runtime.getRuntime().addShutdownHook(new Thread(closeClient));
      }
      Runs.Hook solver =
          x -> {
            System.out.println(closed.get() ? "late" : "start");
            if (closed.get()) {
              throw new IOException("client closed");
            }
            int exit = new ProcessBuilder("sleep", "0.01").start().waitFor();
            if (exit != 0) {
              throw new IOException("solver exit " + exit);
            }
          };
      Optimizer.Builder builder = builder(solver, habits.contains("flawed"));
      builder.journal(Path.of(args[0]));
      if (habits.contains("exit")) {
        AskTell run = builder.build().askTell();
        run.fail(run.ask().get(0).id(), new IOException("no convergence"));
      } else if (habits.contains("askTell")) {
        Runs.answerShuffled(builder.build().askTell(), flawed(solver, habits.contains("flawed")));
      } else {
        System.out.println(builder.threads(THREADS).build().run().stopReason());
      }
    }
  }

  private static Runs.Hook flawed(Runs.Hook solver, boolean flawed) {
    return x -> {
      solver.before(x);
      if (flawed) {
        Runs.failSome(x);
      }
    };
  }

  private static Optimizer.Builder builder(Runs.Hook solver, boolean flawed) {
    return Runs.builder(BUDGET, flawed(solver, flawed)).onFailure(FailurePolicy.skip());
  }

  @AfterEach
  void endChildren() {
    children.forEach(child -> child.destroyForcibly().onExit().join());
  }

  /** Starts a program that leads a process group of its own, and does not ignore SIGINT. */
  private Process launch(Path journal, String... habits) throws IOException {
    List<String> command = new ArrayList<>(List.of("setsid", "env", "--default-signal=INT"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Child.class.getName()));
    command.add(journal.toString());
    command.addAll(List.of(habits));
    Process child =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    children.add(child);
    return child;
  }

  /** Signals the child's group after some evaluations, and returns what it printed afterwards. */
  private static List<String> stop(Process child, String signal, int started, long delayNanos)
      throws Exception {
    // The shell is ready beforehand, so that the signal comes when it is meant to.
    Process killer =
        new ProcessBuilder(
                "sh", "-c", "read go && kill -s $0 -- -$1", signal, String.valueOf(child.pid()))
            .start();
    BufferedReader lines = child.inputReader();
    try (var go = killer.outputWriter()) {
      for (int i = 0; i < started; i++) {
        assertThat(lines.readLine()).isEqualTo("start");
      }
      LockSupport.parkNanos(delayNanos);
      go.write("\n");
    }
    killer.waitFor();
    List<String> rest = lines.lines().toList();
    child.waitFor();
    return rest;
  }

  @Test
  void everyResumeEqualsTheUnbrokenRun() throws Exception {
    var random = new Random(18);
    int cutShort = 0;
    for (int i = 0; i < STOPS; i++) {
      Path journal = folder.resolve(i + ".journal");
      String signal = SIGNALS.get(i % SIGNALS.size());
      boolean flawed = i % 4 >= 2;
      String[] habits = {
        i % 2 == 1 ? "hook" : "", flawed ? "flawed" : "", i % 5 == 4 ? "askTell" : ""
      };
      int started = 1 + random.nextInt(BUDGET);
      List<String> rest = stop(launch(journal, habits), signal, started, random.nextInt(9_000_000));
      String stop = "stop " + i + " by " + signal + " after " + started + " " + List.of(habits);
      // Each thread may have been let through just before the shutdown began. A caller who asks
      // and tells decides itself what to do with the batch that it holds.
      if (!List.of(habits).contains("askTell")) {
        assertThat(rest).as(stop).filteredOn("late"::equals).hasSizeLessThanOrEqualTo(THREADS);
      }
      Result resumed = builder(x -> {}, flawed).journal(journal).build().run();
      assertThat(resumed.replayDiverged()).as(stop).isFalse();
      assertThat(Runs.fingerprint(resumed))
          .as(stop)
          .isEqualTo(Runs.fingerprint(builder(x -> {}, flawed).build().run()));
      if (!flawed) {
        assertThat(resumed.replayedEvaluations())
            .as(stop)
            .isGreaterThanOrEqualTo(started - THREADS);
      }
      cutShort += resumed.replayedEvaluations() < BUDGET ? 1 : 0;
    }
    assertThat(cutShort).isGreaterThan(STOPS * 2 / 3);
  }

  @Test
  void aRunThatOutlivesTheSignalSaysWhyItEnded() throws Exception {
    assertThat(stop(launch(folder.resolve("journal"), "hook"), "TERM", 10, 0)).endsWith("SHUTDOWN");
  }

  @Test
  void aCallerMayExitRightAfterReportingAFailure() throws Exception {
    Path journal = folder.resolve("journal");
    assertThat(launch(journal, "exit").waitFor()).isZero();
    try (AskTell run = builder(x -> {}, false).journal(journal).build().askTell()) {
      assertThat(run.result().failures()).isEqualTo(1);
    }
  }
}

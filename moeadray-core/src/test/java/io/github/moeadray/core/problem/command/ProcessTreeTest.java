package io.github.moeadray.core.problem.command;

import static io.github.moeadray.core.problem.command.Scripts.assertAllEnd;
import static io.github.moeadray.core.problem.command.Scripts.awaitPids;
import static io.github.moeadray.core.problem.command.Scripts.problem;
import static io.github.moeadray.core.problem.command.Scripts.script;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.moeadray.BackgroundRun;
import io.github.moeadray.Command;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Termination;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
@EnabledOnOs(OS.LINUX)
class ProcessTreeTest {
  private static final String NOTE = " & echo $! >>\"$HERE/pids\"";

  /** An orphan, a child that ignores SIGTERM, and a parent that answers it with a result. */
  private static final String STUBBORN =
      "trap 'echo f=0; exit 0' TERM; (sleep 100"
          + NOTE
          + "); (trap '' TERM; exec sleep 100)"
          + NOTE
          + "; echo $$ >>\"$HERE/pids\"; wait";

  @TempDir Path folder;

  private static Optimizer.Builder builder(Command command) {
    return Optimizer.builder(problem(command))
        .threads(2)
        .onFailure(FailurePolicy.skip())
        .termination(Termination.evaluations(2));
  }

  @Test
  void theCommandsTimeoutEndsTheTree() throws Exception {
    Command command = script(folder, STUBBORN).timeout(Duration.ofSeconds(1));
    assertThatThrownBy(() -> problem(command).evaluate(0))
        .hasCauseInstanceOf(TimeoutException.class)
        .hasMessageContaining(Scripts.kept(folder).get(0).toString());
    assertAllEnd(awaitPids(folder, 1));
  }

  @Test
  void theRunsTimeoutEndsTheTree() throws Exception {
    Optimizer optimizer =
        builder(script(folder, STUBBORN)).evaluationTimeout(Duration.ofSeconds(1)).build();
    assertThatThrownBy(optimizer::run).hasMessageContaining("longer than its limit");
    assertAllEnd(awaitPids(folder, 1));
  }

  @Test
  void cancellingEndsEvenAChildInAnotherGroup() throws Exception {
    Command command = script(folder, "setsid sleep 100" + NOTE + "; " + STUBBORN);
    try (BackgroundRun run = builder(command).build().start()) {
      List<String> pids = awaitPids(folder, 8);
      assertThat(pids).allMatch(Scripts::isRunning);
      run.cancel();
      assertThat(run.await().evaluations()).isZero();
      assertAllEnd(pids);
    }
  }

  @Test
  void whatASuccessLeavesBehindIsEnded() throws Exception {
    Command command = script(folder, "sleep 100" + NOTE + "; echo f=2");
    assertThat(problem(command).evaluate(0).outputs()).containsExactly(2);
    assertAllEnd(awaitPids(folder, 1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theEndOfTheJvmEndsTheTreeAndRecordsNothing(boolean killed) throws Exception {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Application.class.getName(),
                folder.toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      List<String> pids = awaitPids(folder, 6);
      if (killed) {
        jvm.destroyForcibly();
      } else {
        jvm.destroy();
      }
      jvm.waitFor();
      assertAllEnd(pids);
      assertThat(EvaluationLog.read(folder.resolve("journal"))).isEmpty();
    } finally {
      jvm.destroyForcibly();
    }
  }

  static final class Application {
    public static void main(String[] args) {
      Path folder = Path.of(args[0]);
      // The pause lets the watchdog hear of the program before the test does.
      builder(script(folder, "sleep 0.2; " + STUBBORN))
          .journal(folder.resolve("journal"))
          .build()
          .run();
    }
  }
}

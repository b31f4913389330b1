package io.github.moeadray.core.problem.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Stops an asynchronous run of commands at random moments; {@code -Dstops} says how often. */
@Timeout(900)
@EnabledOnOs(OS.LINUX)
class KilledRunTest {
  private static final int WORKERS = 4;

  /** Notes its process, takes 0 to 90 ms, and fails on a tenth of the designs. */
  private static final String SOLVER =
      "echo $$ >>\"$HERE/pids\"; sleep 0.0$(($$ % 10));"
          + " case $1 in *7) exit 1;; esac; echo a=$1; echo b=$2";

  private static Optimizer optimizer(Path folder, long budget) {
    Problem problem =
        Problem.builder("p")
            .reals("x", 2, 0, 1)
            .minimize("a")
            .minimize("b")
            .minimize("c", x -> -x.real(0) - x.real(1))
            .evaluatedBy(Scripts.script(folder, SOLVER, "{{x}}"))
            .build();
    return Optimizer.builder(problem)
        .asynchronous()
        .threads(WORKERS)
        .seed(1)
        .onFailure(FailurePolicy.skip())
        .termination(Termination.evaluations(budget))
        .journal(folder.resolve("journal"))
        .build();
  }

  @Test
  void noFinishedEvaluationIsLostOrRepeatedAndNoProcessRemains(@TempDir Path folder)
      throws Exception {
    var random = new SplittableRandom(1);
    Set<String> successes = new HashSet<>();
    int begun = 0;
    int recorded = 0;
    for (int stop = 0; stop < Integer.getInteger("stops", 2); stop++) {
      boolean killed = stop % 2 == 0;
      Process jvm = start(folder);
      try {
        Scripts.awaitPids(folder, begun + random.nextInt(8, 30));
      } finally {
        (killed ? jvm.destroyForcibly() : terminated(jvm)).waitFor();
      }
      List<String> pids = Scripts.awaitPids(folder, 0);
      Scripts.assertAllEnd(pids.subList(begun, pids.size()));
      EvaluationLog log = EvaluationLog.read(folder.resolve("journal"));
      assertThat(log.stream().map(EvaluationLog.Entry::id)).doesNotHaveDuplicates();
      assertThat(log.stream().flatMap(entry -> entry.failure().stream()))
          .allMatch(cause -> cause.contains("exited with code 1\n"));
      assertThat(successesIn(log)).containsAll(successes);
      successes = successesIn(log);
      if (killed) {
        // All that began is on record, but for what the workers held.
        assertThat(log.size() - recorded)
            .isBetween(pids.size() - begun - WORKERS, pids.size() - begun);
      }
      begun = Scripts.awaitPids(folder, 0).size();
      recorded = log.size();
    }
    Result result = optimizer(folder, recorded + 20).run();
    assertThat(result.replayDiverged()).isFalse();
    assertThat(successesIn(result.log())).containsAll(successes);
    assertThat(Scripts.awaitPids(folder, 0)).hasSize(begun + 20);
    assertThat(result.evaluations()).isEqualTo(recorded + 20);
  }

  private static Set<String> successesIn(EvaluationLog log) {
    return log.stream()
        .filter(entry -> entry.failure().isEmpty())
        .map(entry -> entry.id() + " " + entry.variables())
        .collect(Collectors.toSet());
  }

  private static Process terminated(Process jvm) {
    jvm.destroy();
    return jvm;
  }

  private static Process start(Path folder) throws Exception {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    line.addAll(List.of(Application.class.getName(), folder.toString()));
    return new ProcessBuilder(line)
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start();
  }

  static final class Application {
    public static void main(String[] args) {
      optimizer(Path.of(args[0]), 100_000).run();
    }
  }
}

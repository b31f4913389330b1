package io.github.moeadray.core.run.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.moeadray.AskTell;
import io.github.moeadray.Candidate;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A signal makes a journal forget a recent failure, so the search takes another turn. An id that a
 * worker still holds must then mean the same design for good, or none.
 */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(60)
class HeldIdsTest {
  private static final int BUDGET = 160;
  private static final Map<Queue, Map<Long, String>> HELD = new EnumMap<>(Queue.class);

  @TempDir private static Path signalled;
  @TempDir private Path folder;

  enum Queue {
    BATCHES(false, false),
    BATCHES_TRACKED(false, true),
    ASYNCHRONOUS(true, false),
    ASYNCHRONOUS_TRACKED(true, true);

    final boolean asynchronous;
    final boolean tracked;

    Queue(boolean asynchronous, boolean tracked) {
      this.asynchronous = asynchronous;
      this.tracked = tracked;
    }

    AskTell open(Path folder) {
      Problem.Builder problem = Problem.builder("queue").reals("x", 2, 0, 1).minimize("a");
      Optimizer.Builder builder =
          Optimizer.builder((tracked ? problem.track("b") : problem.minimize("b")).build())
              .seed(1)
              .termination(Termination.evaluations(BUDGET))
              .populationSize(10)
              .batchSize(4)
              .onFailure(FailurePolicy.skip())
              .journal(folder.resolve(name()));
      return (asynchronous ? builder.asynchronous() : builder).build().askTell();
    }
  }

  /** In each queue, reports a failure and prints the next candidates; then awaits the signal. */
  static final class Child {
    public static void main(String[] args) throws IOException {
      Map<Queue, AskTell> runs = new EnumMap<>(Queue.class);
      for (Queue queue : Queue.values()) {
        runs.put(queue, queue.open(Path.of(args[0])));
        answer(runs.get(queue), 20, new HashMap<>());
      }
      runs.forEach(
          (queue, run) -> {
            List<Candidate> batch = run.ask();
            run.fail(batch.get(0).id(), new IOException("node lost"));
            batch.subList(1, batch.size()).forEach(candidate -> tell(run, candidate));
            run.ask().forEach(held -> System.out.println(queue + ";" + held.id() + ";" + of(held)));
          });
      System.out.println();
      System.in.read();
    }
  }

  @BeforeAll
  @Timeout(60)
  static void signalAProcessThatHasHandedOutCandidates() throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Child.class.getName()));
    command.add(signalled.toString());
    Process child =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try {
      child
          .inputReader()
          .lines()
          .takeWhile(line -> !line.isEmpty())
          .map(line -> line.split(";"))
          .forEach(
              cells ->
                  HELD.computeIfAbsent(Queue.valueOf(cells[0]), queue -> new HashMap<>())
                      .put(Long.valueOf(cells[1]), cells[2]));
      // SIGTERM; unlike the Process's own method, this leaves its input open.
      child.toHandle().destroy();
      child.waitFor();
    } finally {
      child.destroyForcibly();
    }
  }

  @ParameterizedTest
  @EnumSource
  void anIdKeepsItsMeaningThroughTwoResumes(Queue queue) throws IOException {
    Map<Long, String> meanings = restore(queue);
    try (AskTell run = queue.open(folder)) {
      assertThat(run.result().failures()).isZero();
      answer(run, 3, meanings);
      for (long id : HELD.get(queue).keySet()) {
        assertThatIllegalArgumentException().isThrownBy(() -> run.tell(id, 0, 0));
      }
      run.ask().forEach(candidate -> meanings.put(candidate.id(), of(candidate)));
    }
    assertFinishes(queue, meanings);
  }

  @ParameterizedTest
  @EnumSource(names = {"BATCHES", "ASYNCHRONOUS"})
  void anOutageAfterTheResumeBringsNoIdBack(Queue queue) throws IOException {
    Map<Long, String> meanings = restore(queue);
    try (AskTell run = queue.open(folder)) {
      while (!run.isDone()) {
        run.ask().forEach(candidate -> run.fail(candidate.id(), new IOException("queue closed")));
      }
      assertThat(run.result().stopReason()).isEqualTo(StopReason.ERROR);
    }
    assertFinishes(queue, meanings);
  }

  @ParameterizedTest
  @EnumSource
  void proposalsAndRetiredIdsRaiseTheVersionButNeverLowerIt(Queue queue) throws IOException {
    var bytes = ByteBuffer.wrap(Files.readAllBytes(signalled.resolve(queue.name())));
    assertThat(bytes.getInt(Format.MAGIC_BYTES)).isEqualTo(queue.tracked ? 4 : 3);
  }

  private Map<Long, String> restore(Queue queue) throws IOException {
    Files.copy(signalled.resolve(queue.name()), folder.resolve(queue.name()));
    assertThat(HELD.get(queue)).hasSize(4);
    return new HashMap<>(HELD.get(queue));
  }

  private void assertFinishes(Queue queue, Map<Long, String> meanings) {
    try (AskTell run = queue.open(folder)) {
      answer(run, BUDGET, meanings);
      assertThat(run.result().replayDiverged()).isFalse();
      assertThat(run.result().evaluations()).isEqualTo(BUDGET);
      assertThat(run.result().failures()).isZero();
    }
  }

  private static void answer(AskTell run, int batches, Map<Long, String> meanings) {
    for (int batch = 0; batch < batches; batch++) {
      for (Candidate candidate : run.ask()) {
        assertThat(meanings.computeIfAbsent(candidate.id(), id -> of(candidate)))
            .as("the design of id %d", candidate.id())
            .isEqualTo(of(candidate));
        tell(run, candidate);
      }
    }
  }

  /** Answers after a resume are far better, so that a forgotten failure changes the search. */
  private static void tell(AskTell run, Candidate candidate) {
    double[] x = candidate.variables().toArray();
    double lead = run.result().replayedEvaluations();
    run.tell(candidate.id(), x[0] + x[1] * x[1] - lead, 1 - x[0] + x[1] - lead);
  }

  private static String of(Candidate candidate) {
    return Arrays.toString(candidate.variables().toArray());
  }
}

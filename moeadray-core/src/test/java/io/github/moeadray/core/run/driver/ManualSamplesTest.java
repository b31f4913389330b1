package io.github.moeadray.core.run.driver;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.AskTell;
import io.github.moeadray.BackgroundRun;
import io.github.moeadray.Candidate;
import io.github.moeadray.Evaluator;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Progress;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.Variables;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The samples and calls of docs/expensive-evaluations.md and docs/journal.md. */
@Timeout(60)
@ExtendWith(LeavesNothing.class)
class ManualSamplesTest {
  private final Problem problem = Runs.problem(x -> {});

  private static double[] simulate(Variables x) throws IOException {
    return Runs.outputs(x);
  }

  private static double[][] simulateAll(double[][] designs) {
    Problem problem = Runs.problem(x -> {});
    return Stream.of(designs).map(x -> problem.evaluate(x).outputs()).toArray(double[][]::new);
  }

  @Test
  void threads() {
    Result result =
        Optimizer.builder(problem)
            .threads(8)
            .evaluationTimeout(Duration.ofMinutes(30))
            .termination(Termination.evaluations(2_000))
            .build()
            .run();
    assertThat(result.evaluations()).isEqualTo(2_000);
  }

  @Test
  void evaluator() {
    // sample: evaluator
    Evaluator gpu =
        batch -> {
          List<Candidate> candidates = batch.candidates();
          double[][] designs =
              candidates.stream().map(c -> c.variables().toArray()).toArray(double[][]::new);
          double[][] outputs = simulateAll(designs);
          for (int i = 0; i < outputs.length; i++) {
            batch.tell(candidates.get(i).id(), outputs[i]);
          }
        };
    Optimizer optimizer = Optimizer.builder(problem).evaluator(gpu).batchSize(100).build();
    // end sample
    assertThat(optimizer.run().front()).isNotEmpty();
  }

  @Test
  void askTell() {
    assertThat(askAndTell(Runs.builder(100).build()).evaluations()).isEqualTo(100);
  }

  private static Result askAndTell(Optimizer optimizer) {
    // sample: ask-tell
    try (AskTell run = optimizer.askTell()) {
      for (List<Candidate> batch = run.ask(); !batch.isEmpty(); batch = run.ask()) {
        for (Candidate candidate : batch) {
          try {
            run.tell(candidate.id(), simulate(candidate.variables()));
          } catch (IOException e) {
            run.fail(candidate.id(), e);
          }
        }
      }
      return run.result();
    }
    // end sample
  }

  @Test
  void background() {
    List<Progress> shown = new ArrayList<>();
    Result result = watch(Runs.builder(Long.MAX_VALUE).build(), shown::add);
    assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(shown.get(0).evaluations()).isLessThanOrEqualTo(result.evaluations());
  }

  private static Result watch(Optimizer optimizer, Consumer<Progress> display) {
    try (BackgroundRun run = optimizer.start()) {
      display.accept(run.progress()); // counts and the front so far, from any thread
      run.cancel();
      return run.await();
    }
  }

  @Test
  void journal(@TempDir Path folder) {
    Optimizer optimizer =
        Optimizer.builder(problem)
            .termination(Termination.evaluations(2_000))
            .journal(folder.resolve("bracket.journal"))
            .build();
    Result result = optimizer.run(); // after a crash, the same call goes on where it stopped
    assertThat(optimizer.run().replayedEvaluations()).isEqualTo(result.evaluations());
  }
}

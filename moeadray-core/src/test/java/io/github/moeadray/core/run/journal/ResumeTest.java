package io.github.moeadray.core.run.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.moeadray.Algorithm;
import io.github.moeadray.AskTell;
import io.github.moeadray.Candidate;
import io.github.moeadray.Evaluator;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.Variables;
import io.github.moeadray.core.run.driver.LeavesNothing;
import io.github.moeadray.core.run.driver.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(60)
@ExtendWith(LeavesNothing.class)
class ResumeTest {
  private final List<Variables> paid = new CopyOnWriteArrayList<>();
  private Path file;

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    file = folder.resolve("run.journal");
  }

  private Optimizer.Builder builder(long budget) {
    return Runs.builder(budget, paid::add).journal(file);
  }

  /** Answers at most so many candidates, last first, and breaks off. */
  private Result answerSome(Optimizer.Builder builder, int count, Runs.Hook hook) {
    try (AskTell run = builder.build().askTell()) {
      for (int i = 0; i < count && !run.isDone(); i++) {
        List<Candidate> waiting = run.ask();
        Candidate candidate = waiting.get(waiting.size() - 1);
        paid.add(candidate.variables());
        try {
          hook.before(candidate.variables());
          run.tell(candidate.id(), Runs.outputs(candidate.variables()));
        } catch (Exception e) {
          run.fail(candidate.id(), e);
        }
      }
      return run.result();
    }
  }

  private Result answerSome(Optimizer.Builder builder, int count) {
    return answerSome(builder, count, x -> {});
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void aRunBrokenOffAgainAndAgainEqualsTheUnbrokenOne(Algorithm algorithm) {
    Optimizer.Builder builder =
        Runs.builder(300, Runs::failSome).algorithm(algorithm).onFailure(FailurePolicy.retry(1));
    Result unbroken = builder.build().run();
    var random = new Random(3);
    Result result;
    do {
      result = answerSome(builder.journal(file), 1 + random.nextInt(60), Runs::failSome);
      assertThat(result.replayDiverged()).isFalse();
      assertThat(result.evaluations()).isEqualTo(paid.size());
    } while (result.stopReason() == StopReason.RUNNING);
    assertThat(Runs.fingerprint(result)).isEqualTo(Runs.fingerprint(unbroken));
  }

  @Test
  void everyDriverContinuesAnyOthersJournal() {
    assertThat(answerSome(builder(200), 25).replayedEvaluations()).isZero();
    assertThat(answerSome(builder(200), 1).replayedEvaluations()).isEqualTo(25);
    Evaluator once =
        batch -> {
          Candidate first = batch.candidates().get(0);
          batch.tell(first.id(), batch.problem().evaluate(first.variables().toArray()).outputs());
          throw new IOException("service down");
        };
    assertThatThrownBy(builder(200).evaluator(once).build()::run)
        .hasRootCauseMessage("service down");
    Result result = builder(200).threads(4).build().start().await();
    assertThat(result.replayedEvaluations()).isEqualTo(27);
    assertThat(paid).hasSize(200);
    assertThat(Runs.fingerprint(result))
        .isEqualTo(Runs.fingerprint(Runs.builder(200).build().run()));
  }

  @Test
  void aFinishedRunIsReplayedFromItsOwnSeedWithoutACall() throws IOException {
    Optimizer unseeded =
        Optimizer.builder(Runs.problem(paid::add))
            .termination(Termination.evaluations(300))
            .journal(file)
            .build();
    Result first = unseeded.run();
    byte[] bytes = Files.readAllBytes(file);
    Result again = unseeded.run();
    assertThat(paid).hasSize(300);
    assertThat(again.replayedEvaluations()).isEqualTo(300);
    assertThat(again.replayDiverged()).isFalse();
    assertThat(Runs.fingerprint(again)).isEqualTo(Runs.fingerprint(first));
    assertThat(file).hasBinaryContent(bytes);
  }

  @Test
  void candidatesAskedByOneProcessMayBeAnsweredByTheNext() {
    Optimizer unseeded = Optimizer.builder(Runs.problem(x -> {})).journal(file).build();
    List<Candidate> asked;
    try (AskTell run = unseeded.askTell()) {
      asked = run.ask();
    }
    try (AskTell run = unseeded.askTell()) {
      run.tell(asked.get(0).id(), 1, 2, 0);
      assertThat(run.ask()).isEqualTo(asked.subList(1, asked.size()));
    }
  }

  @Test
  void anEvaluationThatEndedTheRunIsTriedAgain() {
    var error =
        catchThrowableOfType(
            OptimizationException.class,
            Runs.builder(200, Runs::failSome).journal(file).build()::run);
    Result result = builder(200).build().run();
    assertThat(paid.get(0)).isEqualTo(error.input().orElseThrow());
    assertThat(Runs.fingerprint(result))
        .isEqualTo(Runs.fingerprint(Runs.builder(200).build().run()));
  }

  @Test
  void aJournalOfNothingButFailuresCanBeResumed() {
    Runs.Hook broken =
        x -> {
          throw new IOException("€".repeat(5000));
        };
    Optimizer failing =
        Runs.builder(10, broken).onFailure(FailurePolicy.skip()).journal(file).build();
    assertThatThrownBy(failing::run).hasMessageStartingWith("All 10 evaluations failed");
    assertThatThrownBy(failing::run).hasMessageContaining("IOException: €");
    assertThat(builder(50).build().run().failures()).isEqualTo(10);
    assertThat(failing.run().front()).isNotEmpty();
  }

  @Test
  void aPendingInterruptDoesNotHarmTheJournal() {
    Runs.Hook interrupts =
        x -> {
          paid.add(x);
          Thread.currentThread().interrupt();
        };
    Optimizer optimizer = Runs.builder(50, interrupts).journal(file).build();
    assertThat(optimizer.run().evaluations()).isEqualTo(1);
    assertThat(optimizer.run().replayedEvaluations()).isEqualTo(1);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(builder(50).build().run().replayDiverged()).isFalse();
    assertThat(paid).hasSize(50);
  }

  @Test
  void anotherSeedDivergesAndKeepsEverything() {
    Result first = builder(200).build().run();
    Result second = builder(300).seed(8).build().run();
    assertThat(second.replayDiverged()).isTrue();
    assertThat(second.replayedEvaluations()).isEqualTo(200);
    assertThat(paid).hasSize(300);
    assertThat(first.archive())
        .allMatch(
            old ->
                second.archive().stream()
                    .anyMatch(
                        s ->
                            s.value("mass") <= old.value("mass")
                                && s.value("strength") >= old.value("strength")));
  }

  @Test
  void recordedDesignsSeedTheSearch() {
    builder(200).build().run();
    Set<Variables> recorded = Set.copyOf(paid);
    Result result = answerSome(builder(300).algorithm(Algorithm.NSGA_II), 0);
    assertThat(result.population()).hasSize(20).allMatch(s -> recorded.contains(s.variables()));
  }

  @Test
  void aSmallerBudgetStillReturnsEverythingRecorded() {
    Result full = builder(200).build().run();
    Result result = builder(50).build().run();
    assertThat(paid).hasSize(200);
    assertThat(result.evaluations()).isEqualTo(200);
    assertThat(result.archive()).isEqualTo(full.archive());
  }

  @Test
  void afterADivergenceResumingIsExactAgain() throws IOException {
    builder(110).build().run();
    Path copy = Files.copy(file, file.resolveSibling("copy"));
    Result unbroken = Runs.builder(400).algorithm(Algorithm.NSGA_II).journal(copy).build().run();
    for (int i = 0; i < 5; i++) {
      answerSome(builder(400).algorithm(Algorithm.NSGA_II), 37);
    }
    Result result = builder(400).algorithm(Algorithm.NSGA_II).build().run();
    assertThat(result.replayDiverged()).isTrue();
    assertThat(paid).hasSize(400);
    assertThat(Runs.fingerprint(result)).isEqualTo(Runs.fingerprint(unbroken));
  }

  @Test
  void aDivergenceInTheFirstSampleRepeatsNoDesignAndLosesNoStartingPoint() {
    double[] early = {0.1, 0.2, 0.3, 4, 1};
    double[] late = {0.9, 0.2, 0.3, 4, 1};
    answerSome(builder(100).populationSize(100).batchSize(1).startFrom(early), 30);
    for (int i = 0; i < 4; i++) {
      answerSome(builder(100).populationSize(100).batchSize(2 + i).startFrom(late, early), 10);
    }
    assertThat(paid)
        .hasSize(70)
        .doesNotHaveDuplicates()
        .extracting(Variables::toArray)
        .contains(early, late);
  }

  @Test
  void underChangingOptionsNoDiscreteDesignIsLostOrPaidTwice() {
    Problem grid =
        Problem.builder("grid")
            .integers("n", 2, 0, 14)
            .minimize(
                "f",
                x -> {
                  paid.add(x);
                  return x.real(0) + x.real(1);
                })
            .maximize("g", x -> x.real(0))
            .build();
    var random = new Random(5);
    Result result;
    do {
      result =
          Optimizer.builder(grid)
              .algorithm(Algorithm.values()[random.nextInt(Algorithm.values().length)])
              .seed(random.nextInt(2))
              .populationSize(8)
              .termination(
                  Termination.evaluations(Math.max(1, paid.size() - 5 + random.nextInt(25))))
              .journal(file)
              .build()
              .run();
      assertThat(result.evaluations()).isEqualTo(paid.size());
    } while (result.stopReason() != StopReason.EXHAUSTED);
    assertThat(paid).hasSize(225).doesNotHaveDuplicates();
    assertThat(result.archive()).hasSize(15).allMatch(s -> s.variables().integer(1) == 0);
  }
}

package io.github.moeadray.core.run.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.moeadray.Algorithm;
import io.github.moeadray.AskTell;
import io.github.moeadray.Candidate;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import io.github.moeadray.Variables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class AsynchronousResumeTest {
  @TempDir Path folder;
  private final AtomicInteger calls = new AtomicInteger();
  private volatile int lastWorkingCall = Integer.MAX_VALUE;

  private double cost(Variables x) throws IOException {
    if (calls.incrementAndGet() > lastWorkingCall) {
      throw new IOException("licence server down");
    }
    if (x.real(1) > 0.9 && lastWorkingCall == Integer.MAX_VALUE) {
      throw new IOException("no mesh");
    }
    return 1 - Math.sqrt(x.real(0)) + x.real(1) * x.real(1) + x.real(2);
  }

  private Problem problem(String kind) {
    Problem.Builder builder =
        Problem.builder(kind)
            .reals("x", 4, 0, 1)
            .minimize("a", x -> x.real(0))
            .minimize("b", this::cost);
    if (!kind.equals("plain")) {
      builder.choice("c", List.of("u", "v", "w")).permutation("order", 4);
      builder.atLeast("sum", 0.5, x -> x.real(2) + x.real(3));
    }
    return (kind.equals("prechecked") ? builder.precheck("sum") : builder).build();
  }

  private Optimizer.Builder batches(Problem problem, long budget, String journal) {
    return Optimizer.builder(problem)
        .seed(3)
        .onFailure(FailurePolicy.retry(1))
        .termination(Termination.evaluations(budget))
        .journal(folder.resolve(journal));
  }

  private static List<String> fingerprint(Result result) {
    return Stream.concat(
            result.log().stream().map(e -> e.id() + " " + e.variables() + e.failure()),
            result.population().stream().map(s -> Arrays.toString(s.variables().toArray())))
        .toList();
  }

  /** Asks and answers in a seeded disorder, and starts a new run before every so many steps. */
  private static Result disorderly(Problem problem, Optimizer optimizer, int stepsPerRun) {
    var random = new SplittableRandom(5);
    List<Candidate> out = new ArrayList<>();
    AskTell run = optimizer.askTell();
    for (int step = 1; !run.isDone(); step++) {
      if (step % stepsPerRun == 0) {
        run.close();
        run = optimizer.askTell();
        assertThat(run.ask(out.size())).containsExactlyElementsOf(out);
      }
      out.addAll(run.ask(out.size() < 12 ? 1 + random.nextInt(3) : 0));
      Candidate next = out.remove(random.nextInt(out.size()));
      try {
        run.tell(next.id(), problem.evaluate(next.variables().toArray()).outputs());
      } catch (RuntimeException e) {
        run.fail(next.id(), e);
      }
    }
    return run.result();
  }

  @ParameterizedTest
  @CsvSource({
    "ADAPTIVE, plain, 1500",
    "ADAPTIVE, mixed, 1500",
    "ADAPTIVE, prechecked, 300",
    "SURROGATE, mixed, 45"
  })
  void theSameArrivalsGiveTheSameRunHoweverOftenItIsBroken(
      Algorithm algorithm, String kind, int budget) {
    Problem problem = problem(kind);
    Optimizer.Builder builder = batches(problem, budget, "a").algorithm(algorithm).asynchronous();
    Result unbroken = disorderly(problem, builder.build(), Integer.MAX_VALUE);
    Result broken = disorderly(problem, builder.journal(folder.resolve("b")).build(), budget / 6);
    assertThat(broken.replayDiverged()).isFalse();
    assertThat(broken.failures()).isPositive();
    assertThat(fingerprint(broken)).isEqualTo(fingerprint(unbroken));
    assertThat(calls).hasValue(2 * budget);
  }

  @ParameterizedTest
  @CsvSource({"ADAPTIVE, plain, 2000", "ADAPTIVE, mixed, 2000", "SURROGATE, plain, 50"})
  void aThreadedRunReplaysExactlyAndResumesFromAnyCut(Algorithm algorithm, String kind, int budget)
      throws IOException {
    Optimizer.Builder builder =
        batches(problem(kind), budget, "a").algorithm(algorithm).asynchronous();
    Result first = builder.threads(8).build().run();
    Result replayed = builder.threads(3).build().run();
    assertThat(calls).hasValue(budget);
    assertThat(replayed.replayDiverged()).isFalse();
    assertThat(fingerprint(replayed)).isEqualTo(fingerprint(first));

    byte[] whole = Files.readAllBytes(folder.resolve("a"));
    var random = new SplittableRandom(1);
    for (int i = 0; i < 3; i++) {
      int length = random.nextInt(whole.length / 2, whole.length);
      Path cut = Files.write(folder.resolve("a"), Arrays.copyOf(whole, length));
      int kept = EvaluationLog.read(cut).size();
      calls.set(0);
      Result resumed = builder.build().run();
      assertThat(calls).hasValue(budget - kept);
      assertThat(resumed.replayDiverged()).isFalse();
      assertThat(fingerprint(resumed).subList(0, kept))
          .isEqualTo(fingerprint(first).subList(0, kept));
    }
  }

  @Test
  void aLaterProcessAnswersWithoutAsking() {
    Optimizer optimizer = batches(problem("plain"), 9, "a").asynchronous().build();
    List<Candidate> out;
    try (AskTell run = optimizer.askTell()) {
      out = run.ask(3);
    }
    try (AskTell run = optimizer.askTell()) {
      run.tell(1, 0, 0);
      assertThat(run.result().front().get(0).variables()).isEqualTo(out.get(1).variables());
      assertThat(run.ask(3)).extracting(Candidate::id).containsExactly(0L, 2L, 3L);
    }
  }

  @Test
  void runsWithAndWithoutTheOptionKeepEachOthersEvaluations() throws IOException {
    Problem problem = problem("plain");
    Path journal = folder.resolve("a");
    batches(problem, 100, "a").build().run();
    assertThat(Files.readAllBytes(journal)[15]).isEqualTo((byte) 1);
    Optimizer second = batches(problem, 200, "a").asynchronous().threads(4).build();
    Result continued = second.run();
    assertThat(continued.replayDiverged()).isTrue();
    assertThat(fingerprint(second.run())).isEqualTo(fingerprint(continued));
    assertThat(Files.readAllBytes(journal)[15]).isEqualTo((byte) 3);
    batches(problem, 300, "a").build().run();
    batches(problem, 400, "a").asynchronous().seed(4).build().run();
    assertThat(calls).hasValue(400);
    assertThat(EvaluationLog.read(journal).stream().map(EvaluationLog.Entry::id))
        .hasSize(400)
        .doesNotHaveDuplicates();
  }

  @Test
  void aRunInBatchesDoesNotTakeAProposalForAnAnswer() {
    lastWorkingCall = Integer.MAX_VALUE - 1;
    Problem problem = problem("plain");
    batches(problem, 20, "a").asynchronous().build().run();
    Result result = batches(problem, 30, "a").build().run();
    assertThat(result.failures()).isZero();
    assertThat(calls).hasValue(30);
  }

  @Test
  void anOutageEndsTheRunAndLeavesNoFailureOnRecord() {
    lastWorkingCall = 50;
    Optimizer optimizer = batches(problem("plain"), 2000, "a").asynchronous().build();
    assertThatThrownBy(optimizer::run).hasMessageContainingAll("stopped working", "server down");
    assertThat(calls).hasValueLessThan(100);
    assertThat(EvaluationLog.read(folder.resolve("a"))).hasSize(50);
    lastWorkingCall = Integer.MAX_VALUE - 1;
    Result resumed = optimizer.run();
    assertThat(resumed.replayDiverged()).isFalse();
    assertThat(fingerprint(resumed))
        .isEqualTo(fingerprint(batches(problem("plain"), 2000, "b").asynchronous().build().run()));
  }
}

package io.github.moeadray.core.run.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.moeadray.Algorithm;
import io.github.moeadray.AskTell;
import io.github.moeadray.BackgroundRun;
import io.github.moeadray.Candidate;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
@ExtendWith(LeavesNothing.class)
class AsynchronousTest {
  private interface Step {
    void call(int number) throws Exception;
  }

  private final AtomicInteger calls = new AtomicInteger();

  private Optimizer.Builder builder(long budget, Step step) {
    Problem problem =
        Problem.builder("p")
            .reals("x", 3, 0, 1)
            .minimize(
                "a",
                x -> {
                  step.call(calls.incrementAndGet());
                  return x.real(0);
                })
            .minimize("b", x -> 1 - Math.sqrt(x.real(0)) + x.real(1) + x.real(2))
            .build();
    return Optimizer.builder(problem)
        .seed(1)
        .asynchronous()
        .termination(Termination.evaluations(budget));
  }

  @ParameterizedTest
  @CsvSource({
    "ADAPTIVE, threads",
    "ADAPTIVE, timeout",
    "ADAPTIVE, executor",
    "ADAPTIVE, evaluator",
    "SURROGATE, threads"
  })
  void theOthersSpendTheWholeBudgetWhileOneWorkerIsHeld(Algorithm algorithm, String where) {
    var others = new CountDownLatch(39);
    Set<Thread> listening = ConcurrentHashMap.newKeySet();
    Optimizer.Builder builder =
        builder(
                40,
                call -> {
                  if (call == 3) {
                    others.await();
                  } else {
                    others.countDown();
                  }
                })
            .algorithm(algorithm)
            .listener(progress -> listening.add(Thread.currentThread()));
    // Smaller than the run's share of it, so that it rejects tasks.
    ExecutorService pool =
        new ThreadPoolExecutor(2, 2, 0, TimeUnit.SECONDS, new SynchronousQueue<>());
    switch (where) {
      case "threads" -> builder.threads(3);
      case "timeout" -> builder.threads(3).evaluationTimeout(Duration.ofMinutes(1));
      case "executor" -> builder.executor(pool).batchSize(3);
      default ->
          builder.evaluator(
              batch -> {
                assertThat(batch.candidates()).hasSize(1);
                Candidate only = batch.candidates().get(0);
                batch.tell(
                    only.id(), batch.problem().evaluate(only.variables().toArray()).outputs());
              });
    }
    Result result = builder.build().run();
    pool.shutdown();
    assertThat(result.stopReason()).isEqualTo(StopReason.EVALUATIONS);
    assertThat(result.log()).hasSize(40).hasSize(calls.get());
    assertThat(listening).containsExactly(Thread.currentThread());
  }

  @Test
  void everyThreadGetsWorkAtOnceAndACancelInterruptsThem() throws InterruptedException {
    var started = new CountDownLatch(50);
    Step hang =
        call -> {
          if (call > 5) {
            started.countDown();
            Thread.sleep(Long.MAX_VALUE);
          }
        };
    try (BackgroundRun run = builder(1000, hang).threads(50).build().start()) {
      started.await();
      run.cancel();
      assertThat(run.await().stopReason()).isEqualTo(StopReason.CANCELLED);
      assertThat(run.await().evaluations()).isEqualTo(5);
      assertThat(run.await().failures()).isZero();
    }
    assertThat(calls).hasValue(55);
  }

  @Test
  void anInterruptEndsTheRunAndStaysSet() {
    Thread caller = Thread.currentThread();
    Step step =
        call -> {
          if (call == 20) {
            caller.interrupt();
            Thread.sleep(Long.MAX_VALUE);
          }
        };
    Result result = builder(Long.MAX_VALUE, step).threads(2).build().run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(result.evaluations()).isEqualTo(calls.get() - 1);
  }

  @Test
  void aTimeLimitEndsTheRunAndATimeoutOneEvaluation() {
    Result result =
        builder(Long.MAX_VALUE, call -> Thread.sleep(call == 1 ? Long.MAX_VALUE : 1))
            .threads(2)
            .evaluationTimeout(Duration.ofMillis(500))
            .termination(Termination.time(Duration.ofMillis(400)))
            .build()
            .run();
    assertThat(result.stopReason()).isEqualTo(StopReason.TIME);
    assertThat(result.failures()).isPositive();
    assertThat(result.evaluations()).isEqualTo(calls.get());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anErrorEndsTheRunWithAllThatFinished(boolean inListener) {
    Step step =
        call -> {
          if (call == 30 && !inListener) {
            throw new IOException("broken");
          }
        };
    Optimizer.Builder builder = builder(Long.MAX_VALUE, step).threads(4);
    if (inListener) {
      builder.listener(
          progress -> {
            throw new IllegalStateException("broken");
          });
    }
    var error = catchThrowableOfType(OptimizationException.class, builder.build()::run);
    assertThat(error).hasMessageContaining("broken");
    assertThat(error.result().evaluations()).isEqualTo(calls.get());
  }

  @Test
  void quickFailuresDoNotEndARunWhoseFirstSuccessIsSlow() {
    try (AskTell run = builder(1000, c -> {}).onFailure(FailurePolicy.skip()).build().askTell()) {
      Candidate slow = run.ask(1).get(0);
      for (List<Candidate> next = run.ask(1); !next.isEmpty(); next = run.ask(1)) {
        run.fail(next.get(0).id(), new IOException("no mesh"));
      }
      assertThat(run.isDone()).isFalse();
      assertThat(run.result().failures()).isEqualTo(100);
      run.tell(slow.id(), 1, 1);
      assertThat(run.ask(7)).hasSize(7);
    }
  }

  @Test
  void aFunctionThatNeverWorksEndsTheRun() {
    Step broken =
        call -> {
          throw new IOException("no licence");
        };
    assertThatThrownBy(
            builder(9999, broken).threads(4).onFailure(FailurePolicy.skip()).build()::run)
        .hasMessageContainingAll("evaluations failed", "no licence");
    assertThat(calls).hasValueBetween(100, 103);
  }

  @Test
  void aRetryRepeatsTheDesignUnderANewId() {
    try (AskTell run = builder(9, c -> {}).onFailure(FailurePolicy.retry(1)).build().askTell()) {
      Candidate first = run.ask(2).get(0);
      run.fail(first.id(), new IOException());
      Candidate again = run.ask(1).get(0);
      assertThat(again.id()).isEqualTo(2);
      assertThat(again.variables()).isEqualTo(first.variables());
      run.fail(again.id(), new IOException());
      assertThat(run.ask(1).get(0).variables()).isNotEqualTo(first.variables());
    }
  }

  @Test
  void aSmallSpaceIsEvaluatedOnceAndWhole() {
    Problem problem =
        Problem.builder("few").integers("n", 2, 0, 6).minimize("f", x -> x.real(0)).build();
    Result result = Optimizer.builder(problem).asynchronous().threads(8).seed(1).build().run();
    assertThat(result.stopReason()).isEqualTo(StopReason.EXHAUSTED);
    assertThat(result.log().stream().map(entry -> entry.variables().toString()))
        .hasSize(49)
        .doesNotHaveDuplicates();
  }

  @Test
  void askGivesNewCandidatesWithinTheBudgetAndRefusesBadAnswers() {
    AskTell run = builder(5, c -> {}).batchSize(4).build().askTell();
    assertThat(run.ask(2)).extracting(Candidate::id).containsExactly(0L, 1L);
    run.tell(1, 0, 0);
    assertThat(run.ask(1)).extracting(Candidate::id).containsExactly(2L);
    assertThat(run.ask()).extracting(Candidate::id).containsExactly(0L, 2L, 3L, 4L);
    assertThat(run.ask(9)).isEmpty();
    assertThat(run.isDone()).isFalse();
    assertThatIllegalArgumentException().isThrownBy(() -> run.ask(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> run.tell(0, 1));
    assertThatThrownBy(() -> run.tell(1, 0, 0)).hasMessageContaining("already answered");
    assertThatThrownBy(() -> run.tell(5, 0, 0)).hasMessageContaining("unknown");
    run.tell(0, 1, 1);
    run.close();
    assertThatIllegalStateException().isThrownBy(() -> run.tell(2, 0, 0));
    assertThat(run.result().evaluations()).isEqualTo(2);
    assertThat(run.result().stopReason()).isEqualTo(StopReason.CANCELLED);
  }

  @Test
  void answersStillCountAfterATerminationIsMet() {
    try (AskTell run =
        builder(1, c -> {}).termination(now -> now.evaluations() == 1).build().askTell()) {
      run.ask(3);
      run.tell(2, 0, 0);
      assertThat(run.ask(1)).isEmpty();
      run.tell(0, 1, 1);
      assertThat(run.isDone()).isTrue();
      assertThat(run.result().evaluations()).isEqualTo(2);
      assertThat(run.result().stopReason()).isEqualTo(StopReason.CONDITION);
    }
  }

  @Test
  void whatWorksInBatchesRefusesIt() {
    assertThatIllegalArgumentException()
        .isThrownBy(builder(9, c -> {}).algorithm(Algorithm.NSGA_II)::build)
        .withMessageContainingAll("asynchronous", "NSGA_II", "ADAPTIVE");
    Problem problem = Problem.builder("p").real("x", 0, 1).minimize("f").build();
    try (AskTell run = Optimizer.builder(problem).build().askTell()) {
      assertThatIllegalStateException()
          .isThrownBy(() -> run.ask(1))
          .withMessageContaining("asynchronous()");
    }
  }
}

package io.github.moeadray.core.run.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.moeadray.Algorithm;
import io.github.moeadray.BackgroundRun;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.core.run.driver.Runs;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs and replays that end at an awkward moment, and what their resumes make of that. */
@Timeout(60)
class BrokenRunsTest {
  @TempDir private Path folder;

  private Optimizer.Builder builder(Problem problem, int budget, Object journal) {
    return Optimizer.builder(problem)
        .seed(1)
        .termination(Termination.evaluations(budget))
        .journal(folder.resolve(journal + ".journal"));
  }

  @ParameterizedTest
  @CsvSource({"licence server down, licence server down", "solver exit 1, solver exit 2"})
  void anOutageInADiscreteSpaceIsNoticedWhateverFailedBefore(String blip, String outage) {
    var calls = new AtomicInteger();
    var mended = new AtomicBoolean();
    Problem problem =
        Problem.builder("discrete")
            .integers("x", 4, 0, 100)
            .minimize(
                "a",
                x -> {
                  int call = calls.incrementAndGet();
                  if (!mended.get() && (call == 20 || call > 50)) {
                    throw new IOException(call == 20 ? blip : outage);
                  }
                  return x.real(0) + x.real(2);
                })
            .minimize("b", x -> x.real(1) + x.real(3) - x.real(0))
            .build();
    Optimizer optimizer = builder(problem, 2000, "run").onFailure(FailurePolicy.retry(2)).build();
    var error = catchThrowableOfType(OptimizationException.class, optimizer::run);
    assertThat(error).hasMessageContainingAll("stopped working", outage);
    assertThat(error.result().evaluations()).isLessThan(300);
    mended.set(true);
    Result resumed = optimizer.run();
    assertThat(resumed.evaluations()).isEqualTo(2000);
    assertThat(resumed.failures()).isLessThanOrEqualTo(1);
    assertThat(resumed.replayDiverged()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aBudgetRaisedWithinABatchOfTheModelsGoesOnWithTheSameSearch(int seed) {
    Problem problem =
        Problem.builder("grid")
            .integers("x", 3, 0, 4)
            .minimize("a", x -> x.real(0) + x.real(2))
            .minimize("b", x -> x.real(1) - x.real(0))
            .build();
    Optimizer.Builder builder =
        builder(problem, 35, "run").seed(seed).algorithm(Algorithm.SURROGATE).batchSize(16);
    builder.build().run();
    Result raised = builder.termination(Termination.evaluations(45)).build().run();
    assertThat(raised.replayDiverged()).isFalse();
    assertThat(raised.replayedEvaluations()).isEqualTo(35);
    assertThat(Runs.fingerprint(raised))
        .isEqualTo(Runs.fingerprint(builder.journal(folder.resolve("unbroken")).build().run()));
  }

  @Test
  void aTimeLimitThatEndsAReplayIsNoDivergence() {
    Optimizer.Builder builder = builder(Runs.problem(x -> {}), 300, "run");
    builder.build().run();
    Result result = builder.termination(Termination.time(Duration.ofNanos(1))).build().run();
    assertThat(result.stopReason()).isEqualTo(StopReason.TIME);
    assertThat(result.evaluations()).isEqualTo(300);
    assertThat(result.replayDiverged()).isFalse();
  }

  @Test
  void aCancelWhileACandidateIsMadeToPassSpoilsNoResume() throws InterruptedException {
    for (int call = 1; call <= 40; call += 3) {
      assertThat(cancelInPrecheck(call, call).stopReason()).isEqualTo(StopReason.CANCELLED);
      Result resumed = prechecked(() -> {}, call).run();
      assertThat(resumed.replayDiverged()).as("cancelled in call %d", call).isFalse();
      assertThat(resumed.evaluations()).isEqualTo(50);
    }
  }

  @Test
  void aCancelWhileAReplayedCandidateIsMadeToPassIsNoDivergence() throws InterruptedException {
    prechecked(() -> {}, "run").run();
    for (int call = 1; call <= 40; call++) {
      Result cancelled = cancelInPrecheck(call, "run");
      assertThat(cancelled.replayDiverged()).as("cancelled in call %d", call).isFalse();
      assertThat(cancelled.evaluations()).isEqualTo(50);
    }
  }

  private Result cancelInPrecheck(int call, Object journal) throws InterruptedException {
    var left = new AtomicInteger(call);
    var handle = new CompletableFuture<BackgroundRun>();
    Runnable cancelWhenDue =
        () -> {
          if (left.decrementAndGet() == 0) {
            handle.join().cancel();
          }
        };
    handle.complete(prechecked(cancelWhenDue, journal).start());
    return handle.join().await();
  }

  /** Its precheck says only yes or no, so that a repair takes many calls. */
  private Optimizer prechecked(Runnable inPrecheck, Object journal) {
    Problem problem =
        Problem.builder("checked")
            .reals("x", 2, 0, 1)
            .minimize("a", x -> x.real(0))
            .minimize("b", x -> x.real(1))
            .atLeast(
                "sum",
                1,
                x -> {
                  inPrecheck.run();
                  return Math.floor(x.real(0) + x.real(1));
                })
            .precheck("sum")
            .build();
    return builder(problem, 50, journal).threads(2).asynchronous().build();
  }
}

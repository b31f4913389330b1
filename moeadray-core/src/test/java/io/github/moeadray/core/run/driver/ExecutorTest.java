package io.github.moeadray.core.run.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.moeadray.BackgroundRun;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
@ExtendWith(LeavesNothing.class)
class ExecutorTest {
  private final AtomicInteger calls = new AtomicInteger();
  private final ExecutorService pool = Executors.newFixedThreadPool(2);

  @AfterEach
  void endPool() {
    pool.shutdownNow();
  }

  @Test
  void theExecutorDoesTheWorkAndStaysOpen() {
    Thread caller = Thread.currentThread();
    Runs.Hook elsewhere = x -> assertThat(Thread.currentThread()).isNotSameAs(caller);
    assertThat(Runs.builder(100, elsewhere).executor(pool).build().run().evaluations())
        .isEqualTo(100);
    assertThat(pool.isShutdown()).isFalse();
  }

  @Test
  void aFullExecutorIsAskedAgain() {
    var bounded = new ThreadPoolExecutor(2, 2, 0, TimeUnit.SECONDS, new SynchronousQueue<>());
    Result result = Runs.builder(60, x -> Thread.sleep(1)).executor(bounded).build().run();
    bounded.shutdown();
    assertThat(Runs.fingerprint(result))
        .isEqualTo(Runs.fingerprint(Runs.builder(60).build().run()));
  }

  @Test
  void anExecutorThatKeepsRejectingEndsTheRun() {
    Executor tiring =
        task -> {
          if (calls.incrementAndGet() > 25) {
            throw new RejectedExecutionException("quota");
          }
          task.run();
        };
    OptimizationException error = failureOf(Runs.builder(100).executor(tiring));
    assertThat(error).hasMessageContaining("rejects").hasRootCauseMessage("quota");
    assertThat(error.result().evaluations()).isEqualTo(25);
  }

  @Test
  void aShutdownEndsTheRunWithWhatFinished() {
    Runs.Hook shutDown =
        x -> {
          if (calls.incrementAndGet() == 30) {
            pool.shutdown();
          }
        };
    OptimizationException error = failureOf(Runs.builder(500, shutDown).executor(pool));
    assertThat(error).hasMessageContaining("shut down");
    assertThat(error.result().evaluations()).isEqualTo(calls.get());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tasksDroppedByAShutdownAreNeitherAwaitedNorFailures(boolean heedsInterrupt) {
    Runs.Hook shutDownNow =
        x -> {
          if (calls.incrementAndGet() == 3) {
            Thread.sleep(50);
            pool.shutdownNow();
            if (heedsInterrupt) {
              Runs.hang();
            }
          }
        };
    // With one thread kept busy, the evaluations queue up behind each other.
    pool.execute(() -> assertThatThrownBy(Runs::hang).isInstanceOf(InterruptedException.class));
    OptimizationException error =
        failureOf(Runs.builder(500, shutDownNow).executor(pool).onFailure(FailurePolicy.skip()));
    assertThat(error).hasMessageContaining("shut down");
    assertThat(error.result().evaluations()).isEqualTo(heedsInterrupt ? 2 : 3);
    assertThat(error.result().failures()).isZero();
  }

  @Test
  void noInterruptOfOursOutlivesItsTask() throws InterruptedException {
    var leaks = new AtomicInteger();
    Executor watching =
        task ->
            pool.execute(
                () -> {
                  task.run();
                  leaks.addAndGet(Thread.interrupted() ? 1 : 0);
                });
    var lastStarted = new CountDownLatch(1);
    Runs.Hook keepsStatus =
        x -> {
          int call = calls.incrementAndGet();
          if (call == 40) {
            lastStarted.countDown();
          }
          while ((call == 1 || call == 40) && !Thread.currentThread().isInterrupted()) {
            LockSupport.park();
          }
        };
    BackgroundRun run =
        Runs.builder(500, keepsStatus)
            .executor(watching)
            .evaluationTimeout(Duration.ofMillis(300))
            .build()
            .start();
    lastStarted.await();
    run.close();
    pool.shutdown();
    assertThat(pool.awaitTermination(30, TimeUnit.SECONDS)).isTrue();
    assertThat(run.await().failures()).isPositive();
    assertThat(leaks).hasValue(0);
  }

  @Test
  void aDirectExecutorIsTimedOutToo() {
    Runs.Hook firstHangs =
        x -> {
          if (calls.incrementAndGet() == 1) {
            Runs.hang();
          }
        };
    Result result =
        Runs.builder(30, firstHangs)
            .executor(Runnable::run)
            .evaluationTimeout(Duration.ofMillis(300))
            .build()
            .run();
    assertThat(result.stopReason()).isEqualTo(StopReason.EVALUATIONS);
    assertThat(result.failures()).isEqualTo(1);
  }

  private static OptimizationException failureOf(Optimizer.Builder builder) {
    return catchThrowableOfType(OptimizationException.class, builder.build()::run);
  }
}

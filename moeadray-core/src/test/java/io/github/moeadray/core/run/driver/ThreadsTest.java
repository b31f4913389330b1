package io.github.moeadray.core.run.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.common.util.concurrent.Uninterruptibles;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
@ExtendWith(LeavesNothing.class)
class ThreadsTest {
  private final AtomicInteger calls = new AtomicInteger();

  @Test
  void allThreadsWorkAtOnceAndNoMore() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    var together = new CountDownLatch(8);
    Runs.Hook meet =
        x -> {
          threads.add(Thread.currentThread());
          together.countDown();
          together.await();
        };
    assertThat(Runs.builder(200, meet).threads(8).build().run().evaluations()).isEqualTo(200);
    assertThat(threads).hasSize(8);
  }

  @Test
  void aConditionOfTheUserIsAskedOnTheCallersThread() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Termination noting =
        progress -> {
          threads.add(Thread.currentThread());
          return false;
        };
    Runs.builder(200, x -> {})
        .termination(Termination.evaluations(200).or(noting))
        .threads(4)
        .build()
        .run();
    assertThat(threads).containsExactly(Thread.currentThread());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void allThreadsComeBackWhenAFreeFunctionTurnsSlow(boolean asynchronous) {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    var inside = new AtomicInteger();
    var allMet = new CountDownLatch(1);
    Runs.Hook freeThenMeets =
        x -> {
          threads.add(Thread.currentThread());
          if (calls.incrementAndGet() > 4000) {
            if (inside.incrementAndGet() == 4) {
              allMet.countDown();
            }
            // It gives up, since a batch may have too few candidates left for four to meet.
            allMet.await(200, TimeUnit.MILLISECONDS);
            inside.decrementAndGet();
          }
        };
    Optimizer.Builder builder = Runs.builder(4100, freeThenMeets).threads(4);
    (asynchronous ? builder.asynchronous() : builder).build().run();
    assertThat(calls).hasValue(4100);
    assertThat(allMet.getCount()).isZero();
    assertThat(threads).hasSize(4).doesNotContain(Thread.currentThread());
  }

  @Test
  void evaluationsInFlightAreKeptAfterAFatalException() {
    var together = new CyclicBarrier(4);
    Runs.Hook firstThrows =
        x -> {
          int call = calls.incrementAndGet();
          if (call <= 4) {
            together.await();
          }
          if (call == 1) {
            throw new IOException("no licence");
          }
          Thread.sleep(100);
        };
    var error =
        catchThrowableOfType(
            OptimizationException.class, Runs.builder(200, firstThrows).threads(4).build()::run);
    assertThat(error).hasCauseInstanceOf(IOException.class);
    assertThat(error.input()).isPresent();
    assertThat(error.result().failures()).isEqualTo(1);
    assertThat(error.result().evaluations()).isEqualTo(calls.get()).isBetween(4L, 19L);
  }

  @Test
  void evaluationsInFlightAreKeptAfterTheTimeLimit() {
    Runs.Hook slow =
        x -> {
          calls.incrementAndGet();
          Thread.sleep(150);
        };
    Result result =
        Runs.builder(1, slow)
            .termination(Termination.time(Duration.ofMillis(50)))
            .threads(3)
            .build()
            .run();
    assertThat(result.stopReason()).isEqualTo(StopReason.TIME);
    assertThat(result.evaluations()).isEqualTo(calls.get()).isBetween(1L, 3L);
    assertThat(result.failures()).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void aTimeoutIsAFailureThatDoesNotEndTheRun(int threads) {
    Runs.Hook thirdHangs =
        x -> {
          if (calls.incrementAndGet() == 3) {
            Runs.hang();
          }
        };
    Result result =
        Runs.builder(50, thirdHangs)
            .threads(threads)
            .evaluationTimeout(Duration.ofMillis(300))
            .build()
            .run();
    assertThat(result.evaluations()).isEqualTo(50);
    assertThat(result.failures()).isEqualTo(1);
  }

  @Test
  void aFunctionThatIgnoresInterruptsLosesItsPlaceAndItsAnswer() {
    var release = new CountDownLatch(1);
    Runs.Hook firstIsDeaf =
        x -> {
          int call = calls.incrementAndGet();
          if (call == 1) {
            Uninterruptibles.awaitUninterruptibly(release);
          } else if (call == 30) {
            release.countDown();
          }
        };
    Result result =
        Runs.builder(60, firstIsDeaf).evaluationTimeout(Duration.ofMillis(300)).build().run();
    assertThat(result.evaluations()).isEqualTo(60);
    assertThat(result.failures()).isEqualTo(1);
  }

  @Test
  void aFunctionThatNeverReturnsIsLeftOnADaemonThread() throws InterruptedException {
    var release = new CountDownLatch(1);
    var stuck = new AtomicReference<Thread>();
    Runs.Hook deaf =
        x -> {
          stuck.set(Thread.currentThread());
          Uninterruptibles.awaitUninterruptibly(release);
        };
    assertThatThrownBy(Runs.builder(1, deaf).evaluationTimeout(Duration.ofMillis(20)).build()::run)
        .isInstanceOf(OptimizationException.class)
        .hasCauseInstanceOf(TimeoutException.class);
    assertThat(stuck.get().isDaemon()).isTrue();
    release.countDown();
    stuck.get().join();
  }
}

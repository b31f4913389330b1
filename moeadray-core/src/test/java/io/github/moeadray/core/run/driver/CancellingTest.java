package io.github.moeadray.core.run.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.moeadray.BackgroundRun;
import io.github.moeadray.Candidate;
import io.github.moeadray.Evaluator;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Progress;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
@ExtendWith(LeavesNothing.class)
class CancellingTest {
  private static final int FINISHED = 45;

  private final AtomicInteger calls = new AtomicInteger();
  private final CountDownLatch hanging = new CountDownLatch(1);
  private final List<Boolean> interruptedOnFinish = new CopyOnWriteArrayList<>();

  enum Way {
    PLAIN(builder -> builder),
    THREADS(builder -> builder.threads(4)),
    TIMEOUT(builder -> builder.evaluationTimeout(Duration.ofHours(1))),
    DIRECT_EXECUTOR(builder -> builder.executor(Runnable::run)),
    EVALUATOR(builder -> builder.evaluator(Way::oneByOne));

    final UnaryOperator<Optimizer.Builder> option;

    Way(UnaryOperator<Optimizer.Builder> option) {
      this.option = option;
    }

    private static void oneByOne(Evaluator.Batch batch) {
      for (Candidate candidate : batch.candidates()) {
        try {
          batch.tell(
              candidate.id(), batch.problem().evaluate(candidate.variables().toArray()).outputs());
        } catch (RuntimeException e) {
          batch.fail(candidate.id(), e);
          return;
        }
      }
    }
  }

  private Optimizer hangingLater(Way way) {
    Runs.Hook hook =
        x -> {
          if (calls.incrementAndGet() > FINISHED) {
            hanging.countDown();
            try {
              Runs.hang();
            } catch (InterruptedException e) {
              throw new IllegalStateException("solver stopped", e);
            }
          }
        };
    var listener =
        new ProgressListener() {
          @Override
          public void onProgress(Progress progress) {}

          @Override
          public void onFinish(Result result) {
            interruptedOnFinish.add(Thread.currentThread().isInterrupted());
          }
        };
    return way.option.apply(Runs.builder(1000, hook).listener(listener)).build();
  }

  private void assertResultSoFar(Result result, StopReason reason) {
    assertThat(result.stopReason()).isEqualTo(reason);
    assertThat(result.evaluations()).isEqualTo(FINISHED);
    assertThat(result.failures()).isZero();
    assertThat(result.front()).isNotEmpty();
    assertThat(interruptedOnFinish).containsExactly(false);
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void cancellingYieldsTheResultSoFar(Way way) throws InterruptedException {
    BackgroundRun run = hangingLater(way).start();
    hanging.await();
    assertThat(run.isDone()).isFalse();
    assertThat(run.progress().evaluations()).isBetween(20L, (long) FINISHED);
    assertThat(run.progress().front()).isNotEmpty();
    run.cancel();
    assertResultSoFar(run.await(), StopReason.CANCELLED);
    assertThat(run.isDone()).isTrue();
    assertThat(run.progress().evaluations()).isEqualTo(FINISHED);
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void interruptingYieldsTheResultSoFarAndKeepsTheStatus(Way way) throws InterruptedException {
    var result = new AtomicReference<Result>();
    var status = new AtomicBoolean();
    var caller =
        new Thread(
            () -> {
              result.set(hangingLater(way).run());
              status.set(Thread.interrupted());
            });
    caller.start();
    hanging.await();
    caller.interrupt();
    caller.join();
    assertResultSoFar(result.get(), StopReason.INTERRUPTED);
    assertThat(status).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void aThreadInterruptedBeforehandEvaluatesNothing(Way way) {
    Thread.currentThread().interrupt();
    Result result = hangingLater(way).run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(calls).hasValue(0);
  }

  @Test
  void interruptingTheWaiterEndsTheRun() throws InterruptedException {
    BackgroundRun run = hangingLater(Way.THREADS).start();
    hanging.await();
    Thread.currentThread().interrupt();
    Result result = run.await();
    assertThat(Thread.interrupted()).isTrue();
    assertResultSoFar(result, StopReason.INTERRUPTED);
  }

  @Test
  void cancellingAFutureLeavesTheRunAlone() throws Exception {
    BackgroundRun run = hangingLater(Way.PLAIN).start();
    run.future().cancel(true);
    hanging.await();
    CompletableFuture<Result> future = run.future();
    assertThat(future).isNotDone();
    run.close();
    assertResultSoFar(future.get(), StopReason.CANCELLED);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anEvaluationThatFinishesDespiteCancellingCounts(int threads) throws InterruptedException {
    Runs.Hook finishesAnyway =
        x -> {
          calls.incrementAndGet();
          hanging.countDown();
          assertThatThrownBy(Runs::hang).isInstanceOf(InterruptedException.class);
        };
    BackgroundRun run = Runs.builder(100, finishesAnyway).threads(threads).build().start();
    hanging.await();
    run.cancel();
    assertThat(run.await().evaluations()).isEqualTo(calls.get());
    assertThat(run.await().failures()).isZero();
  }

  @Test
  void anErrorReachesBothAwaitAndTheFuture() {
    BackgroundRun run = Runs.builder(1000, Runs::failSome).threads(3).build().start();
    assertThatThrownBy(run::await).isInstanceOf(OptimizationException.class);
    assertThatThrownBy(run.future()::get).hasCauseInstanceOf(OptimizationException.class);
  }

  @Test
  void aListenerMayCloseItsOwnRun() {
    var handle = new CompletableFuture<BackgroundRun>();
    handle.complete(Runs.builder(1000).listener(progress -> handle.join().close()).build().start());
    assertThat(handle.join().await().stopReason()).isEqualTo(StopReason.CANCELLED);
  }
}

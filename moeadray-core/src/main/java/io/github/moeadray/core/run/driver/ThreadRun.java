package io.github.moeadray.core.run.driver;

import com.google.common.util.concurrent.Uninterruptibles;
import io.github.moeadray.BackgroundRun;
import io.github.moeadray.Progress;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;

/** The one implementation of {@link BackgroundRun}. */
final class ThreadRun implements BackgroundRun {
  private final Run run;
  private final Thread thread;
  private final InterruptGate gate = new InterruptGate();
  private final AtomicReference<Progress> progress = new AtomicReference<>();
  private final CompletableFuture<Result> outcome = new CompletableFuture<>();

  private ThreadRun(Run run) {
    this.run = run;
    run.engine.watch(progress::setRelease);
    thread = new Thread(this::work, "moeadray-run");
    thread.setDaemon(false);
  }

  static BackgroundRun start(Run run) {
    var handle = new ThreadRun(run);
    try {
      handle.thread.start();
    } catch (OutOfMemoryError e) {
      // Finishing releases the journal and throws the error.
      run.engine.abort("The run's thread could not be started: " + e, e);
      run.finish();
    }
    return handle;
  }

  private void work() {
    try {
      outcome.complete(run.drive(gate));
    } catch (Throwable e) {
      outcome.completeExceptionally(e);
    }
  }

  @Override
  public Progress progress() {
    return Objects.requireNonNull(progress.get());
  }

  @Override
  public boolean isDone() {
    return outcome.isDone();
  }

  @Override
  public void cancel() {
    run.engine.cancel(StopReason.CANCELLED);
    gate.interrupt();
  }

  @Override
  public Result await() {
    if (!isOwnThread()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        run.engine.cancel(StopReason.INTERRUPTED);
        close();
        Thread.currentThread().interrupt();
      }
    } else if (!isDone()) {
      throw new IllegalStateException("A run cannot await its own end; use future() or cancel()");
    }
    try {
      return outcome.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public CompletableFuture<Result> future() {
    return outcome.copy();
  }

  @Override
  public void close() {
    cancel();
    if (!isOwnThread()) {
      Uninterruptibles.joinUninterruptibly(thread);
    }
  }

  private boolean isOwnThread() {
    return Thread.currentThread().equals(thread);
  }
}

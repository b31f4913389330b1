package io.github.moeadray.core.run.driver;

import io.github.moeadray.StopReason;
import io.github.moeadray.core.run.engine.CandidateStream;
import io.github.moeadray.core.run.engine.Engine;
import io.github.moeadray.core.run.engine.Round;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Drives an asynchronous run. Each worker is a thread that has the ordinary {@link Driver} answer a
 * round of one candidate, so executors, evaluators and timeouts behave as they do with batches. The
 * search and the listeners stay on the run's own thread.
 */
final class Coordinator {
  /** How often to look for a cancel, which sends no signal. */
  private static final long POLL_MILLIS = 20;

  private final Engine engine;
  private final CandidateStream stream;
  private final Driver driver;
  private final int workers;
  private final Map<Round, InterruptGate> busy = new HashMap<>();
  private final BlockingQueue<Round> returned = new LinkedBlockingQueue<>();
  private boolean interrupted;

  Coordinator(Engine engine, CandidateStream stream, Driver driver, int workers) {
    this.engine = engine;
    this.stream = stream;
    this.driver = driver;
    this.workers = workers;
  }

  /** Runs until the last worker is done, and returns whether this thread was interrupted. */
  boolean run() {
    try (var pool = new WorkerPool(workers)) {
      while (true) {
        if (Thread.interrupted()) {
          noteInterrupt();
        }
        if (engine.isCancelled()) {
          busy.values().forEach(InterruptGate::interrupt);
        }
        Round next = busy.size() < workers ? stream.take() : null;
        if (next != null) {
          launch(next, pool);
        } else if (busy.isEmpty()) {
          return interrupted;
        }
        Round done = next != null ? returned.poll() : awaitReturn();
        for (; done != null; done = returned.poll()) {
          busy.remove(done);
          stream.finish(done);
        }
      }
    }
  }

  private void launch(Round round, WorkerPool pool) {
    var gate = new InterruptGate();
    busy.put(round, gate);
    try {
      pool.execute(() -> answer(round, gate));
    } catch (OutOfMemoryError e) {
      round.abort("A worker's thread could not be started: " + e + "; use fewer workers", e);
      returned.add(round);
    }
  }

  private void answer(Round round, InterruptGate gate) {
    gate.enter();
    try {
      driver.answer(round);
    } catch (Throwable e) {
      round.abort("The run failed: " + e, e);
    } finally {
      gate.leave();
      returned.add(round);
    }
  }

  private @Nullable Round awaitReturn() {
    try {
      return returned.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      noteInterrupt();
      return null;
    }
  }

  private void noteInterrupt() {
    interrupted = true;
    engine.cancel(StopReason.INTERRUPTED);
  }
}

package io.github.moeadray.core.run.driver;

import io.github.moeadray.StopReason;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.run.engine.Engine;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Workers that serve themselves. One that has evaluated a candidate takes the lock, hands in the
 * answer, runs the search if it must, and leaves with the next candidate. Nobody has to be woken
 * for that, which would take longer than a cheap function does. The run's own thread only watches.
 *
 * <p>A worker with nothing to do spins for a moment, and then sleeps. Each that takes a task wakes
 * others, as far as the {@link Staffing} finds them useful.
 */
final class Crew {
  /** How often to look for a cancel, which may send no signal, and for a stall. */
  private static final long POLL_MILLIS = 20;

  /** Longer than the search mostly takes for a batch. */
  private static final long SPIN_NANOS = 200_000;

  /** A worker times one evaluation in so many, since the clock is dear beside a cheap function. */
  private static final int TIMED_ONE_IN = 8;

  private final Engine engine;
  private final DefinedProblem problem;
  private final Tasks tasks;
  private final int size;
  private final WorkerPool pool;
  private final Staffing staffing;
  private final List<InterruptGate> gates = new CopyOnWriteArrayList<>();
  private final Semaphore wakeUps = new Semaphore(0);
  private final CountDownLatch ended = new CountDownLatch(1);
  // Answers that found the lock taken. A long search is thus followed by all that came meanwhile.
  private final Queue<Task> queued = new ConcurrentLinkedQueue<>();

  // It guards the engine, the tasks and the counts.
  private final ReentrantLock lock = new ReentrantLock();
  private int awake = 1;
  private int underWay;
  private @Nullable Thread searcher;
  // Counts the tasks taken and finished, for those who watch without the lock.
  private final AtomicLong changes = new AtomicLong();

  Crew(Engine engine, DefinedProblem problem, Tasks tasks, int size) {
    this.engine = engine;
    this.problem = problem;
    this.tasks = tasks;
    this.size = size;
    pool = new WorkerPool(size);
    staffing = new Staffing(size, Runtime.getRuntime().availableProcessors());
  }

  /** Runs to the end. An interrupt of this thread cancels the run, and stays set. */
  void run() {
    boolean interrupted = Thread.interrupted();
    if (interrupted) {
      engine.cancel(StopReason.INTERRUPTED);
    }
    try (pool) {
      startWorker();
      for (long seen = 0; ended.getCount() > 0; seen = changes.get()) {
        if (isInterruptedWhileWaiting()) {
          interrupted = true;
          engine.cancel(StopReason.INTERRUPTED);
        }
        if (engine.isCancelled()) {
          gates.forEach(InterruptGate::interrupt);
        } else if (seen == changes.get()) {
          relieve();
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @SuppressWarnings("CheckReturnValue") // The caller reads the latch.
  private boolean isInterruptedWhileWaiting() {
    try {
      ended.await(POLL_MILLIS, TimeUnit.MILLISECONDS);
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }

  /** Wakes another worker if a cheap function has turned slow, and holds those that are awake. */
  private void relieve() {
    // While the lock is held, it is the search that takes long.
    if (staffing.usefulThreads() < size && lock.tryLock()) {
      try {
        staffing.add(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        wakeOne();
      } finally {
        lock.unlock();
      }
    }
  }

  /** The life of a worker, which holds the lock except while it evaluates or waits. */
  private void work(InterruptGate gate) {
    lock.lock();
    try {
      long count = 0;
      for (Task task = awaitTask(); task != null; task = awaitTask()) {
        evaluate(task, gate, count++ % TIMED_ONE_IN == 0);
      }
    } catch (Throwable e) {
      engine.abortForDriver(e);
    } finally {
      ended.countDown();
      wakeUps.release(size);
      lock.unlock();
    }
  }

  /** Returns a task once there is one; null if the run has ended. */
  private @Nullable Task awaitTask() {
    while (ended.getCount() > 0) {
      for (Task done = queued.poll(); done != null; done = queued.poll()) {
        finish(done);
      }
      if (awake > staffing.usefulThreads()) {
        sleep();
      } else if (tasks.isBetweenBatches() && !becomesSearcher()) {
        awaitChange();
      } else {
        Task task = tasks.take();
        if (task != null || underWay == 0) {
          return task;
        }
        awaitChange();
      }
    }
    return null;
  }

  private void evaluate(Task task, InterruptGate gate, boolean timed) {
    underWay++;
    countChange();
    // Two, so that the time to wake many grows only with their logarithm.
    wakeOne();
    wakeOne();
    lock.unlock();
    try {
      task.evaluate(problem, gate, timed);
      tasks.evaluated(task);
      if (!lock.tryLock()) {
        queued.add(task);
        return;
      }
    } finally {
      if (!lock.isHeldByCurrentThread()) {
        lockWhen(() -> true);
      }
    }
    if (ended.getCount() > 0) {
      finish(task);
    }
  }

  private void finish(Task task) {
    if (task.nanos != Task.UNTIMED) {
      staffing.add(task.nanos);
    }
    underWay--;
    countChange();
    tasks.finish(task);
  }

  private void countChange() {
    changes.setRelease(changes.get() + 1);
  }

  /**
   * The search stays with one worker while that is awake, and so in the cache of one core. That
   * makes two threads 1.1 times as fast with a function of 7 microseconds.
   */
  private boolean becomesSearcher() {
    if (searcher == null) {
      searcher = Thread.currentThread();
    }
    return Thread.currentThread().equals(searcher);
  }

  /** Spins until a task is taken or finished, and sleeps if that takes long. */
  private void awaitChange() {
    long seen = changes.get();
    lock.unlock();
    lockWhen(() -> changes.get() != seen);
    if (changes.get() == seen) {
      sleep();
    }
  }

  private void sleep() {
    awake--;
    if (Thread.currentThread().equals(searcher)) {
      searcher = null;
    }
    lock.unlock();
    wakeUps.acquireUninterruptibly();
    lock.lock();
  }

  /** Takes the lock as soon as a condition holds, or after a moment whether it does or not. */
  private void lockWhen(BooleanSupplier due) {
    if (due.getAsBoolean() && lock.tryLock()) {
      return;
    }
    long start = System.nanoTime();
    while (staffing.maySpin() && System.nanoTime() - start < SPIN_NANOS) {
      Thread.onSpinWait();
      if (due.getAsBoolean() && !lock.isLocked() && lock.tryLock()) {
        return;
      }
    }
    lock.lock();
  }

  private void wakeOne() {
    if (awake >= staffing.usefulThreads()) {
      return;
    }
    if (awake++ < gates.size()) {
      wakeUps.release();
      return;
    }
    try {
      startWorker();
    } catch (OutOfMemoryError e) {
      gates.remove(--awake);
      engine.abort("A worker's thread could not be started: " + e + "; use fewer workers", e);
    }
  }

  private void startWorker() {
    var gate = new InterruptGate();
    gates.add(gate);
    pool.execute(() -> work(gate));
  }
}

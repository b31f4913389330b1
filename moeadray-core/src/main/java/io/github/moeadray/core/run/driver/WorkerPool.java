package io.github.moeadray.core.run.driver;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** A run's own threads: workers and an alarm clock, each started when first needed. */
final class WorkerPool implements Executor, AutoCloseable {
  /** How long the end of a run waits for evaluations that timed out and still go on. */
  private static final long LAST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final List<Thread> threads = new ArrayList<>();
  private final ThreadPoolExecutor workers;
  private final ScheduledThreadPoolExecutor alarms;
  private int started;

  WorkerPool(int size) {
    workers =
        new ThreadPoolExecutor(
            size,
            size,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> newThread("worker", task));
    alarms = new ScheduledThreadPoolExecutor(1, task -> newThread("timer", task));
    alarms.setRemoveOnCancelPolicy(true);
  }

  private Thread newThread(String role, Runnable task) {
    synchronized (threads) {
      threads.removeIf(thread -> thread.getState() == Thread.State.TERMINATED);
      var thread = new Thread(task, "moeadray-" + role + "-" + ++started);
      // A function that never returns must not keep the JVM alive.
      thread.setDaemon(true);
      threads.add(thread);
      return thread;
    }
  }

  @Override
  public void execute(Runnable task) {
    workers.execute(task);
  }

  Future<?> after(long nanos, Runnable alarm) {
    return alarms.schedule(alarm, nanos, TimeUnit.NANOSECONDS);
  }

  /** Adds a worker in place of one that is stuck. */
  synchronized void grow() {
    workers.setMaximumPoolSize(workers.getMaximumPoolSize() + 1);
    workers.setCorePoolSize(workers.getMaximumPoolSize());
  }

  /** Undoes {@link #grow}. */
  synchronized void shrink() {
    workers.setCorePoolSize(workers.getMaximumPoolSize() - 1);
    workers.setMaximumPoolSize(workers.getCorePoolSize());
  }

  @Override
  public void close() {
    alarms.shutdownNow();
    workers.shutdown();
    List<Thread> all;
    synchronized (threads) {
      all = List.copyOf(threads);
    }
    long start = System.nanoTime();
    for (Thread thread : all) {
      long left = LAST_WAIT_NANOS - (System.nanoTime() - start);
      Uninterruptibles.joinUninterruptibly(thread, left, TimeUnit.NANOSECONDS);
    }
  }
}

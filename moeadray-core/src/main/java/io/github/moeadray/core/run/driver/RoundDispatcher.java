package io.github.moeadray.core.run.driver;

import io.github.moeadray.StopReason;
import io.github.moeadray.core.run.engine.Causes;
import io.github.moeadray.core.run.engine.Engine;
import io.github.moeadray.core.run.engine.Round;
import io.github.moeadray.core.support.check.Durations;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One round on an executor. Each task takes whichever candidate is next, so one that starts after
 * the round is over does nothing. This object's lock guards the round.
 */
final class RoundDispatcher {
  /** How often to look for what sends no signal: the time limit, and an executor's end. */
  private static final long POLL_MILLIS = 100;

  private static final long RESUBMIT_MILLIS = 5;

  /** How often in a row an executor that holds none of our tasks may reject one: for a second. */
  private static final int MOST_REJECTIONS = 200;

  private final ParallelDriver driver;
  private final Engine engine;
  private final Round round;
  private final Thread runThread = Thread.currentThread();
  private final Queue<Integer> unstarted = new ArrayDeque<>();
  private final Set<RunningEvaluation> underWay = new HashSet<>();
  private int queued;
  private int rejections;
  private boolean interrupted;

  RoundDispatcher(ParallelDriver driver, Round round) {
    this.driver = driver;
    this.round = round;
    engine = driver.engine;
    IntStream.range(0, round.size()).filter(i -> !round.isAnswered(i)).forEach(unstarted::add);
  }

  /** Does what {@link Driver#answer} promises. */
  void run() {
    while (awaitNeedOfTask()) {
      try {
        // Outside the lock, since an executor may run the task here and now.
        driver.executor.execute(this::evaluateNext);
      } catch (RuntimeException | Error e) {
        rejected(e);
      }
    }
    if (interrupted) {
      runThread.interrupt();
    }
  }

  /** Returns true once a task should be submitted, and false once the round is over. */
  private synchronized boolean awaitNeedOfTask() {
    while (true) {
      if (Thread.interrupted()) {
        noteInterrupt();
      }
      if (engine.isCancelled()) {
        underWay.forEach(RunningEvaluation::interrupt);
      }
      if (isOver()) {
        return false;
      }
      if (queued < unstarted.size()) {
        queued++;
        return true;
      }
      if (!unstarted.isEmpty() && driver.isTerminated()) {
        abort("The executor was shut down during the run", null);
      } else {
        pause(POLL_MILLIS);
      }
    }
  }

  private boolean isOver() {
    if (engine.isStopping(round)) {
      unstarted.clear();
    }
    return unstarted.isEmpty() && underWay.isEmpty();
  }

  private synchronized void rejected(Throwable refusal) {
    queued--;
    if (Thread.interrupted() || Causes.isInterruption(refusal)) {
      noteInterrupt();
    } else if (driver.isShutDown()) {
      abort("The executor was shut down during the run", refusal);
    } else if (!(refusal instanceof RejectedExecutionException)) {
      round.abort("The executor failed to take an evaluation: " + refusal, refusal);
    } else if (isRejectedForGood()) {
      abort("The executor rejects every evaluation", refusal);
    } else {
      // A bounded executor is merely full.
      pause(RESUBMIT_MILLIS);
    }
  }

  private boolean isRejectedForGood() {
    rejections = queued == 0 && driver.running.get() == 0 ? rejections + 1 : 0;
    return rejections > MOST_REJECTIONS;
  }

  private void evaluateNext() {
    RunningEvaluation running = begin();
    if (running == null) {
      return;
    }
    double[] outputs = null;
    Throwable thrown = null;
    try {
      outputs = driver.problem.compute(round.design(running.index));
    } catch (Throwable e) {
      thrown = e;
    }
    finish(running, outputs, thrown);
  }

  private synchronized @Nullable RunningEvaluation begin() {
    queued--;
    rejections = 0;
    if (unstarted.isEmpty()) {
      return null;
    }
    if (engine.isStopping(round)) {
      notifyAll();
      return null;
    }
    var running = new RunningEvaluation(unstarted.element(), driver.workers);
    Duration timeout = driver.timeout;
    if (timeout != null) {
      running.after(TimeUnit.NANOSECONDS.convert(timeout), () -> timeOut(running, timeout));
    }
    unstarted.remove();
    underWay.add(running);
    driver.running.incrementAndGet();
    return running;
  }

  private synchronized void finish(
      RunningEvaluation running, double @Nullable [] outputs, @Nullable Throwable thrown) {
    boolean interruptedByUs = running.finish();
    if (!underWay.remove(running)) {
      return;
    }
    driver.running.decrementAndGet();
    try {
      if (outputs != null) {
        round.succeed(running.index, outputs);
      } else if (thrown != null && !interruptedByUs && !wasCutShort(thrown)) {
        round.fail(running.index, thrown);
      }
    } catch (RuntimeException | Error e) {
      round.abort("An evaluation could not be recorded: " + e, e);
    }
    if (isOver()) {
      notifyAll();
    }
  }

  /** Returns whether an exception came of an interrupt that was not ours, and hands that back. */
  private boolean wasCutShort(Throwable thrown) {
    Thread thread = Thread.currentThread();
    if (thread.equals(runThread)) {
      return SequentialDriver.wasCutShort(engine, thrown);
    }
    if (!driver.ownsThreads && Causes.isInterruption(thrown)) {
      thread.interrupt();
      abort("The executor interrupted an evaluation, as if shut down during the run", thrown);
      return true;
    }
    return false;
  }

  private synchronized void timeOut(RunningEvaluation running, Duration limit) {
    if (!underWay.remove(running)) {
      return;
    }
    driver.running.decrementAndGet();
    running.interrupt();
    round.timeOut(
        running.index,
        new TimeoutException(
            "The evaluation took longer than its limit, " + Durations.exact(limit)));
    if (driver.ownsThreads) {
      running.after(RunningEvaluation.GRACE_NANOS, () -> replace(running));
    }
    notifyAll();
  }

  private synchronized void replace(RunningEvaluation running) {
    running.replace();
  }

  private void abort(String reason, @Nullable Throwable cause) {
    round.abort(reason + "; it must take tasks until the run has ended", cause);
  }

  @SuppressWarnings("WaitNotInLoop") // The callers are the loop.
  private void pause(long millis) {
    try {
      wait(millis);
    } catch (InterruptedException e) {
      noteInterrupt();
    }
  }

  private void noteInterrupt() {
    interrupted = true;
    engine.cancel(StopReason.INTERRUPTED);
  }
}

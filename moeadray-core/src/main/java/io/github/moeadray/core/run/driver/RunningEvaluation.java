package io.github.moeadray.core.run.driver;

import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One evaluation under way on the thread that made this. Guarded by its {@link RoundDispatcher}.
 */
final class RunningEvaluation {
  /** How long an evaluation that timed out keeps its place among the run's own threads. */
  static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  final int index;
  private final WorkerPool workers;
  private final InterruptGate gate = new InterruptGate();
  private @Nullable Future<?> alarm;
  private boolean replaced;
  private boolean finished;

  RunningEvaluation(int index, WorkerPool workers) {
    this.index = index;
    this.workers = workers;
    gate.enter();
  }

  /** Sets an alarm, which finishing cancels. */
  void after(long nanos, Runnable action) {
    alarm = workers.after(nanos, action);
  }

  void interrupt() {
    gate.interrupt();
  }

  /** Gives this evaluation's place to a new thread for as long as it goes on. */
  void replace() {
    if (!finished) {
      replaced = true;
      workers.grow();
    }
  }

  /** Ends the evaluation on its own thread, and returns whether we had interrupted it. */
  boolean finish() {
    finished = true;
    if (alarm != null) {
      alarm.cancel(false);
    }
    if (replaced) {
      workers.shrink();
    }
    return gate.leave();
  }
}

package io.github.moeadray.core.run.journal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Where the failures of the last moments stand in a journal. A signal to a process group kills a
 * function's child processes before the JVM knows of it, so their failures are on record by then.
 */
final class RecentFailures {
  /** The signal usually takes milliseconds to reach a hook; this allows for a loaded machine. */
  private static final long WINDOW_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** One mark serves all failures in this time, which bounds the memory. */
  private static final long GRAIN_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  /** The longest that the end of a run waits to see whether a signal explains its last failure. */
  private static final long LINGER_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  /** A failure's record, with the first id that was yet to be proposed. */
  record Mark(long nanos, long offset, long horizon) {}

  private final Deque<Mark> marks = new ArrayDeque<>();
  private final long startNanos = System.nanoTime();
  private long lastNanos;
  private long lastHorizon = -1;
  private boolean trustsLaterSuccesses;

  /**
   * Lets a failure stand once a candidate proposed after it has succeeded. An asynchronous run
   * would otherwise lose that success with the failure, and never propose it again.
   */
  void trustLaterSuccesses() {
    trustsLaterSuccesses = true;
  }

  void add(long offset, long horizon) {
    lastNanos = System.nanoTime();
    lastHorizon = horizon;
    if (marks.isEmpty()
        || lastNanos - marks.getLast().nanos() > GRAIN_NANOS
        || (trustsLaterSuccesses && horizon > marks.getLast().horizon())) {
      dropOld();
      marks.add(new Mark(lastNanos, offset, horizon));
    }
  }

  /** Notes a success. If it began after the last failure, no signal is likely to be on its way. */
  void succeeded(long id) {
    while (trustsLaterSuccesses && !marks.isEmpty() && marks.getFirst().horizon() <= id) {
      marks.removeFirst();
    }
    if (id >= lastHorizon) {
      lastHorizon = -1;
    }
  }

  /** Returns the first recent failure; null if there is none. */
  @Nullable Mark first() {
    dropOld();
    return marks.peekFirst();
  }

  /** Returns how long to wait for a signal before closing: never longer than the run took. */
  long lingerNanos() {
    if (lastHorizon < 0) {
      return 0;
    }
    return Math.min(LINGER_NANOS, lastNanos - startNanos) - (System.nanoTime() - lastNanos);
  }

  void clear() {
    marks.clear();
    lastHorizon = -1;
  }

  private void dropOld() {
    long now = System.nanoTime();
    marks.removeIf(mark -> now - mark.nanos() > WINDOW_NANOS + GRAIN_NANOS);
  }
}

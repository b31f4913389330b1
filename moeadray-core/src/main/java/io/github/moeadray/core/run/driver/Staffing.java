package io.github.moeadray.core.run.driver;

/** Tells from the time that evaluations take how many threads should share them. */
final class Staffing {
  /** Below this, moving a candidate and the search between cores costs more than it gains. */
  private static final double LEAST_SHARED_NANOS = 3500;

  /** An evaluation as quick as this waits for nothing, so it needs a core. */
  private static final double MOST_UNBLOCKED_NANOS = 25_000;

  /** Enough timings that a rare slow evaluation is not forgotten before the next. */
  private static final int MEMORY = 128;

  private final int threads;
  private final int cores;
  private double meanNanos;
  private int timings;
  private volatile int useful;

  Staffing(int threads, int cores) {
    this.threads = threads;
    this.cores = cores;
    useful = threads;
  }

  /** Takes the time of an evaluation. One thread at a time may call this. */
  void add(long nanos) {
    timings = Math.min(MEMORY, timings + 1);
    meanNanos += ((double) nanos - meanNanos) / timings;
    int now =
        meanNanos > MOST_UNBLOCKED_NANOS
            ? threads
            : meanNanos < LEAST_SHARED_NANOS ? 1 : Math.min(threads, cores);
    if (now != useful) {
      useful = now;
    }
  }

  /** Returns how many threads should be awake. */
  int usefulThreads() {
    return useful;
  }

  /** Returns whether each of those has a core, and so may spin while it waits. */
  boolean maySpin() {
    return useful <= cores;
  }
}

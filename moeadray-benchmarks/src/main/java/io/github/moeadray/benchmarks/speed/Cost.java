package io.github.moeadray.benchmarks.speed;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Progress;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.Termination;
import java.lang.management.ManagementFactory;
import java.util.function.Supplier;

/**
 * What a run takes.
 *
 * @param millis of its thread's processor time
 * @param megabytes the most that it was seen to keep on the heap
 */
record Cost(double millis, double megabytes) {
  private static final int LOOKS = 4;
  // The serial collector leaves some dead objects in place in three collections of four.
  private static final int COLLECTIONS = 4;
  private static final int LEAST_MILLIS = 600;
  private static final int MOST_RUNS = 9;

  /** Makes one run to weigh, which also warms the code up, and takes the mean time of more. */
  static Cost of(Supplier<Optimizer.Builder> builder, int evaluations) {
    Termination end = Termination.evaluations(evaluations);
    Optimizer.Builder weighed = builder.get().termination(end);
    var scales = new Scales(Math.max(1, evaluations / LOOKS));
    weighed.seed(1).listener(scales).build().run();
    double spent = 0;
    int runs = 0;
    while (spent < LEAST_MILLIS && runs < MOST_RUNS) {
      Optimizer.Builder timed = builder.get().termination(end).seed(++runs);
      double start = Timing.cpuMillis();
      timed.build().run().front();
      spent += Timing.cpuMillis() - start;
    }
    return new Cost(spent / runs, scales.most / 1e6);
  }

  private static final class Scales implements ProgressListener {
    private final long before = liveBytes();
    private final int period;
    private long count;
    long most;

    Scales(int period) {
      this.period = period;
    }

    @Override
    public void onProgress(Progress progress) {}

    @Override
    public void onEvaluation(EvaluationLog.Entry evaluation) {
      if (++count % period == 0) {
        most = Math.max(most, liveBytes() - before);
      }
    }
  }

  private static long liveBytes() {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < COLLECTIONS; i++) {
      ManagementFactory.getMemoryMXBean().gc();
      least = Math.min(least, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
    return least;
  }
}

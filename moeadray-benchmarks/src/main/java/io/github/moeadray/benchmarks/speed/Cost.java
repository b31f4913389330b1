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

  /** Makes one run to weigh, which also warms the code up, and times a second one. */
  static Cost of(Supplier<Optimizer.Builder> builder, int evaluations) {
    Termination end = Termination.evaluations(evaluations);
    Optimizer.Builder weighed = builder.get().termination(end);
    var scales = new Scales(Math.max(1, evaluations / LOOKS));
    weighed.seed(1).listener(scales).build().run();
    Optimizer.Builder timed = builder.get().termination(end);
    double start = Timing.cpuMillis();
    timed.seed(1).build().run().front();
    return new Cost(Timing.cpuMillis() - start, scales.most / 1e6);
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
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}

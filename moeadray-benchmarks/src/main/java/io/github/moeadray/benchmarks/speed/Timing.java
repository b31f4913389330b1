package io.github.moeadray.benchmarks.speed;

import com.google.common.math.Quantiles;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Wall times of jobs long enough to need no harness. */
final class Timing {
  private Timing() {}

  static double millis(Runnable job) {
    long start = System.nanoTime();
    job.run();
    return (System.nanoTime() - start) / 1e6;
  }

  /** Returns the median time of a job that is given the seeds from 1 to {@code runs}. */
  static double medianMillis(int runs, IntConsumer job) {
    return median(
        IntStream.rangeClosed(1, runs)
            .mapToDouble(seed -> millis(() -> job.accept(seed)))
            .toArray());
  }

  /** Returns the processor time that this thread has used. */
  static double cpuMillis() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
  }

  static <T> double median(List<T> items, ToDoubleFunction<T> figure) {
    return median(items.stream().mapToDouble(figure).toArray());
  }

  static double median(double... values) {
    return Quantiles.median().compute(values);
  }
}

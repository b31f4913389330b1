package io.github.moeadray.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Evaluator;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Measures what Spark adds to a batch. Its name keeps it out of the build; see docs/spark.md. */
class BatchCost {
  private static final int WARM_UP_TASKS = 6000;
  private static final int BATCHES = 31;

  @Test
  void measure(@TempDir Path folder) throws Exception {
    Problem problem = Trials.problem(x -> {});
    try (var cluster = new LoopbackCluster(2, folder);
        var spark = SparkEvaluator.of(cluster.context, problem)) {
      millisPerBatch(problem, spark, 32, WARM_UP_TASKS / 32);
      System.out.println("| Batch size | Median ms per batch | ms per candidate |");
      for (int size : new int[] {1, 32, 256}) {
        double[] millis = millisPerBatch(problem, spark, size, BATCHES);
        assertThat(millis).hasSizeGreaterThan(BATCHES / 2);
        double median = millis[millis.length / 2];
        System.out.printf(Locale.ROOT, "| %d | %.0f | %.1f |%n", size, median, median / size);
      }
    }
  }

  @Test
  void measureFailures(@TempDir Path folder) throws Exception {
    Problem sound = Trials.problem(x -> {});
    Problem failing =
        Trials.problem(
            x -> {
              if (Double.hashCode(x.real(1)) % 2 == 0) {
                throw new IOException("no convergence");
              }
            });
    try (var cluster = new LoopbackCluster(2, folder);
        var ofSound = SparkEvaluator.of(cluster.context, sound);
        var ofFailing = SparkEvaluator.of(cluster.context, failing)) {
      for (int turn = 0; turn < 4; turn++) {
        System.out.printf(
            Locale.ROOT,
            "Median ms per batch of 32: %.0f; if half fail: %.0f%n",
            millisPerBatch(sound, ofSound, 32, 5)[2],
            millisPerBatch(failing, ofFailing, 32, 5)[2]);
      }
    }
  }

  /** Returns the sorted times of the full batches. */
  private static double[] millisPerBatch(Problem problem, Evaluator spark, int size, int batches) {
    List<Double> millis = new ArrayList<>();
    Evaluator timed =
        batch -> {
          long start = System.nanoTime();
          spark.evaluate(batch);
          if (batch.candidates().size() == size) {
            millis.add((System.nanoTime() - start) / 1e6);
          }
        };
    Trials.builder(problem, (long) size * batches)
        .populationSize(256)
        .batchSize(size)
        .onFailure(FailurePolicy.skip())
        .evaluator(timed)
        .build()
        .run();
    return millis.stream().mapToDouble(m -> m).sorted().toArray();
  }
}

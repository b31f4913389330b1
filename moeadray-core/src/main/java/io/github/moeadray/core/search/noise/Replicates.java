package io.github.moeadray.core.search.noise;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The outputs of one design on the seeds that a {@link Race} shares. */
final class Replicates {
  // By seed; null where the evaluation is yet to come, or has failed.
  private final double[] @Nullable [] rows;
  private final int outputs;
  private @Nullable Point design;
  private final Tally tally;
  private int failures;

  Replicates(int seeds, int outputs) {
    rows = new double[seeds][];
    this.outputs = outputs;
    tally = new Tally(outputs);
  }

  void add(int seed, Trial outcome) {
    if (outcome.failed()) {
      failures++;
      return;
    }
    design = outcome.get();
    rows[seed] = IntStream.range(0, outputs).mapToDouble(design::output).toArray();
    tally.add(design);
  }

  int successes() {
    return tally.samples();
  }

  boolean isReliable() {
    return successes() >= Math.max(1, failures);
  }

  /** Returns the design as it was evaluated, which must have succeeded. */
  Point design() {
    return Objects.requireNonNull(design);
  }

  /** Returns the mean outputs, in a new array. */
  double[] means() {
    return tally.means();
  }

  /**
   * Returns the outputs that another design would have, if it differed from this one on every seed
   * as it has so far.
   */
  double[] projected(Replicates other) {
    List<double[]> differences = other.differences(this);
    double[] outputs = means();
    for (int j = 0; j < outputs.length; j++) {
      double sum = 0;
      for (double[] difference : differences) {
        sum += difference[j];
      }
      outputs[j] = differences.isEmpty() ? other.means()[j] : outputs[j] + sum / differences.size();
    }
    return outputs;
  }

  /** Returns the differences from another design on each seed that both have. */
  List<double[]> differences(Replicates other) {
    List<double[]> differences = new ArrayList<>();
    for (int seed = 0; seed < rows.length; seed++) {
      double[] own = rows[seed];
      double[] theirs = other.rows[seed];
      if (own != null && theirs != null) {
        differences.add(Vectors.minus(own, theirs));
      }
    }
    return differences;
  }
}

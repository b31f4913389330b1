package io.github.moeadray.spark;

import io.github.moeadray.Problem;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.broadcast.Broadcast;
import scala.Function1;
import scala.collection.Iterator;

/**
 * Evaluates the one design of a partition on an executor. What the function throws is an answer
 * rather than a failed task, so that the run's policy deals with it and Spark does not retry.
 */
record EvaluationTask(Broadcast<byte[]> shipped)
    implements Function1<Iterator<byte[]>, byte[]>, Serializable {
  @Override
  public byte[] apply(Iterator<byte[]> partition) {
    try {
      var design = (ShippedDesign) Wire.read(partition.next());
      return Wire.write(evaluate(ShippedProblem.unpack(shipped.value()), design));
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(
          "An executor cannot read the problem: "
              + e
              + "; put its classes in the application's jar",
          e);
    }
  }

  private static Serializable evaluate(Problem problem, ShippedDesign design) {
    long start = System.nanoTime();
    double[] outputs;
    try {
      outputs = design.evaluate(problem).outputs();
    } catch (Throwable e) {
      giveUpIfCutShort(e.toString(), start);
      return Thrown.of(e);
    }
    if (IntStream.range(0, outputs.length)
        .anyMatch(
            i ->
                !Double.isFinite(outputs[i])
                    && problem.outputs().get(i).goal() != Problem.Output.Goal.TRACK)) {
      giveUpIfCutShort("an output is not finite", start);
    }
    // Serialization would turn an unset objective into a plain NaN.
    return Arrays.stream(outputs).mapToLong(Double::doubleToRawLongBits).toArray();
  }

  /** Ends the task without an answer if its failure may not be the design's fault. */
  private static void giveUpIfCutShort(String failure, long startNanos) {
    long millis = (System.nanoTime() - startNanos) / 1_000_000;
    if (TaskContext.get().isInterrupted() || ExecutorShutdown.isImminent(failure, millis)) {
      // Spark repeats a killed task of a job that goes on, and does not count it as a failure.
      throw new TaskKilledException(failure);
    }
  }
}

package io.github.moeadray.spark;

import io.github.moeadray.Evaluator;
import io.github.moeadray.Problem;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Evaluates one problem on Apache Spark: each batch is a job, and each candidate a task. The result
 * equals that of a local run with the same seed. Several runs may share an evaluator, also at once.
 *
 * <p>An exception of the function goes to the run's {@link io.github.moeadray.FailurePolicy}. Spark
 * repeats the tasks of a lost executor. A job that Spark gives up on ends the run under every
 * policy, and its unanswered candidates are not failures.
 */
public final class SparkEvaluator implements Evaluator, AutoCloseable {
  private final JavaSparkContext context;
  private final Problem problem;
  private final Broadcast<byte[]> shipped;
  private final AtomicBoolean closed = new AtomicBoolean();

  private SparkEvaluator(JavaSparkContext context, Problem problem) {
    this.context = context;
    this.problem = problem;
    shipped = context.broadcast(ShippedProblem.pack(problem));
  }

  /**
   * Broadcasts the problem on the application's context, which is never stopped from here.
   *
   * @throws IllegalArgumentException if a function or a choice cannot be serialized; it is named
   */
  public static SparkEvaluator of(JavaSparkContext context, Problem problem) {
    return new SparkEvaluator(
        Objects.requireNonNull(context, "context is null; pass the application's Spark context"),
        Objects.requireNonNull(problem, "problem is null; pass the one to optimize"));
  }

  /** Does the same for the context that {@code SparkSession.sparkContext()} returns. */
  public static SparkEvaluator of(SparkContext context, Problem problem) {
    Objects.requireNonNull(context, "context is null; pass the application's Spark context");
    return of(JavaSparkContext.fromSparkContext(context), problem);
  }

  /**
   * Runs the batch as one job, in the calling thread's job group and scheduler pool. An interrupt
   * cancels the job. A batch of another problem, or one after {@link #close}, ends its run.
   */
  @Override
  public void evaluate(Batch batch) throws InterruptedException {
    try {
      checkUsable(batch.problem());
      new BatchJob(batch).run(context, new EvaluationTask(shipped));
    } catch (InterruptedException e) {
      throw e;
    } catch (Exception e) {
      batch.abort(e);
    }
  }

  private void checkUsable(Problem asked) {
    if (closed.get()) {
      throw new IllegalStateException("This SparkEvaluator is closed; close it after the last run");
    }
    if (!asked.equals(problem)) {
      throw new IllegalArgumentException(
          "This SparkEvaluator has the problem '"
              + ShippedProblem.printable(problem.name())
              + "', but the optimizer has another, '"
              + ShippedProblem.printable(asked.name())
              + "'; give both the same Problem object");
    }
  }

  /** Removes the problem from the executors. The context stays open. A second call does nothing. */
  @Override
  public void close() {
    if (!closed.getAndSet(true) && !context.sc().isStopped()) {
      shipped.destroy();
    }
  }
}

package io.github.moeadray.spark;

import io.github.moeadray.Candidate;
import io.github.moeadray.Evaluator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.apache.spark.FutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** One batch as one Spark job, with a task per candidate. */
final class BatchJob {
  private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";

  private sealed interface Event {}

  private record Answer(int partition, byte[] bytes) implements Event {}

  private record End() implements Event {}

  // Spark's scheduler thread must not wait for the journal, so it only queues the answers.
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
  private final Evaluator.Batch batch;

  BatchJob(Evaluator.Batch batch) {
    this.batch = batch;
  }

  /** Tells each answer as its task ends, and throws if the job as a whole fails. */
  void run(JavaSparkContext context, EvaluationTask task) throws Exception {
    FutureAction<BoxedUnit> job = submit(context, task);
    try {
      job.onComplete(
          outcome -> events.add(new End()), ExecutionContext.fromExecutor(Runnable::run));
      while (events.take() instanceof Answer answer) {
        tell(answer);
      }
    } finally {
      if (!job.isCompleted()) {
        job.cancel();
      }
      tellArrived();
    }
    // This throws what made the job fail, if anything did.
    job.value().get().get();
  }

  // JavaRDD's actions hand over all results at the end; only submitJob does so task by task.
  private FutureAction<BoxedUnit> submit(JavaSparkContext context, EvaluationTask task)
      throws IOException {
    List<byte[]> designs = new ArrayList<>();
    for (Candidate candidate : batch.candidates()) {
      designs.add(Wire.write(ShippedDesign.of(batch.problem(), candidate.variables())));
    }
    List<Object> partitions = IntStream.range(0, designs.size()).<Object>mapToObj(i -> i).toList();
    String before = context.getLocalProperty(INTERRUPT_ON_CANCEL);
    // Whatever the caller set: setJobGroup(id, text) turns it off without being asked to.
    context.setLocalProperty(INTERRUPT_ON_CANCEL, "true");
    try {
      return context
          .sc()
          .submitJob(
              context.parallelize(designs, designs.size()).rdd(),
              task,
              CollectionConverters.asScala(partitions).toSeq(),
              (partition, bytes) -> {
                events.add(new Answer((Integer) partition, bytes));
                return BoxedUnit.UNIT;
              },
              () -> BoxedUnit.UNIT);
    } finally {
      context.setLocalProperty(INTERRUPT_ON_CANCEL, before);
    }
  }

  private void tellArrived() throws IOException, ClassNotFoundException {
    while (events.poll() instanceof Answer answer) {
      tell(answer);
    }
  }

  private void tell(Answer answer) throws IOException, ClassNotFoundException {
    Candidate candidate = batch.candidates().get(answer.partition());
    Object outcome = Wire.read(answer.bytes());
    if (outcome instanceof Thrown thrown) {
      batch.fail(candidate.id(), thrown.restore());
    } else {
      batch.tell(
          candidate.id(),
          Arrays.stream((long[]) outcome).mapToDouble(Double::longBitsToDouble).toArray());
    }
  }
}

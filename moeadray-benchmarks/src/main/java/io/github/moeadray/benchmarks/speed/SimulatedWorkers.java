package io.github.moeadray.benchmarks.speed;

import io.github.moeadray.AskTell;
import io.github.moeadray.Candidate;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;

/** Workers on a simulated clock, on which the search takes no time. */
public final class SimulatedWorkers {
  private static final double LEAST_MILLIS = 8;
  private static final double MOST_MILLIS = 200;

  /** A result, and the share of the run's time that the workers were busy. */
  public record Outcome(Result result, double busy) {}

  private record Job(Candidate candidate, double end) {}

  private SimulatedWorkers() {}

  /** Returns how long a design takes: log-uniform, and unrelated to its quality. */
  static double millis(double[] design) {
    double u = new SplittableRandom(Arrays.hashCode(design)).nextDouble();
    return LEAST_MILLIS * Math.pow(MOST_MILLIS / LEAST_MILLIS, u);
  }

  /** Runs a problem in batches, or asynchronously, with one candidate per worker. */
  public static Outcome run(
      Problem problem, Optimizer.Builder builder, int workers, boolean asynchronous) {
    builder.batchSize(workers);
    var jobs = new PriorityQueue<>(Comparator.comparingDouble(Job::end));
    double now = 0;
    double work = 0;
    try (AskTell run = (asynchronous ? builder.asynchronous() : builder).build().askTell()) {
      while (!run.isDone()) {
        List<Candidate> fresh =
            asynchronous ? run.ask(workers - jobs.size()) : jobs.isEmpty() ? run.ask() : List.of();
        for (Candidate candidate : fresh) {
          double millis = millis(candidate.variables().toArray());
          jobs.add(new Job(candidate, now + millis));
          work += millis;
        }
        Job done = jobs.remove();
        now = done.end;
        double[] design = done.candidate.variables().toArray();
        run.tell(done.candidate.id(), problem.evaluate(design).outputs());
      }
      return new Outcome(run.result(), work / (workers * now));
    }
  }
}

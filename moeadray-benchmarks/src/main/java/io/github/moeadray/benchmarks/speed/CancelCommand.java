package io.github.moeadray.benchmarks.speed;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import io.github.moeadray.Algorithm;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Progress;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.Termination;
import io.github.moeadray.benchmarks.table.Table;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Measures how soon a run ends once it is interrupted. A first run finds the longest pause between
 * two evaluations, and a second with the same seed is interrupted a tenth of the way into it.
 */
@Command(
    name = "cancel",
    description = "The time from a cancel to the result, at the worst moment.")
public final class CancelCommand extends TimedReport {
  private record Job(String name, Supplier<Problem> problem, Algorithm algorithm, int budget) {}

  private static final List<Job> JOBS =
      List.of(
          new Job("surrogate", () -> Scalable.CURVED.problem(100, 8), Algorithm.SURROGATE, 90),
          new Job("noise-short", () -> Scalable.NOISY.problem(60, 10), Algorithm.ADAPTIVE, 150),
          new Job("noise-long", () -> Scalable.NOISY.problem(20, 10), Algorithm.ADAPTIVE, 3000),
          new Job("solver", () -> Scalable.CURVED.problem(2000, 500), Algorithm.ADAPTIVE, 6000),
          new Job("walks", () -> Scalable.ROUTE.problem(100, 0), Algorithm.ADAPTIVE, 14_000),
          new Job(
              "interactions",
              () -> Scalable.INTERACTING.problem(1000, 10),
              Algorithm.ADAPTIVE,
              20_000),
          new Job(
              "repair",
              () -> new LinearProblem(LinearProblem.Family.REALS, 3000, 300, 3000, 1).problem(),
              Algorithm.ADAPTIVE,
              4100),
          new Job(
              "precheck",
              () -> new PrecheckedProblem(PrecheckedProblem.Family.CHOICES, 3000, 1).problem(),
              Algorithm.ADAPTIVE,
              100));

  @Option(names = "--jobs", split = ",", paramLabel = "NAME", description = "Which to run.")
  List<String> names = JOBS.stream().map(Job::name).toList();

  /** Finds the longest pause, and acts when a given one begins. */
  private static final class Pauses implements ProgressListener {
    private final long awaited;
    private final Runnable action;
    private long count;
    private double last = Timing.cpuMillis();
    double longest;
    long longestAfter;

    Pauses(long awaited, Runnable action) {
      this.awaited = awaited;
      this.action = action;
      actIfDue();
    }

    @Override
    public void onProgress(Progress progress) {}

    @Override
    public void onEvaluation(EvaluationLog.Entry evaluation) {
      double now = Timing.cpuMillis();
      if (now - last > longest) {
        longest = now - last;
        longestAfter = count;
      }
      last = now;
      count++;
      actIfDue();
    }

    private void actIfDue() {
      if (count == awaited) {
        action.run();
      }
    }
  }

  @Override
  protected void print(PrintWriter out) {
    Table table = new Table(out, 14, "Work", "Longest pause, ms", "After evaluation", "Cancel, ms");
    for (Job job : JOBS.stream().filter(job -> names.contains(job.name)).toList()) {
      Optimizer.Builder builder = builder(job);
      var first = new Pauses(-1, () -> {});
      builder.listener(first).build().run();
      table.add(
          job.name,
          fixed(first.longest, 0),
          Long.toString(first.longestAfter),
          fixed(millisToEnd(builder(job), first), 0));
    }
  }

  private Optimizer.Builder builder(Job job) {
    return Optimizer.builder(job.problem.get())
        .algorithm(job.algorithm)
        .seed(1)
        .termination(Termination.evaluations(amount(job.budget, 30)));
  }

  private static double millisToEnd(Optimizer.Builder builder, Pauses first) {
    Thread runner = Thread.currentThread();
    var begun = new CompletableFuture<Double>();
    CompletableFuture<Double> sent =
        begun.thenApplyAsync(start -> interruptAt(runner, start + first.longest / 10));
    builder
        .listener(new Pauses(first.longestAfter, () -> begun.complete(Timing.cpuMillis())))
        .build()
        .run();
    double end = Timing.cpuMillis();
    // If the run ended first, this thread's time must go on for the other to stop waiting.
    while (!sent.isDone()) {
      Thread.onSpinWait();
    }
    Thread.interrupted();
    return Math.max(0, end - sent.join());
  }

  /** Interrupts a thread once it has used so much processor time, and returns its time then. */
  private static double interruptAt(Thread runner, double millis) {
    while (true) {
      double now = ManagementFactory.getThreadMXBean().getThreadCpuTime(runner.getId()) / 1e6;
      if (now >= millis) {
        runner.interrupt();
        return now;
      }
      LockSupport.parkNanos(1_000_000);
    }
  }
}

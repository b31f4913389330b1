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
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Measures how long a run may take to end once it is cancelled. Wherever it looks for a cancel or
 * its time limit, it also asks whether its thread is interrupted. So a thread that notes those
 * questions finds the worst moment of the whole run.
 */
@Command(
    name = "cancel",
    description = "The time from a cancel to the result, at the worst moment.")
public final class CancelCommand extends TimedReport {
  private record Job(
      String name,
      Supplier<Problem> problem,
      int budget,
      UnaryOperator<Optimizer.Builder> options) {
    Job(String name, Supplier<Problem> problem, int budget) {
      this(name, problem, budget, builder -> builder);
    }
  }

  private static final List<Job> JOBS =
      List.of(
          new Job(
              "surrogate",
              () -> Scalable.CURVED.problem(100, 8),
              90,
              builder -> builder.algorithm(Algorithm.SURROGATE)),
          new Job("noise-short", () -> Scalable.NOISY.problem(60, 10), 150),
          new Job("noise-long", () -> Scalable.NOISY.problem(20, 100), 3000),
          new Job("solver", () -> Scalable.CURVED.problem(2000, 500), 6000),
          new Job("route", () -> Scalable.ROUTE.problem(100, 0), 14_000),
          new Job("interactions", () -> Scalable.INTERACTING.problem(1000, 10), 20_000),
          new Job(
              "repair",
              () -> new LinearProblem(LinearProblem.Family.REALS, 3000, 300, 3000, 1).problem(),
              4100),
          new Job(
              "precheck",
              () -> new PrecheckedProblem(PrecheckedProblem.Family.CHOICES, 3000, 1).problem(),
              100),
          new Job("variables", () -> Scalable.CURVED.problem(100_000, 5), 300),
          new Job("constraints", () -> Scalable.CURVED.problem(200, 9000), 1500),
          new Job(
              "population",
              () -> Scalable.CURVED.problem(10, 0),
              60_000,
              builder -> builder.algorithm(Algorithm.MOEAD_RAY).populationSize(20_000)));

  @Option(names = "--jobs", split = ",", paramLabel = "NAME", description = "Which to run.")
  List<String> names = JOBS.stream().map(Job::name).toList();

  /** Times the stretches between the questions, and interrupts itself after some evaluations. */
  private static final class Watch extends Thread implements ProgressListener {
    private final Optimizer.Builder builder;
    private int evaluationsLeft;
    private double last;
    double longest;
    double ending;

    Watch(Optimizer.Builder builder, int evaluations) {
      this.builder = builder;
      evaluationsLeft = evaluations;
    }

    @Override
    public void run() {
      Optimizer optimizer = builder.listener(this).build();
      last = Timing.cpuMillis();
      optimizer.run();
      ending = Timing.cpuMillis() - ending;
    }

    @Override
    public boolean isInterrupted() {
      double now = Timing.cpuMillis();
      longest = Math.max(longest, now - last);
      last = now;
      return super.isInterrupted();
    }

    @Override
    public void onProgress(Progress progress) {}

    @Override
    public void onEvaluation(EvaluationLog.Entry evaluation) {
      if (--evaluationsLeft == 0) {
        ending = Timing.cpuMillis();
        interrupt();
      }
    }
  }

  @Override
  protected void print(PrintWriter out) throws InterruptedException {
    Table table = new Table(out, 14, "Work", "Longest time unheard, ms", "Then to the result, ms");
    for (Job job : JOBS.stream().filter(job -> names.contains(job.name)).toList()) {
      int evaluations = amount(job.budget, 30);
      // The noise models share out the budget, so it is only a little more.
      var watch =
          new Watch(
              job.options
                  .apply(Optimizer.builder(job.problem.get()))
                  .seed(1)
                  .termination(Termination.evaluations(evaluations + 10L)),
              evaluations);
      watch.start();
      watch.join();
      table.add(job.name, fixed(watch.longest, 0), fixed(watch.ending, 0));
    }
  }
}

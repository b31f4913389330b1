package io.github.moeadray.benchmarks.quality;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import com.google.common.math.Quantiles;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Progress;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.Result;
import io.github.moeadray.benchmarks.speed.SimulatedWorkers;
import io.github.moeadray.benchmarks.table.Report;
import io.github.moeadray.benchmarks.table.Table;
import io.github.moeadray.cases.UserProblem;
import io.github.moeadray.cases.UserProblems;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Scores this library on problems written the way users write them. */
@Command(name = "users", description = "The share of the true hypervolume on users' problems.")
public final class UsersCommand extends Report {
  @Mixin final Seeds seeds = new Seeds(5);
  @Mixin final Settings settings = new Settings();

  @Option(names = "--problems", split = ",", paramLabel = "NAME", description = "Which to run.")
  List<String> names = UserProblems.NAMES;

  @Option(names = "--instances", split = ",", paramLabel = "N", description = "Seeds of the data.")
  List<Long> instances = List.of(1L);

  @Option(names = "--shuffled", description = "Declare the variables in an order drawn per seed.")
  boolean shuffled;

  @Option(names = "--bent", description = "Show the optimizer each objective on a monotone curve.")
  boolean bent;

  @Option(
      names = "--declared",
      description = "Declare the structure, where a problem has such a form.")
  boolean declared;

  @Option(
      names = "--asynchronous",
      paramLabel = "WORKERS",
      description = "Run asynchronously, on so many workers with a simulated clock.")
  int workers;

  private record Run(double share, int points, double firstFeasible, double micros) {}

  @Override
  protected void print(PrintWriter out) {
    Map<String, List<UserProblem>> problems = new LinkedHashMap<>();
    if (declared && shuffled) {
      throw new IllegalArgumentException("--declared and --shuffled exclude each other; drop one");
    }
    for (String name :
        declared && names.equals(UserProblems.NAMES) ? UserProblems.DECLARABLE : names) {
      problems.put(name, instances.stream().map(i -> UserProblems.of(name, i)).toList());
    }
    out.printf(
        "%s%s, %s, instances %s%s%s%n",
        settings,
        workers > 0 ? " on " + workers + " asynchronous workers" : "",
        seeds,
        instances,
        shuffled ? ", shuffled" : declared ? ", declared" : "",
        bent ? ", bent" : "");
    Table table =
        new Table(
            out,
            18,
            "Problem",
            "Mean",
            "Median",
            "Worst",
            "Empty fronts",
            "First feasible",
            "Points",
            "us each");
    problems.forEach(
        (name, drawn) -> {
          List<Run> runs = new ArrayList<>();
          drawn.forEach(problem -> runs.addAll(seeds.each(seed -> run(problem, seed))));
          table.add(
              name,
              fixed(runs.stream().mapToDouble(Run::share).average().orElseThrow(), 3),
              fixed(median(runs, Run::share), 3),
              fixed(runs.stream().mapToDouble(Run::share).min().orElseThrow(), 3),
              runs.stream().filter(run -> run.points() == 0).count() + " of " + runs.size(),
              fixed(median(runs, Run::firstFeasible), 0),
              fixed(median(runs, Run::points), 0),
              fixed(median(runs, Run::micros), 0));
        });
  }

  private Run run(UserProblem plain, long seed) {
    UserProblem ordered = shuffled ? plain.shuffled(seed) : declared ? plain.declared() : plain;
    UserProblem problem = bent ? ordered.bent() : ordered;
    Optimizer.Builder builder = settings.apply(problem.optimizer().seed(seed));
    var first = new FirstFeasible();
    builder.listener(first);
    long start = System.nanoTime();
    Result result =
        workers > 0
            ? SimulatedWorkers.run(problem.problem(), builder, workers, true).result()
            : builder.build().run();
    double micros = (System.nanoTime() - start) / 1e3 / result.evaluations();
    return new Run(
        problem.share(result.archive()), result.archive().size(), first.evaluations, micros);
  }

  /** Counts the evaluations up to the first feasible one; all of them if there is none. */
  private static final class FirstFeasible implements ProgressListener {
    long evaluations;
    boolean found;

    @Override
    public void onProgress(Progress progress) {}

    @Override
    public void onEvaluation(EvaluationLog.Entry evaluation) {
      evaluations += found ? 0 : 1;
      found = found || evaluation.feasible();
    }
  }

  private static double median(List<Run> runs, ToDoubleFunction<Run> figure) {
    return Quantiles.median().compute(runs.stream().mapToDouble(figure).toArray());
  }
}

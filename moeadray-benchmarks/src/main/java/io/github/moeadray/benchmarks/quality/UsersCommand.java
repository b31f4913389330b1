package io.github.moeadray.benchmarks.quality;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import com.google.common.math.Quantiles;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Solution;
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

  private record Run(double share, int points, double millis) {}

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
        "%s, %s, instances %s%s%s%n",
        settings,
        seeds,
        instances,
        shuffled ? ", shuffled" : declared ? ", declared" : "",
        bent ? ", bent" : "");
    Table table =
        new Table(out, 18, "Problem", "Median", "Worst", "Empty fronts", "Points", "ms a run");
    problems.forEach(
        (name, drawn) -> {
          List<Run> runs = new ArrayList<>();
          drawn.forEach(problem -> runs.addAll(seeds.each(seed -> run(problem, seed))));
          table.add(
              name,
              fixed(median(runs, Run::share), 3),
              fixed(runs.stream().mapToDouble(Run::share).min().orElseThrow(), 3),
              runs.stream().filter(run -> run.points() == 0).count() + " of " + runs.size(),
              fixed(median(runs, Run::points), 0),
              fixed(median(runs, Run::millis), 0));
        });
  }

  private Run run(UserProblem plain, long seed) {
    UserProblem ordered = shuffled ? plain.shuffled(seed) : declared ? plain.declared() : plain;
    UserProblem problem = bent ? ordered.bent() : ordered;
    Optimizer optimizer = settings.apply(problem.optimizer().seed(seed)).build();
    long start = System.nanoTime();
    List<Solution> archive = optimizer.run().archive();
    double millis = (System.nanoTime() - start) / 1e6;
    return new Run(problem.share(archive), archive.size(), millis);
  }

  private static double median(List<Run> runs, ToDoubleFunction<Run> figure) {
    return Quantiles.median().compute(runs.stream().mapToDouble(figure).toArray());
  }
}

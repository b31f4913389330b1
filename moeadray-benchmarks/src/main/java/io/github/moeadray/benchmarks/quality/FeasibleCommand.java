package io.github.moeadray.benchmarks.quality;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import com.google.common.math.Quantiles;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Optimizer;
import io.github.moeadray.benchmarks.table.Report;
import io.github.moeadray.benchmarks.table.Table;
import io.github.moeadray.cases.UserProblem;
import io.github.moeadray.cases.UserProblems;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Counts the evaluations until the first feasible design. */
@Command(name = "feasible", description = "The evaluations until a user's problem is feasible.")
public final class FeasibleCommand extends Report {
  private static final int BUDGET = 20_000;

  @Mixin final Seeds seeds = new Seeds(10);
  @Mixin final Settings settings = new Settings();

  @Option(names = "--problems", split = ",", paramLabel = "NAME", description = "Which to run.")
  List<String> names = List.of("timetable", "passOrFail");

  @Option(names = "--instances", split = ",", paramLabel = "N", description = "Seeds of the data.")
  List<Long> instances = List.of(1L);

  @Override
  protected void print(PrintWriter out) {
    Map<String, UserProblem> problems = new LinkedHashMap<>();
    names.forEach(
        name -> instances.forEach(i -> problems.put(name + "-" + i, UserProblems.of(name, i))));
    out.println(settings + ", " + seeds);
    Table table = new Table(out, 18, "Problem", "Median", "Worst", "Empty fronts");
    problems.forEach(
        (name, problem) -> {
          List<Double> firsts = seeds.each(seed -> firstFeasible(problem, seed));
          table.add(
              name,
              text(Quantiles.median().compute(firsts)),
              text(Collections.max(firsts)),
              firsts.stream().filter(first -> first > BUDGET).count() + " of " + firsts.size());
        });
  }

  private double firstFeasible(UserProblem problem, long seed) {
    Optimizer.Builder builder =
        problem
            .optimizer()
            .seed(seed)
            .termination(run -> run.foundFeasible() || run.evaluations() >= BUDGET);
    EvaluationLog log = settings.apply(builder).build().run().log();
    return IntStream.range(0, Math.min(BUDGET, log.size()))
        .filter(i -> log.get(i).feasible())
        .mapToDouble(i -> i + 1)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static String text(double evaluations) {
    return evaluations > BUDGET ? "never" : fixed(evaluations, 0);
  }
}

package io.github.moeadray.benchmarks.speed;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Solution;
import io.github.moeadray.Solutions;
import io.github.moeadray.Termination;
import io.github.moeadray.benchmarks.speed.LinearProblem.Family;
import io.github.moeadray.benchmarks.table.Table;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures how the default's own time grows with variables and linear constraints. */
@Command(name = "constraints", description = "Own time per evaluation under linear constraints.")
public final class ConstraintsCommand extends TimedReport {
  @Option(names = "--families", split = ",", description = "Of ${COMPLETION-CANDIDATES}.")
  List<Family> families = List.of(Family.values());

  @Option(names = "--variables", split = ",", paramLabel = "N", description = "Their numbers.")
  List<Integer> variableCounts = List.of(30, 300, 3000);

  @Option(names = "--constraints", split = ",", paramLabel = "N", description = "Their numbers.")
  List<Integer> constraintCounts = List.of(0, 1, 10, 100, 300);

  @Option(names = "--terms", description = "Variables in a constraint; 0 for a tenth of them all.")
  int terms;

  @Option(names = "--evaluations", description = "Of each run.")
  int evaluations = 20_000;

  @Option(names = "--runs", description = "Runs for each median.")
  int runs = 3;

  private record Run(
      double micros, double firstFeasible, double feasibleShare, double hypervolume) {}

  @Override
  protected void print(PrintWriter out) {
    if (runs < 1 || Collections.min(variableCounts) < 1 || Collections.min(constraintCounts) < 0) {
      throw new IllegalArgumentException(
          "--runs is %d, --variables %s and --constraints %s; use at least 1, 1 and 0"
              .formatted(runs, variableCounts, constraintCounts));
    }
    for (Family family : families) {
      for (int seed = 0; seed < amount(10, 0); seed++) {
        run(new LinearProblem(family, 30, seed % 2 * 10, seed), seed); // Warms the code up.
      }
    }
    Table table =
        new Table(
            out,
            20,
            "Variables",
            "Constraints",
            "Own us an evaluation",
            "First feasible",
            "Feasible, %",
            "Hypervolume");
    for (Family family : families) {
      for (int variables : smoke ? variableCounts.subList(0, 1) : variableCounts) {
        for (int constraints : constraintCounts) {
          // As many equalities as variables would leave one design.
          if (family != Family.REALS || constraints < variables) {
            measure(table, family, variables, constraints);
          }
        }
      }
    }
  }

  private void measure(Table table, Family family, int variables, int constraints) {
    int weighed = terms > 0 ? terms : LinearProblem.usualTerms(variables);
    List<Run> measured =
        IntStream.rangeClosed(1, amount(runs, 1))
            .mapToObj(
                seed -> run(new LinearProblem(family, variables, constraints, weighed, seed), seed))
            .toList();
    double first = median(measured, Run::firstFeasible);
    table.add(
        variables + " " + family.name().toLowerCase(Locale.ROOT),
        Integer.toString(constraints),
        fixed(median(measured, Run::micros), 2),
        Double.isInfinite(first) ? "never" : fixed(first, 0),
        fixed(100 * median(measured, Run::feasibleShare), 1),
        fixed(median(measured, Run::hypervolume), 0));
  }

  private Run run(LinearProblem linear, long seed) {
    Optimizer.Builder builder =
        Optimizer.builder(linear.problem())
            .seed(seed)
            .termination(Termination.evaluations(amount(evaluations, 200)));
    double start = Timing.cpuMillis();
    Solutions front = builder.build().run().front();
    double ownMillis = Timing.cpuMillis() - start - linear.functionMillis();
    // Each objective is a sum of that many terms from -1 to 1, so this is beyond the front.
    double far = linear.problem().variables().size() / 10.0;
    return new Run(
        1000 * ownMillis / linear.evaluations(),
        linear.firstFeasible(),
        linear.feasibleShare(),
        front.filter(Solution::feasible).toFront().hypervolume(far, far));
  }

  private static double median(List<Run> measured, ToDoubleFunction<Run> figure) {
    return Timing.median(measured.stream().mapToDouble(figure).toArray());
  }
}

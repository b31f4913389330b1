package io.github.moeadray.benchmarks.speed;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import io.github.moeadray.OptimizationException;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import io.github.moeadray.benchmarks.table.Table;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures what it costs to meet prechecks that are linear equalities over discrete variables. */
@Command(name = "prechecks", description = "Time per evaluation with equalities as prechecks.")
public final class PrechecksCommand extends TimedReport {
  @Option(names = "--families", split = ",", description = "Of ${COMPLETION-CANDIDATES}.")
  List<PrecheckedProblem.Family> families = List.of(PrecheckedProblem.Family.values());

  @Option(names = "--variables", split = ",", paramLabel = "N", description = "Their numbers.")
  List<Integer> variableCounts = List.of(30, 300, 1000);

  @Option(names = "--evaluations", description = "Of each run.")
  int evaluations = 1000;

  @Option(names = "--seconds", description = "After which a run is cut short.")
  int seconds = 60;

  @Override
  protected void print(PrintWriter out) {
    Table table =
        new Table(
            out, 24, "Variables", "Evaluations", "Calls each", "ms each", "Hypervolume", "End");
    for (PrecheckedProblem.Family family : families) {
      for (int variables : smoke ? variableCounts.subList(0, 1) : variableCounts) {
        var checked = new PrecheckedProblem(family, variables, 1);
        Termination end =
            Termination.evaluations(amount(evaluations, 20))
                .or(Termination.time(Duration.ofSeconds(seconds)));
        double start = Timing.cpuMillis();
        Result result = run(Optimizer.builder(checked.problem()).seed(1).termination(end).build());
        double millis = Timing.cpuMillis() - start;
        table.add(
            variables + " " + family.name().toLowerCase(Locale.ROOT),
            Long.toString(result.evaluations()),
            fixed((double) checked.calls() / result.evaluations(), 0),
            fixed(millis / result.evaluations(), 3),
            fixed(result.front().toFront().hypervolume(1, 1), 3),
            result.stopReason().name());
      }
    }
  }

  private static Result run(Optimizer optimizer) {
    try {
      return optimizer.run();
    } catch (OptimizationException nonePassed) {
      return nonePassed.result();
    }
  }
}

package io.github.moeadray.benchmarks.quality;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import io.github.moeadray.benchmarks.table.Report;
import io.github.moeadray.benchmarks.table.Table;
import io.github.moeadray.cases.noisy.NoisyCase;
import io.github.moeadray.cases.noisy.NoisyMethod;
import io.github.moeadray.cases.noisy.NoisyScore;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Scores fronts of noisy problems against their expected values. */
@Command(
    name = "noisy",
    description = "Quality and honesty under noise, against RTEA and averaging.")
public final class NoisyCommand extends Report {
  @Mixin final Seeds seeds = new Seeds(10);

  @Option(names = "--cases", description = "A regular expression for the cases' names.")
  String cases = ".*";

  @Option(
      names = "--budgets",
      split = ",",
      description = "Evaluations in place of each case's own.")
  List<Integer> budgets = List.of();

  @Option(
      names = "--methods",
      split = ",",
      description = "The first is scored in full, and the others by their shares.")
  List<NoisyMethod> methods = List.of(NoisyMethod.values());

  @Override
  protected void print(PrintWriter out) {
    List<NoisyCase> chosen = NoisyCase.all().stream().filter(c -> c.name().matches(cases)).toList();
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException(
          "--cases "
              + cases
              + " matches nothing; use some of "
              + NoisyCase.all().stream().map(NoisyCase::name).toList());
    }
    out.println("Shares of the true hypervolume, as means over " + seeds);
    List<String> header =
        new ArrayList<>(
            List.of("Case", methods.get(0).name(), "Worst", "Optimism", "Infeasible", "Coverage"));
    methods.stream().skip(1).forEach(method -> header.add(method.name()));
    var table = new Table(out, 20, header);
    for (NoisyCase each : chosen) {
      (budgets.isEmpty() ? each.budgets() : budgets)
          .forEach(budget -> table.add(row(each, budget)));
    }
  }

  private List<String> row(NoisyCase each, int budget) {
    List<String> cells = new ArrayList<>(List.of(each.name() + "@" + budget));
    for (NoisyMethod method : methods) {
      List<NoisyScore> scores = seeds.each(seed -> each.run(method, budget, seed));
      cells.add(mean(scores, NoisyScore::share));
      if (cells.size() == 2) {
        cells.add(fixed(scores.stream().mapToDouble(NoisyScore::share).min().orElseThrow(), 3));
        cells.add(mean(scores, NoisyScore::optimism));
        cells.add(mean(scores, NoisyScore::infeasible));
        cells.add(mean(scores, NoisyScore::coverage));
      }
    }
    return cells;
  }

  private static String mean(List<NoisyScore> scores, ToDoubleFunction<NoisyScore> figure) {
    return fixed(
        scores.stream().mapToDouble(figure).filter(Double::isFinite).average().orElse(Double.NaN),
        3);
  }
}

package io.github.moeadray.benchmarks.speed;

import static io.github.moeadray.benchmarks.speed.Workload.DTLZ2;
import static io.github.moeadray.benchmarks.speed.Workload.ZDT1;
import static io.github.moeadray.benchmarks.table.Table.fixed;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Optimizer;
import io.github.moeadray.benchmarks.table.Table;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures how the time and memory of a run grow with its size. */
@Command(
    name = "growth",
    description = "Ten times the evaluations, variables, constraints or population.")
public final class GrowthCommand extends TimedReport {
  private static final List<Runner> RUNNERS = List.of(Runner.MOEAD_RAY, Runner.ADAPTIVE);
  private static final int LONG_RUN = 100_000;
  private static final int[] NSGA2_POPULATIONS = {5_000, 10_000, 20_000};

  /** The tables that it prints. */
  enum Part {
    PLAIN,
    MODELS,
    LARGE
  }

  @Option(names = "--parts", split = ",", description = "Of ${COMPLETION-CANDIDATES}.")
  List<Part> parts = List.of(Part.values());

  @Option(names = "--kinds", split = ",", description = "For MODELS, of ${COMPLETION-CANDIDATES}.")
  List<Scalable> kinds = List.of(Scalable.values());

  @Option(names = "--variables", description = "For MODELS, the number to start from.")
  int variables = 100;

  @Option(names = "--constraints", description = "For MODELS, the number to start from.")
  int constraints = 5;

  @Option(names = "--evaluations", description = "For MODELS, the number to start from.")
  int evaluations = 10_000;

  @Override
  protected void print(PrintWriter out) throws IOException, InterruptedException {
    if (parts.contains(Part.PLAIN)) {
      plain(new TenfoldCosts(out));
    }
    if (parts.contains(Part.MODELS)) {
      var table = new TenfoldCosts(out);
      kinds.forEach(kind -> models(table, kind));
    }
    if (parts.contains(Part.LARGE)) {
      doublings(out);
      large(out);
    }
  }

  private void plain(TenfoldCosts table) {
    for (Algorithm algorithm : List.of(Algorithm.MOEAD_RAY, Algorithm.ADAPTIVE)) {
      for (Workload load : List.of(ZDT1, DTLZ2)) {
        for (int seed = 0; seed < amount(10, 0); seed++) {
          OurRun.run(load, algorithm, seed);
        }
        String name = algorithm + " on " + load.kind();
        Cost small = cost(load, algorithm);
        table.add(
            name,
            "evaluations",
            load.evaluations(),
            small,
            cost(load.withEvaluations(10 * load.evaluations()), algorithm));
        table.add(
            name,
            "variables",
            load.variables(),
            small,
            cost(load.withVariables(10 * load.variables()), algorithm));
        Workload longer = load.withEvaluations(LONG_RUN);
        table.add(
            name,
            "population",
            load.size(),
            cost(longer, algorithm),
            cost(longer.withSize(10 * load.size()), algorithm));
      }
    }
  }

  private Cost cost(Workload load, Algorithm algorithm) {
    return Cost.of(
        () ->
            Optimizer.builder(OurRun.problem(load))
                .algorithm(algorithm)
                .populationSize(load.size()),
        load.evaluations() / amount(1, 100));
  }

  private void models(TenfoldCosts table, Scalable kind) {
    // The small run comes after two large ones, so that its code is as warm as theirs.

    Cost longer = cost(kind, variables, constraints, 10 * evaluations);
    Cost wider = cost(kind, 10 * variables, constraints, evaluations);
    Cost small = cost(kind, variables, constraints, evaluations);
    table.add(kind.name(), "evaluations", evaluations, small, longer);
    table.add(kind.name(), "variables", variables, small, wider);
    if (kind != Scalable.ROUTE) {
      table.add(
          kind.name(),
          "constraints",
          constraints,
          small,
          cost(kind, variables, 10 * constraints, evaluations));
    }
  }

  private Cost cost(Scalable kind, int variableCount, int constraintCount, int budget) {
    return Cost.of(
        () -> Optimizer.builder(kind.problem(variableCount, constraintCount)),
        budget / amount(1, 100));
  }

  private void large(PrintWriter out) throws IOException, InterruptedException {
    Table large = new Table(out, 40, "Large runs", "MOEAD_RAY, s", "ADAPTIVE, s");
    once(large, "ZDT1, 1,000 variables", ZDT1.withVariables(1000));
    once(large, "DTLZ2, 15 objectives", DTLZ2.withObjectives(15));
    once(large, "DTLZ2, population 5,000", DTLZ2.withSize(5000).withEvaluations(LONG_RUN));
    int budget = amount(10_000_000, 1000);
    List<String> cells =
        new ArrayList<>(
            List.of(String.format(Locale.ROOT, "DTLZ2, %,d evaluations in 256 MB", budget)));
    for (Runner runner : RUNNERS) {
      cells.add(
          fixed(Child.runMillis(List.of("-Xmx256m"), runner, DTLZ2.kind(), budget) / 1000, 2));
    }
    large.add(cells);
  }

  /** Times ten generations of NSGA-II at populations that double; n log n gives a ratio of 2.2. */
  private void doublings(PrintWriter out) {
    Table table = new Table(out, 40, "NSGA_II on DTLZ2, ten generations", "ms", "Ratio");
    nsga2Millis(NSGA2_POPULATIONS[0]); // Warms up.
    double before = Double.NaN;
    for (int size : NSGA2_POPULATIONS) {
      double millis = nsga2Millis(size);
      table.add(
          List.of(
              String.format(Locale.ROOT, "Population %,d", size),
              fixed(millis, 0),
              Double.isNaN(before) ? "" : fixed(millis / before, 2)));
      before = millis;
    }
  }

  private double nsga2Millis(int population) {
    int size = population / amount(1, 100);
    Workload load = DTLZ2.withSize(size).withEvaluations(10 * size);
    return Timing.medianMillis(amount(7, 1), seed -> OurRun.run(load, Algorithm.NSGA_II, seed));
  }

  private void once(Table table, String label, Workload load) {
    List<String> cells = new ArrayList<>(List.of(label));
    RUNNERS.forEach(runner -> cells.add(fixed(medianMillis(runner, load, 1) / 1000, 2)));
    table.add(cells);
  }

  private double medianMillis(Runner runner, Workload load, int runs) {
    Workload sized = load.withEvaluations(load.evaluations() / amount(1, 100));
    return Timing.medianMillis(amount(runs, 1), seed -> runner.run(sized, seed));
  }
}

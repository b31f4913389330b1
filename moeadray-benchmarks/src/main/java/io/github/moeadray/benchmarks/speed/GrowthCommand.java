package io.github.moeadray.benchmarks.speed;

import static io.github.moeadray.benchmarks.speed.Workload.DTLZ2;
import static io.github.moeadray.benchmarks.speed.Workload.ZDT1;
import static io.github.moeadray.benchmarks.table.Table.fixed;

import io.github.moeadray.Algorithm;
import io.github.moeadray.benchmarks.table.Table;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import picocli.CommandLine.Command;

/** Measures how the time of a run grows with its size. */
@Command(name = "growth", description = "Ten times the evaluations, variables or population.")
public final class GrowthCommand extends TimedReport {
  private static final List<Runner> RUNNERS = List.of(Runner.MOEAD_RAY, Runner.ADAPTIVE);
  private static final int LONG_RUN = 100_000;
  private static final int[] NSGA2_POPULATIONS = {5_000, 10_000, 20_000};

  @Override
  protected void print(PrintWriter out) throws IOException, InterruptedException {
    for (Runner runner : RUNNERS) {
      for (int seed = 0; seed < amount(10, 0); seed++) {
        runner.run(ZDT1, seed);
        runner.run(DTLZ2, seed);
      }
    }
    Table ratios =
        new Table(out, 40, "Ten times as large", "MOEAD_RAY, ms", "Ratio", "ADAPTIVE, ms", "Ratio");
    for (Workload load : List.of(ZDT1, DTLZ2)) {
      tenfold(ratios, "evaluations", load.evaluations(), load::withEvaluations);
      tenfold(ratios, "variables", load.variables(), load::withVariables);
      tenfold(ratios, "population", load.size(), load.withEvaluations(LONG_RUN)::withSize);
    }

    doublings(out);
    Table large = new Table(out, 40, "Large runs", "MOEAD_RAY, s", "ADAPTIVE, s");
    once(large, "ZDT1, 1,000 variables", ZDT1.withVariables(1000));
    once(large, "DTLZ2, 15 objectives", DTLZ2.withObjectives(15));
    once(large, "DTLZ2, population 5,000", DTLZ2.withSize(5000).withEvaluations(LONG_RUN));
    int evaluations = amount(10_000_000, 1000);
    List<String> cells =
        new ArrayList<>(
            List.of(String.format(Locale.ROOT, "DTLZ2, %,d evaluations in 256 MB", evaluations)));
    for (Runner runner : RUNNERS) {
      cells.add(
          fixed(Child.runMillis(List.of("-Xmx256m"), runner, DTLZ2.kind(), evaluations) / 1000, 2));
    }
    large.add(cells);
  }

  private void tenfold(Table table, String what, int from, IntFunction<Workload> sized) {
    List<String> cells = new ArrayList<>();
    cells.add(
        String.format(
            Locale.ROOT, "%s, %s %,d to %,d", sized.apply(from).kind(), what, from, 10 * from));
    for (Runner runner : RUNNERS) {
      double small = medianMillis(runner, sized.apply(from), 9);
      double large = medianMillis(runner, sized.apply(10 * from), 3);
      cells.add(fixed(small, 0) + " to " + fixed(large, 0));
      cells.add(fixed(large / small, 2));
    }
    table.add(cells);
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

package io.github.moeadray.benchmarks.speed;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import io.github.moeadray.benchmarks.table.Table;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times the first run in a new JVM, loading of classes included. */
@Command(name = "cold", description = "The first run in a new JVM.")
public final class ColdCommand extends TimedReport {
  @Option(names = "--runners", split = ",", description = "The optimizers to time.")
  List<Runner> runners =
      List.of(Runner.JMETAL, Runner.MOEA_FRAMEWORK, Runner.MOEAD_RAY, Runner.ADAPTIVE);

  @Override
  protected void print(PrintWriter out) throws IOException, InterruptedException {
    Table table =
        new Table(
            out,
            26,
            "Cold, median run",
            "ZDT1, ms",
            "Speed / jMetal",
            "DTLZ2, ms",
            "Speed / jMetal");
    Map<Runner, Double> zdt1 = medianMillis(Workload.ZDT1);
    Map<Runner, Double> dtlz2 = medianMillis(Workload.DTLZ2);
    for (Runner runner : runners) {
      table.add(
          runner.title(),
          fixed(zdt1.getOrDefault(runner, Double.NaN), 0),
          fixed(speed(zdt1, runner), 2),
          fixed(dtlz2.getOrDefault(runner, Double.NaN), 0),
          fixed(speed(dtlz2, runner), 2));
    }
  }

  private static double speed(Map<Runner, Double> millis, Runner runner) {
    return millis.getOrDefault(Runner.JMETAL, Double.NaN) / millis.getOrDefault(runner, Double.NaN);
  }

  /** The runners take turns, so that all meet the same state of the machine. */
  private Map<Runner, Double> medianMillis(Workload workload)
      throws IOException, InterruptedException {
    double[][] times = new double[runners.size()][amount(5, 1)];
    int evaluations = amount(workload.evaluations(), 500);
    for (int turn = 0; turn < times[0].length; turn++) {
      for (int i = 0; i < times.length; i++) {
        times[i][turn] = Child.runMillis(List.of(), runners.get(i), workload.kind(), evaluations);
      }
    }
    Map<Runner, Double> medians = new EnumMap<>(Runner.class);
    for (int i = 0; i < times.length; i++) {
      medians.put(runners.get(i), Timing.median(times[i]));
    }
    return medians;
  }
}

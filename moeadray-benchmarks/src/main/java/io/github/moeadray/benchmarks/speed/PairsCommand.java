package io.github.moeadray.benchmarks.speed;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import com.sun.management.ThreadMXBean;
import io.github.moeadray.benchmarks.table.Table;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;

/** Times the default and jMetal in turn, so that both meet the same state of the machine. */
@Command(name = "pairs", description = "The default and jMetal's MOEA/D, in turn in one JVM.")
public final class PairsCommand extends TimedReport {
  @Override
  protected void print(PrintWriter out) {
    var table =
        new Table(
            out,
            14,
            "Median pair",
            "jMetal, ms",
            "ADAPTIVE, ms",
            "Speed / jMetal",
            "jMetal, bytes",
            "ADAPTIVE, bytes");
    for (Workload workload : List.of(Workload.ZDT1, Workload.DTLZ2)) {
      measure(table, workload.withEvaluations(amount(workload.evaluations(), 500)));
    }
  }

  private void measure(Table table, Workload workload) {
    int warmUps = amount(10, 0);
    List<Pair> pairs =
        IntStream.rangeClosed(1, warmUps + amount(15, 1))
            .mapToObj(
                seed ->
                    new Pair(
                        cost(Runner.JMETAL, workload, seed), cost(Runner.ADAPTIVE, workload, seed)))
            .toList();
    List<Pair> warm = pairs.subList(warmUps, pairs.size());
    table.add(
        workload.kind().name(),
        fixed(Timing.median(warm, pair -> pair.jmetal.millis), 1),
        fixed(Timing.median(warm, pair -> pair.ours.millis), 1),
        fixed(Timing.median(warm, pair -> pair.jmetal.millis / pair.ours.millis), 2),
        fixed(Timing.median(warm, pair -> pair.jmetal.bytesPerEvaluation), 0),
        fixed(Timing.median(warm, pair -> pair.ours.bytesPerEvaluation), 0));
  }

  private static Cost cost(Runner runner, Workload workload, long seed) {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    double millis = Timing.millis(() -> runner.run(workload, seed));
    double bytes = (double) (threads.getCurrentThreadAllocatedBytes() - before);
    return new Cost(millis, bytes / workload.evaluations());
  }

  private record Cost(double millis, double bytesPerEvaluation) {}

  private record Pair(Cost jmetal, Cost ours) {}
}

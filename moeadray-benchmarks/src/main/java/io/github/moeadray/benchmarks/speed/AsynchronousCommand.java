package io.github.moeadray.benchmarks.speed;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Front;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Termination;
import io.github.moeadray.benchmarks.speed.SimulatedWorkers.Outcome;
import io.github.moeadray.benchmarks.table.Table;
import io.github.moeadray.problems.Problems;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Compares asynchronous runs with batches, on evaluations of 8 to 200 ms. */
@Command(name = "asynchronous", description = "Busy workers and quality, with and without batches.")
public final class AsynchronousCommand extends TimedReport {
  enum Part {
    SIMULATED,
    THREADS,
    SATURATION
  }

  @Option(names = "--parts", split = ",", description = "The tables to print.")
  List<Part> parts = List.of(Part.values());

  @Option(names = "--algorithm", description = "ADAPTIVE or SURROGATE.")
  Algorithm algorithm = Algorithm.ADAPTIVE;

  @Option(names = "--workers", description = "How many evaluate at once.")
  int workers = 32;

  @Option(names = "--evaluations", description = "The budget of each run.")
  int evaluations = 5000;

  @Option(names = "--seeds", description = "Simulated runs per problem and mode.")
  int seeds = 10;

  @Option(names = "--problems", split = ",", description = "Those to simulate.")
  List<String> problems = List.of("ZDT1", "ZDT3", "DTLZ2", "WFG4", "OSY", "WeldedBeam");

  @Override
  protected void print(PrintWriter out) throws IOException {
    if (parts.contains(Part.SIMULATED)) {
      var table =
          new Table(
              out, 12, "Simulated", "Busy, batches", "Busy, asynchronous", "Hypervolume ratio");
      problems.forEach(name -> simulate(table, name));
    }
    if (parts.contains(Part.THREADS)) {
      new Table(out, 12, "On threads", "Busy, batches", "Busy, asynchronous")
          .add("Sleeping", fixed(busyThreads(false), 3), fixed(busyThreads(true), 3));
    }
    if (parts.contains(Part.SATURATION)) {
      saturate(new Table(out, 20, "A free function", "Evaluations per second"));
    }
  }

  private Optimizer.Builder builder(Problem problem, long seed) {
    return Optimizer.builder(problem)
        .algorithm(algorithm)
        .seed(seed)
        .termination(Termination.evaluations(amount(evaluations, 64)));
  }

  private void simulate(Table table, String name) {
    Problem problem = Problems.byName(name);
    List<Outcome> batches = simulate(problem, false);
    List<Outcome> streams = simulate(problem, true);
    Front scale =
        Stream.concat(batches.stream(), streams.stream())
            .map(outcome -> outcome.result().front().toFront())
            .reduce(Front::union)
            .orElseThrow()
            .nonDominated();
    table.add(
        name,
        fixed(batches.stream().mapToDouble(Outcome::busy).average().orElseThrow(), 3),
        fixed(streams.stream().mapToDouble(Outcome::busy).average().orElseThrow(), 3),
        fixed(hypervolume(streams, scale) / hypervolume(batches, scale), 4));
  }

  private List<Outcome> simulate(Problem problem, boolean asynchronous) {
    return IntStream.rangeClosed(1, amount(seeds, 1))
        .mapToObj(s -> SimulatedWorkers.run(problem, builder(problem, s), workers, asynchronous))
        .toList();
  }

  private static double hypervolume(List<Outcome> outcomes, Front scale) {
    double[] reference = new double[scale.names().size()];
    Arrays.fill(reference, 1.1);
    return outcomes.stream()
        .mapToDouble(o -> o.result().front().toFront().normalizedBy(scale).hypervolume(reference))
        .sum();
  }

  private double busyThreads(boolean asynchronous) {
    var nanos = new LongAdder();
    Problem problem =
        Problem.builder("sleeping ZDT1")
            .reals("x", Workload.ZDT1.variables(), 0, 1)
            .minimize("f0")
            .minimize("f1")
            .evaluatedBy(
                (x, out) -> {
                  long start = System.nanoTime();
                  Thread.sleep(Math.round(SimulatedWorkers.millis(x.toArray())));
                  double[] f = new double[2];
                  Workload.ZDT1.evaluate(x.toArray(), f);
                  out.set(0, f[0]);
                  out.set(1, f[1]);
                  nanos.add(System.nanoTime() - start);
                })
            .build();
    Optimizer.Builder builder = builder(problem, 1).threads(workers).batchSize(workers);
    Optimizer optimizer = (asynchronous ? builder.asynchronous() : builder).build();
    double millis = Timing.millis(optimizer::run);
    return nanos.sum() / 1e6 / (workers * millis);
  }

  /** A single run is too short, and its code too cold, to tell a rate. */
  private void saturate(Table table) throws IOException {
    Problem problem = Problems.byName("ZDT1");
    double[][] millis = new double[3][amount(15, 1)];
    for (int run = -amount(10, 0); run < millis[0].length; run++) {
      int kept = Math.max(0, run);
      Optimizer.Builder threaded = builder(problem, 1).asynchronous().threads(workers);
      millis[0][kept] = Timing.millis(threaded.build()::run);
      Path journal = Files.createTempFile("moeadray", ".journal");
      try {
        millis[1][kept] = Timing.millis(threaded.journal(journal).build()::run);
      } finally {
        Files.delete(journal);
      }
      millis[2][kept] =
          Timing.millis(() -> SimulatedWorkers.run(problem, builder(problem, 1), workers, true));
    }
    addRate(table, "Threads", Timing.median(millis[0]));
    addRate(table, "Threads, journal", Timing.median(millis[1]));
    addRate(table, "Ask and tell", Timing.median(millis[2]));
  }

  private void addRate(Table table, String label, double millis) {
    table.add(label, fixed(amount(evaluations, 64) * 1000.0 / millis, 0));
  }
}

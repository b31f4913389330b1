package io.github.moeadray.benchmarks.speed;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Termination;
import io.github.moeadray.benchmarks.table.Table;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures what a second thread gains on functions so cheap that handing them over matters. */
@Command(name = "two-threads", description = "Functions of a few microseconds on 1 and 2 threads.")
public final class TwoThreadsCommand extends TimedReport {
  @Option(names = "--micros", split = ",", description = "The times that the function adds.")
  List<Integer> micros = List.of(0, 3, 7, 15);

  @Option(names = "--runs", description = "Runs in each mode, taken in turn.")
  int runs = 11;

  private record Turn(double one, double two, double oneAsynchronous, double twoAsynchronous) {}

  @Override
  protected void print(PrintWriter out) {
    for (int seed = 0; seed < amount(15, 0); seed++) {
      turn(seed % 3 * 2, seed); // Warms the code up.
    }
    var table =
        new Table(
            out,
            16,
            "Function, us",
            "1 thread, ms",
            "Gain of 2",
            "Asynchronous, gain of 2",
            "Over 1 in batches");
    for (int added : micros) {
      List<Turn> turns =
          IntStream.rangeClosed(1, amount(runs, 1)).mapToObj(seed -> turn(added, seed)).toList();
      table.add(
          Integer.toString(added),
          fixed(Timing.median(turns, Turn::one), 1),
          fixed(Timing.median(turns, turn -> turn.one / turn.two), 2),
          fixed(Timing.median(turns, turn -> turn.oneAsynchronous / turn.twoAsynchronous), 2),
          fixed(Timing.median(turns, turn -> turn.one / turn.twoAsynchronous), 2));
    }
  }

  private Turn turn(int added, long seed) {
    // Fewer evaluations of a dearer function keep the whole command short.
    int evaluations = amount(Math.min(20_000, 150_000 / Math.max(1, added)), 100);
    Supplier<Optimizer.Builder> builder =
        () ->
            Optimizer.builder(busy(added))
                .seed(seed)
                .termination(Termination.evaluations(evaluations));
    return new Turn(
        millis(builder.get()),
        millis(builder.get().threads(2)),
        millis(builder.get().asynchronous().threads(1)),
        millis(builder.get().asynchronous().threads(2)));
  }

  private static double millis(Optimizer.Builder builder) {
    return Timing.millis(() -> builder.build().run().front());
  }

  private static Problem busy(int micros) {
    return Problem.builder("busy ZDT1")
        .reals("x", Workload.ZDT1.variables(), 0, 1)
        .minimize("f0")
        .minimize("f1")
        .evaluatedBy(
            (variables, out) -> {
              double[] f = new double[2];
              Workload.ZDT1.evaluate(variables.toArray(), f);
              out.set(0, f[0]);
              out.set(1, f[1]);
              if (micros > 0) {
                long start = System.nanoTime();
                while (System.nanoTime() - start < 1000L * micros) {
                  Thread.onSpinWait();
                }
              }
            })
        .build();
  }
}

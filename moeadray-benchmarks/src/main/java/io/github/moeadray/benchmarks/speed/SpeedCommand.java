package io.github.moeadray.benchmarks.speed;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs every measurement of time, one after another. */
@Command(
    name = "speed",
    description =
        "All of overhead, pairs, cold, growth, archive, threads, two-threads, constraints and permutations.")
public final class SpeedCommand extends TimedReport {
  @Option(names = "--pagmo", description = "As for overhead.")
  boolean pagmo;

  @Override
  protected void print(PrintWriter out) throws Exception {
    out.printf(
        "%s %s, %s on %s, %d cores%n",
        System.getProperty("java.vm.name"),
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    OverheadCommand overhead = new OverheadCommand();
    overhead.pagmo = pagmo;
    for (TimedReport report :
        List.of(
            overhead,
            new PairsCommand(),
            new ColdCommand(),
            new GrowthCommand(),
            new ArchiveCommand(),
            new ThreadsCommand(),
            new TwoThreadsCommand(),
            new ConstraintsCommand(),
            new PermutationsCommand())) {
      report.smoke = smoke;
      report.print(out);
    }
  }
}

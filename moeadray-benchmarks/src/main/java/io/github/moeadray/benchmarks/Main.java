package io.github.moeadray.benchmarks;

import io.github.moeadray.benchmarks.quality.AblationCommand;
import io.github.moeadray.benchmarks.quality.AnytimeCommand;
import io.github.moeadray.benchmarks.quality.BbobCommand;
import io.github.moeadray.benchmarks.quality.CompromisesCommand;
import io.github.moeadray.benchmarks.quality.CoverageCommand;
import io.github.moeadray.benchmarks.quality.CustomCommand;
import io.github.moeadray.benchmarks.quality.FeasibleCommand;
import io.github.moeadray.benchmarks.quality.FlowShopsCommand;
import io.github.moeadray.benchmarks.quality.LongRunsCommand;
import io.github.moeadray.benchmarks.quality.NoisyCommand;
import io.github.moeadray.benchmarks.quality.Nsga2Command;
import io.github.moeadray.benchmarks.quality.PaperCommand;
import io.github.moeadray.benchmarks.quality.PeersCommand;
import io.github.moeadray.benchmarks.quality.ScoreboardCommand;
import io.github.moeadray.benchmarks.quality.SurrogateCommand;
import io.github.moeadray.benchmarks.quality.UnitsCommand;
import io.github.moeadray.benchmarks.quality.UsersCommand;
import io.github.moeadray.benchmarks.speed.ArchiveCommand;
import io.github.moeadray.benchmarks.speed.AsynchronousCommand;
import io.github.moeadray.benchmarks.speed.CancelCommand;
import io.github.moeadray.benchmarks.speed.ColdCommand;
import io.github.moeadray.benchmarks.speed.ConstraintsCommand;
import io.github.moeadray.benchmarks.speed.GrowthCommand;
import io.github.moeadray.benchmarks.speed.OverheadCommand;
import io.github.moeadray.benchmarks.speed.PairsCommand;
import io.github.moeadray.benchmarks.speed.PermutationsCommand;
import io.github.moeadray.benchmarks.speed.PrechecksCommand;
import io.github.moeadray.benchmarks.speed.SpeedCommand;
import io.github.moeadray.benchmarks.speed.SurrogateTimeCommand;
import io.github.moeadray.benchmarks.speed.ThreadsCommand;
import io.github.moeadray.benchmarks.speed.TwoThreadsCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of every benchmark. */
@Command(
    name = "bench",
    scope = ScopeType.INHERIT,
    showDefaultValues = true,
    subcommands = {
      ScoreboardCommand.class,
      PeersCommand.class,
      CoverageCommand.class,
      CompromisesCommand.class,
      UsersCommand.class,
      FeasibleCommand.class,
      FlowShopsCommand.class,
      BbobCommand.class,
      SurrogateCommand.class,
      AnytimeCommand.class,
      LongRunsCommand.class,
      PaperCommand.class,
      UnitsCommand.class,
      Nsga2Command.class,
      CustomCommand.class,
      NoisyCommand.class,
      AblationCommand.class,
      SpeedCommand.class,
      OverheadCommand.class,
      PairsCommand.class,
      ColdCommand.class,
      GrowthCommand.class,
      ArchiveCommand.class,
      ThreadsCommand.class,
      TwoThreadsCommand.class,
      AsynchronousCommand.class,
      SurrogateTimeCommand.class,
      ConstraintsCommand.class,
      PrechecksCommand.class,
      CancelCommand.class,
      PermutationsCommand.class
    })
public final class Main {
  @Option(names = "--help", usageHelp = true, scope = ScopeType.INHERIT, description = "Show this.")
  boolean help;

  private Main() {}

  /** Returns the parser and runner of the commands. */
  public static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(Main::refuse);
  }

  private static int refuse(Exception error, CommandLine command, CommandLine.ParseResult parsed)
      throws Exception {
    if (error instanceof IllegalArgumentException && error.getCause() == null) {
      command.getErr().println(error.getMessage());
      return CommandLine.ExitCode.USAGE;
    }
    throw error;
  }

  /** Runs the command named by the first argument; without one, lists the commands. */
  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }
}

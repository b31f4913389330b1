package io.github.moeadray.core;

import io.github.moeadray.Command;
import io.github.moeadray.CustomType;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Solution;
import io.github.moeadray.core.plugin.listener.BuiltInListeners;
import io.github.moeadray.core.plugin.operator.BuiltInOperators;
import io.github.moeadray.core.plugin.termination.BuiltInTerminations;
import io.github.moeadray.core.problem.ProblemBuilder;
import io.github.moeadray.core.problem.command.ExternalCommand;
import io.github.moeadray.core.problem.kind.DefinedType;
import io.github.moeadray.core.result.SolutionList;
import io.github.moeadray.core.run.journal.JournalLog;
import io.github.moeadray.spi.Fronts;
import io.github.moeadray.spi.Listeners;
import io.github.moeadray.spi.Operators;
import io.github.moeadray.spi.Provider;
import io.github.moeadray.spi.Terminations;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Connects the API's static factories to the core. */
public final class CoreProvider implements Provider {
  /** Called by the service loader. */
  public CoreProvider() {}

  @Override
  public Problem.Builder problem(String name) {
    return new ProblemBuilder(name);
  }

  @Override
  public <T> CustomType<T> customType(
      Class<T> type,
      CustomType.Sampler<T> sampler,
      CustomType.Printer<T> printer,
      CustomType.Parser<T> parser) {
    return DefinedType.of(type, sampler, printer, parser);
  }

  @Override
  public Command command(String program, String... arguments) {
    return ExternalCommand.of(program, arguments);
  }

  @Override
  public Optimizer.Builder optimizer(Problem problem) {
    return new OptimizerBuilder(problem);
  }

  @Override
  public Optional<Solution> nearest(
      List<Solution> solutions, Map<String, ? extends Number> levels) {
    return solutions.isEmpty()
        ? Optional.empty()
        : new SolutionList(solutions.get(0).problem(), solutions, false).nearestTo(levels);
  }

  @Override
  public Operators operators() {
    return new BuiltInOperators();
  }

  @Override
  public Terminations terminations() {
    return new BuiltInTerminations();
  }

  @Override
  public Listeners listeners() {
    return new BuiltInListeners();
  }

  @Override
  public Fronts fronts() {
    return new BuiltInFronts();
  }

  @Override
  public EvaluationLog readLog(Path journal) {
    return JournalLog.read(journal);
  }
}

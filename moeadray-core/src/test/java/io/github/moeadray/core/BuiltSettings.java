package io.github.moeadray.core;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.run.engine.Settings;
import java.util.function.UnaryOperator;

/** Gives the tests of a single part the settings that a run would give it. */
public final class BuiltSettings {
  private BuiltSettings() {}

  public static Settings of(Problem problem, UnaryOperator<Optimizer.Builder> options) {
    var builder = (OptimizerBuilder) options.apply(Optimizer.builder(problem));
    DefinedProblem defined = DefinedProblem.of(problem);
    return builder.options.settings(defined, new ReuseSources(defined).build(null));
  }
}

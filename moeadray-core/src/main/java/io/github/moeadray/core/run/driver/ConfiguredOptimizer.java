package io.github.moeadray.core.run.driver;

import io.github.moeadray.AskTell;
import io.github.moeadray.BackgroundRun;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Result;
import io.github.moeadray.core.run.engine.Settings;
import io.github.moeadray.core.support.check.Printable;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Optimizer}. */
public record ConfiguredOptimizer(Settings settings, Execution execution) implements Optimizer {
  @Override
  public Result run() {
    return openForDriver().drive(null);
  }

  @Override
  public BackgroundRun start() {
    return ThreadRun.start(openForDriver());
  }

  @Override
  public AskTell askTell() {
    refuseForAskTell("threads", execution.threads());
    refuseForAskTell("executor", execution.executor());
    refuseForAskTell("evaluator", execution.evaluator());
    refuseForAskTell("evaluationTimeout", execution.timeout());
    Run run = Run.open(settings, execution);
    run.expectExit();
    return settings.asynchronous()
        ? AsynchronousAskTell.start(run, settings.batchSize())
        : AskTellRun.start(run);
  }

  @Override
  public String toString() {
    return Printable.of(
        settings.search().algorithm() + " on " + settings.encoding().problem().name());
  }

  private Run openForDriver() {
    if (execution.evaluator() == null) {
      settings.encoding().problem().requireFunctions();
    }
    return Run.open(settings, execution);
  }

  private static void refuseForAskTell(String option, @Nullable Object value) {
    if (value != null) {
      throw new IllegalStateException(
          option + " is set, but with askTell() the caller evaluates; leave it unset or use run()");
    }
  }
}

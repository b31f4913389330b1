package io.github.moeadray.core.plugin.termination;

import io.github.moeadray.Problem;
import io.github.moeadray.Progress;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Printable;
import java.util.List;
import java.util.OptionalDouble;

/** Stops once an objective reaches a value. */
record Target(String objective, double value) implements Termination {
  @Override
  public Termination forRun(Problem problem) {
    Checks.indexOfObjective(problem.objectives(), objective);
    return this;
  }

  @Override
  public boolean isMet(Progress progress) {
    List<Problem.Output> objectives = progress.problem().objectives();
    Problem.Output named = objectives.get(Checks.indexOfObjective(objectives, objective));
    boolean maximized = named.goal() == Problem.Output.Goal.MAXIMIZE;
    OptionalDouble best = progress.bestValue(objective);
    return best.isPresent()
        && (maximized ? best.getAsDouble() >= value : best.getAsDouble() <= value);
  }

  @Override
  public StopReason reason() {
    return StopReason.TARGET;
  }

  @Override
  public String toString() {
    return Printable.of("target(" + objective + ", " + value + ")");
  }
}

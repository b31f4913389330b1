package io.github.moeadray.core.search.walk;

import io.github.moeadray.Problem;
import io.github.moeadray.core.BuiltSettings;
import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Scoring;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.problem.space.Xoshiro;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.portfolio.Routines;
import io.github.moeadray.core.search.portfolio.Step;
import io.github.moeadray.core.support.check.Cancellation;
import java.util.ArrayDeque;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** The terrain of a problem, with an engine that only evaluates what a survey asks. */
final class Ground {
  final Terrain terrain;
  int evaluations;
  private final Encoding encoding;
  private final Scoring scoring;
  private final ToDoubleFunction<double[]> function;

  /** Takes the variables, and the one objective as a function of their numbers. NaN fails. */
  Ground(UnaryOperator<Problem.Builder> variables, ToDoubleFunction<double[]> function) {
    this.function = function;
    Problem problem = variables.apply(Problem.builder("ground")).minimize("f").build();
    var settings = BuiltSettings.of(problem, builder -> builder);
    encoding = settings.encoding();
    scoring = new Scoring(problem);
    var context =
        new SearchContext(
            settings.search(),
            encoding.space(),
            1,
            scoring.constraints(),
            new Xoshiro(1),
            new Archive(1, 10),
            () -> evaluations,
            OptionalLong.empty(),
            trial -> false,
            Cancellation.NEVER);
    var levels = new Levels(encoding.space());
    terrain =
        new Terrain(context, levels, Neighbourhood.of(encoding.space(), levels, context.random()));
  }

  Neighbourhood part() {
    return terrain.parts.get(0);
  }

  /** Surveys the first neighbourhood, and returns whether that gave a model. */
  boolean survey() {
    var steps =
        new ArrayDeque<>(
            List.of(
                new Survey(new Probes(terrain.context, terrain.responses, part(), randomPoint()))
                    .begin()));
    var routines = new Routines(() -> steps.isEmpty() ? Step.END : steps.pop(), () -> 1);
    for (Trial trial = newTrial(); routines.ask(List.of(trial)) > 0; trial = newTrial()) {
      evaluations++;
      routines.tell(List.of(evaluated(trial)));
    }
    return part().model != null;
  }

  Point randomPoint() {
    Trial trial = newTrial();
    do {
      encoding.space().sample(trial, terrain.random);
    } while (evaluated(trial).failed());
    return trial.get();
  }

  /** Returns a changed design, evaluated. */
  Trial changed(Spot from, Change change) {
    Trial trial = newTrial();
    terrain.write(from, change, trial);
    return evaluated(trial);
  }

  private Trial newTrial() {
    return new Trial(encoding.space(), 1);
  }

  private Trial evaluated(Trial trial) {
    trial.clear();
    double value = function.applyAsDouble(encoding.decode(trial).toArray());
    if (!Double.isNaN(value)) {
      scoring.score(new double[] {value}, trial);
    }
    return trial;
  }
}

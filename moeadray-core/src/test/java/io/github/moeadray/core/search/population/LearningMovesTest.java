package io.github.moeadray.core.search.population;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Problem;
import io.github.moeadray.Scalarizer;
import io.github.moeadray.core.BuiltSettings;
import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Scoring;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.problem.space.Xoshiro;
import io.github.moeadray.core.run.engine.Settings;
import io.github.moeadray.core.search.Breeder;
import io.github.moeadray.core.search.Normalization;
import io.github.moeadray.core.search.Scalarizations;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.Weights;
import io.github.moeadray.core.search.learning.LinearLearning;
import io.github.moeadray.core.support.check.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The moves that learn from outcomes, each alone with one objective and the best point so far. */
class LearningMovesTest {
  private final Xoshiro random = new Xoshiro(1);
  private Space space;
  private Scoring scoring;
  private ToDoubleFunction<Trial> objective;
  private Move move;
  private Point best;

  private void prepare(
      Function<Move.Context, Move> factory, Problem.Builder variables, ToDoubleFunction<Trial> f) {
    Problem problem = variables.minimize("f").build();
    Settings settings = BuiltSettings.of(problem, builder -> builder);
    space = settings.encoding().space();
    scoring = new Scoring(problem);
    objective = f;
    var search =
        new SearchContext(
            settings.search(),
            space,
            1,
            scoring.constraints(),
            random,
            new Archive(1, 10),
            () -> 0,
            OptionalLong.empty(),
            trial -> false,
            Cancellation.NEVER);
    move =
        factory.apply(
            new Move.Context(
                search,
                new Breeder(space, random),
                new OneVariableMutation(space, random),
                new LinearLearning(space, scoring.constraints(), random, Cancellation.NEVER)));
    for (int i = 0; i < 10; i++) {
      var trial = new Trial(space, 1);
      space.sample(trial, random);
      evaluate(trial);
    }
  }

  /** Returns whether the trial is the best so far. */
  private boolean evaluate(Trial trial) {
    scoring.score(new double[] {objective.applyAsDouble(trial)}, trial);
    move.learn(trial);
    boolean leads = best == null || trial.objectives[0] < best.objectives[0];
    best = leads ? trial.get() : best;
    return leads;
  }

  private List<Point> children(int count) {
    double[][] weights = Weights.spread(2, 1);
    var directions =
        new ReferenceDirections(weights, 2, new Scalarizations(Scalarizer.weightedSum(), weights));
    var population = new Population(directions, Normalization.identity(1, range -> range), 1, 0);
    List<Point> children = new ArrayList<>();
    while (children.size() < count && move.applies()) {
      population.assign(List.of(), List.of(best));
      var trial = new Trial(space, 1);
      move.make(new MatingPool(population, 0, false), trial);
      space.repair(trial, random);
      move.observe(trial, evaluate(trial) ? 1 : 0);
      children.add(trial.get());
    }
    return children;
  }

  private static Problem.Builder reals(int count) {
    return Problem.builder("moves").reals("x", count, 0, 1);
  }

  private static double distance(Trial trial, double from) {
    return Math.sqrt(Arrays.stream(trial.position).map(u -> (u - from) * (u - from)).sum());
  }

  @Test
  void coordinateStepsFindAScaleFarBelowTheBounds() {
    prepare(CoordinateStepMove::new, reals(3), trial -> distance(trial, 0.3));
    children(600);
    // Steps of the bounds' scale, 200 for each variable, would come within about 0.003.
    assertThat(best.objectives[0]).isLessThan(1e-5);
  }

  @Test
  void screeningBeatsSamplingAndRetiresAtAHundredPoints() {
    prepare(ScreeningMove::new, reals(6), trial -> distance(trial, 0.3));
    assertThat(children(1000)).hasSize(90);
    // This ball is 0.03% of the cube, so 100 random points would reach it one time in thirty.
    assertThat(best.objectives[0]).isLessThan(0.2);
  }

  @Test
  void aLostValueOfAChoiceIsTunedUntilItWins() {
    prepare(
        ChoiceTrialMove::new,
        reals(4).choice("model", List.of("simple", "tuned", "poor")),
        trial -> new double[] {0, distance(trial, 0.8) - 0.1, 1}[trial.choices[0]]);
    assertThat(best.choices).containsExactly(0);
    assertThat(children(10)).noneMatch(child -> child.choices[0] == 0);
    // The winning ball is 0.05% of the cube.
    children(400);
    assertThat(best.choices).containsExactly(1);
  }
}

package io.github.moeadray.core.result.report;

import io.github.moeadray.Problem;
import io.github.moeadray.Solution;
import io.github.moeadray.core.pareto.front.Axes;
import io.github.moeadray.core.pareto.indicator.NormalizedHypervolume;
import io.github.moeadray.core.problem.space.Scoring;
import io.github.moeadray.core.support.text.Sampling;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The convergence curve: one figure for each checkpoint, all on one scale.
 *
 * @param samples behind each figure; 0 if the figures are exact
 */
record Convergence(Measure measure, int samples, List<Reading> readings) {
  private static final int MOST_EXACT_OBJECTIVES = 3;
  private static final int MOST_SAMPLES = 10_000;
  private static final int LEAST_SAMPLES = 2_000;
  private static final int LEAST_CHECKPOINTS = 8;

  /** Samples times points, over all checkpoints: about a second's work. */
  private static final int SAMPLING_BUDGET = 100_000_000;

  enum Measure {
    /** The one objective's best value, in the user's sign. */
    BEST_VALUE,
    /** The dominated share of a box that ends just beyond the front's worst values. */
    SHARE_OF_FRONT_BOX,
    /** The dominated share of a box that ends just beyond any checkpoint's worst values. */
    SHARE_OF_RUN_BOX
  }

  record Reading(long evaluations, double value) {}

  static Convergence of(Problem problem, List<Solution> front, List<Checkpoint> trail) {
    List<Problem.Output> objectives = problem.objectives();
    if (objectives.size() == 1) {
      return bestValues(Scoring.sign(objectives.get(0)), trail);
    }
    Axes axes = Axes.of(problem);
    return hypervolumes(front.stream().map(Solution::objectives).map(axes::flip).toList(), trail);
  }

  static Convergence bestValues(double sign, List<Checkpoint> trail) {
    var readings = new ArrayList<Reading>();
    for (Checkpoint checkpoint : trail) {
      checkpoint.objectives().stream()
          .mapToDouble(point -> point[0])
          .min()
          .ifPresent(least -> readings.add(new Reading(checkpoint.evaluations(), sign * least)));
    }
    return new Convergence(Measure.BEST_VALUE, 0, readings);
  }

  /** Returns the hypervolume of some minimized points over that of a front, in the front's box. */
  static double shareOf(List<double[]> front, List<double[]> points) {
    var box = new ReferenceBox(front, front);
    boolean exact = front.get(0).length <= MOST_EXACT_OBJECTIVES;
    ToDoubleFunction<double[][]> volume =
        sides ->
            exact
                ? NormalizedHypervolume.exact(sides)
                : NormalizedHypervolume.estimate(sides, MOST_SAMPLES);
    return volume.applyAsDouble(box.dominatedSides(points))
        / volume.applyAsDouble(box.dominatedSides(front));
  }

  /** Takes the front minimized, as the checkpoints are. */
  static Convergence hypervolumes(List<double[]> front, List<Checkpoint> trail) {
    int largest =
        trail.stream().mapToInt(checkpoint -> checkpoint.objectives().size()).max().orElse(0);
    if (front.isEmpty() || largest == 0) {
      return new Convergence(Measure.SHARE_OF_FRONT_BOX, 0, List.of());
    }
    List<double[]> all = new ArrayList<>(front);
    trail.forEach(checkpoint -> all.addAll(checkpoint.objectives()));

    // The front's box shows the late gains, but a front with no extent leaves it next to empty.
    var frontBox = new ReferenceBox(all, front);
    boolean telling =
        front.size() > 1 && frontBox.holdsAny(trail.get(trail.size() - 1).objectives());
    ReferenceBox box = telling ? frontBox : new ReferenceBox(all, all);

    boolean exact = front.get(0).length <= MOST_EXACT_OBJECTIVES;
    int samples =
        exact
            ? 0
            : Math.max(
                LEAST_SAMPLES, Math.min(MOST_SAMPLES, SAMPLING_BUDGET / largest / trail.size()));
    List<Checkpoint> measured =
        exact
            ? trail
            : Sampling.evenly(
                trail, Math.max(LEAST_CHECKPOINTS, SAMPLING_BUDGET / largest / samples));
    var readings = new ArrayList<Reading>();
    for (Checkpoint checkpoint : measured) {
      double[][] sides = box.dominatedSides(checkpoint.objectives());
      readings.add(
          new Reading(
              checkpoint.evaluations(),
              exact
                  ? NormalizedHypervolume.exact(sides)
                  : NormalizedHypervolume.estimate(sides, samples)));
    }
    return new Convergence(
        telling ? Measure.SHARE_OF_FRONT_BOX : Measure.SHARE_OF_RUN_BOX, samples, readings);
  }
}

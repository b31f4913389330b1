package io.github.moeadray.core.search.population;

import io.github.moeadray.core.model.smooth.Curvature;
import io.github.moeadray.core.problem.space.Constraints;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.BySlot;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A quasi-Newton descent for one direction: a difference per real variable gives the gradients of
 * all outputs, a {@link LineSearch} follows them, and so on while that pays.
 */
final class GradientWalk {
  // Of the last step: short enough to be a slope, long enough to rise above rounding.
  private static final double DIFFERENCE = 1e-4;
  // In normalized objectives. Less is left to the cheaper moves, and to a later walk.
  private static final double LEAST_GAIN = 1e-3;

  // Steps that only near a constraint gain little, and yet finish the job.
  private static final int MOST_SLOW_STEPS = 4;

  private final int[] reals;
  private final Constraints constraints;
  private final Population population;
  private final double[] direction;
  private final Curvature curvature;
  private final BySlot<Integer> differences = new BySlot<>();

  private Point point;
  private double[][] gradients;
  private double @Nullable [][] lastGradients;
  private double[] lastStep;
  private double[] multipliers;
  private double length;
  private int probed;
  private int pending;
  private @Nullable LineSearch line;
  private double @Nullable [] next;
  private double stepGain;
  private int slowSteps;
  private boolean ended;

  GradientWalk(
      MatingPool pool,
      double[] direction,
      int[] reals,
      Constraints constraints,
      Curvature curvature,
      double length) {
    this.reals = reals;
    this.constraints = constraints;
    this.curvature = curvature;
    this.length = length;
    population = pool.population();
    this.direction = direction;
    point = pool.parent();
    gradients = new double[direction.length + constraints.count()][reals.length];
    lastStep = new double[0];
    multipliers = new double[gradients.length];
    Arrays.fill(multipliers, 0, direction.length, 1.0 / direction.length);
  }

  boolean hasEnded() {
    return ended;
  }

  /** Returns what the last line search gained, in ranges of the front. */
  double stepGain() {
    return stepGain;
  }

  boolean isFeasible() {
    return point.feasible() || constraints.count() == 0;
  }

  boolean hasMoved() {
    return lastGradients != null;
  }

  /** Returns whether what it learnt applies to a walk over these variables and constraints. */
  boolean isLike(int[] variables, Constraints limits) {
    return Arrays.equals(reals, variables) && constraints.count() == limits.count();
  }

  Curvature curvature() {
    return curvature;
  }

  boolean isReady() {

    return probed < reals.length || next != null;
  }

  /** Writes a difference and returns null, or a step and returns where it is from. */
  @Nullable Point write(Trial trial) {

    trial.copy(point);
    if (next == null) {
      double from = point.position[reals[probed]];
      double offset = Math.max(DIFFERENCE * length / Math.sqrt(reals.length), 64 * Math.ulp(from));
      trial.position[reals[probed]] = from + offset <= 1 ? from + offset : from - offset;
      differences.put(trial.slot, probed++);
      pending++;
      return null;
    }
    for (int k = 0; k < reals.length; k++) {
      trial.position[reals[k]] = next[k];
    }
    next = null;

    return point;
  }

  /** Takes an outcome; returns whether this one ended a line search. */
  boolean observe(Trial trial) {

    if (line == null) {
      pending--;
      measure(Objects.requireNonNull(differences.remove(trial.slot)), trial);
      return ended;
    }
    next =
        line.observe(trial.failed() ? null : trial.get(), movable(trial.position))
            ? line.next()
            : null;
    if (next == null) {
      advance(line);
    }
    return next == null;
  }

  private void measure(int k, Trial trial) {
    double offset = trial.position[reals[k]] - point.position[reals[k]];
    for (int row = 0; !trial.failed() && row < gradients.length; row++) {
      int c = row - direction.length;
      double change =
          c < 0
              ? trial.objectives[row] - point.objectives[row]
              : constraints.value(trial, c) - constraints.value(point, c);
      gradients[row][k] = change / offset;
    }
    if (probed == reals.length && pending == 0) {
      if (lastGradients != null) {
        curvature.add(lastStep, lastGradients, gradients);
      }
      line =
          new LineSearch(
              point,
              movable(point.position),
              gradients,
              curvature,
              multipliers,
              length,
              direction,
              population.normalization(),
              constraints);
      next = line.next();
      ended = next == null;
    }
  }

  private void advance(LineSearch done) {

    stepGain = done.gain();
    slowSteps = stepGain > LEAST_GAIN ? 0 : slowSteps + 1;
    ended =
        done.best() == point
            || slowSteps
                >= (done.best().feasible() || constraints.count() == 0 ? 1 : MOST_SLOW_STEPS);
    if (!ended) {
      lastStep = Vectors.minus(movable(done.best().position), movable(point.position));
      length = 2 * Math.sqrt(Vectors.dot(lastStep, lastStep));
      point = done.best();
      multipliers = done.multipliers();
      lastGradients = gradients;
      gradients = new double[gradients.length][reals.length];
      probed = 0;
      line = null;
    }
  }

  private double[] movable(double[] position) {
    double[] x = new double[reals.length];
    for (int k = 0; k < x.length; k++) {
      x[k] = position[reals[k]];
    }
    return x;
  }
}

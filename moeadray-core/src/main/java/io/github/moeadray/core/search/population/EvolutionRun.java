package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.BySlot;
import io.github.moeadray.core.search.Normalization;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * One run of an {@link EvolutionStrategy} from a member, with steps long enough to leave its basin.
 * It minimizes a weighted sum, since the kink of an achievement function would shrink the steps
 * before their time.
 */
final class EvolutionRun {
  // Of the range: wider than most ripples, yet still near the member.
  private static final double FIRST_STEP_SIZE = 0.12;
  private static final double LAST_STEP_SIZE = FIRST_STEP_SIZE / 50;
  // In ranges of the front. A generation that differs less has settled in one basin.
  private static final double LEAST_SPREAD = 0.005;
  // On pure noise the steps never shrink.
  private static final int MOST_EVALUATIONS_PER_VARIABLE = 200;
  // An end of the front still counts the other objectives a little.
  private static final double LEAST_SHARE = 0.02;

  private record Sample(double[] step, double violation, double value) {}

  private final int[] numbers;
  private final Point origin;
  private final Population population;
  private final Normalization normalization;
  private final double[] weights;
  private final EvolutionStrategy strategy;
  private final BySlot<double[]> steps = new BySlot<>();
  private final List<Sample> generation = new ArrayList<>();
  private int asked;
  private long evaluations;

  /** Starts at the pool's parent, and moves only these of its numbers. */
  EvolutionRun(MatingPool pool, double[] direction, int[] numbers) {
    this.numbers = numbers;
    origin = pool.parent();
    population = pool.population();
    normalization = population.normalization();
    weights =
        WeightTransformation.toSimplex(
            Arrays.stream(direction).map(share -> 1 / Math.max(LEAST_SHARE, share)).toArray());
    double[] mean = Arrays.stream(numbers).mapToDouble(i -> origin.position[i]).toArray();
    strategy = new EvolutionStrategy(mean, FIRST_STEP_SIZE);
  }

  boolean isReady() {
    return asked < EvolutionStrategy.GENERATION;
  }

  /** Writes a sample, and returns the member that the run started from. */
  Point write(Trial trial, RandomGenerator random) {
    double[] step = strategy.drawStep(random);
    trial.copy(origin);
    for (int k = 0; k < numbers.length; k++) {
      trial.position[numbers[k]] = strategy.reached(step, k);
    }
    steps.put(trial.slot, step);
    asked++;
    return origin;
  }

  /** Takes an outcome; returns whether the run goes on. */
  boolean observe(Trial trial) {
    double[] step = Objects.requireNonNull(steps.remove(trial.slot));
    generation.add(
        trial.failed()
            ? new Sample(step, Double.POSITIVE_INFINITY, 0)
            : new Sample(
                step,
                population.counted(trial.violation()),
                normalization.weightedSum(weights, trial.objectives)));
    evaluations++;
    if (generation.size() < EvolutionStrategy.GENERATION) {
      return true;
    }
    generation.sort(
        Comparator.comparingDouble(Sample::violation).thenComparingDouble(Sample::value));
    strategy.update(generation.stream().map(Sample::step).toList());
    double spread = generation.get(generation.size() / 2).value - generation.get(0).value;
    generation.clear();
    asked = 0;
    return Math.abs(spread) >= LEAST_SPREAD
        && strategy.stepSize() >= LAST_STEP_SIZE
        && evaluations < (long) MOST_EVALUATIONS_PER_VARIABLE * numbers.length;
  }
}

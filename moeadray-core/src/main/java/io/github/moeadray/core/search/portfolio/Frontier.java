package io.github.moeadray.core.search.portfolio;

import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.Normalization;
import io.github.moeadray.core.search.Weights;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * The one measure of progress by which a portfolio judges its searches.
 *
 * <p>It keeps the best point, or <i>leader</i>, for each of some fixed weights of the objectives. A
 * candidate's gain is by how much it improves on the leaders on average, in ranges of the front:
 * the change in the R2 indicator (Hansen and Jaszkiewicz, 1998). What one search has found, another
 * thus earns nothing for finding again. Until something is feasible, the gain is the share of the
 * least violation that a candidate removes.
 */
public final class Frontier {
  // Enough to see a gap of a few percent of the front, at a small part of a candidate's cost.
  private static final int WEIGHTS_PER_OBJECTIVE = 16;
  private static final int MOST_WEIGHTS = 100;

  // Lets a gain in any objective count, also where another one decides the maximum.
  private static final double AUGMENTATION = 0.02;

  // The scale is measured anew each time that the run has grown by one part in so many.
  private static final int REFIT_PARTS = 16;

  private final Archive archive;
  private final Supplier<List<Point>> population;
  // By objective and then by leader, so that the inner loops run over all leaders.
  private final double[][] weights;
  private final double[] values;
  private final double[] offered;
  private final double[] normalized;
  private Point[] leaders = {};
  private double[] gains = {};
  private Normalization normalization;
  private long nextRefit;

  Frontier(Archive archive, int objectives, Supplier<List<Point>> population) {
    this.archive = archive;
    this.population = population;
    int count = objectives == 1 ? 1 : Math.min(MOST_WEIGHTS, WEIGHTS_PER_OBJECTIVE * objectives);
    double[][] spread = Weights.spread(count, objectives);
    weights = new double[objectives][count];
    for (int k = 0; k < count; k++) {
      for (int j = 0; j < objectives; j++) {
        weights[j][k] = spread[k][j];
      }
    }
    values = new double[count];
    offered = new double[count];
    normalized = new double[objectives];
    normalization = Normalization.identity(objectives, range -> range);
  }

  /** Returns the scale of the front, or of the population while nothing is feasible. */
  public Normalization normalization() {
    return normalization;
  }

  /** Returns whether a feasible design is known. */
  public boolean isFeasible() {
    return leaders[0].feasible();
  }

  /** Draws a leader: a point of the front, or the least violating one while there is none. */
  public Point drawLeader(RandomGenerator random) {
    return leaders[random.nextInt(leaders.length)];
  }

  /** Returns the leader whose objectives make a function least. */
  public Point best(ToDoubleFunction<double[]> function) {
    Point best = leaders[0];
    double least = function.applyAsDouble(best.objectives);
    for (int k = 1; k < leaders.length; k++) {
      double value = function.applyAsDouble(leaders[k].objectives);
      if (Double.compare(value, least) < 0) {
        best = leaders[k];
        least = value;
      }
    }
    return best;
  }

  /**
   * Returns the least value of a function among the feasible leaders; infinity if there is none.
   */
  public double least(ToDoubleFunction<double[]> function) {
    return isFeasible()
        ? function.applyAsDouble(best(function).objectives)
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the gain of a trial that is being told. */
  public double gainOf(Trial trial) {
    return gains[trial.slot];
  }

  void start(List<Point> known) {
    leaders = new Point[values.length];
    Arrays.fill(leaders, Collections.min(known, Comparator.comparingDouble(p -> p.violation)));
    refit(known);
  }

  /** Keeps the scale up to date. It comes before the gains of a group of outcomes. */
  void rescale(long evaluations) {
    if (evaluations >= nextRefit) {
      nextRefit = evaluations + 1 + evaluations / REFIT_PARTS;
      refit(List.of(leaders.clone()));
      return;
    }
    Normalization moved = normalization.follow(archive);
    if (moved != normalization) {
      normalization = moved;
      rescore();
    }
  }

  /** Takes an outcome, and returns its gain: from 0 to 1. */
  double take(Trial trial) {
    if (trial.slot >= gains.length) {
      gains = Arrays.copyOf(gains, 2 * trial.slot + 1);
    }
    gains[trial.slot] = gain(trial);
    return gains[trial.slot];
  }

  private double gain(Trial trial) {
    if (trial.violation() == 0 && isFeasible()) {
      return Math.min(1, offer(trial.objectives, trial));
    }
    double gain = 1 - trial.violation() / leaders[0].violation;
    if (!(gain > 0)) {
      return 0;
    }
    Arrays.fill(leaders, trial.get());
    rescore();
    return gain;
  }

  private void refit(List<Point> known) {
    normalization = normalization.fit(population.get().toArray(Point[]::new), 0, archive);
    rescore();
    for (Point point : known) {
      if (point.feasible()) {
        offer(point.objectives, () -> point);
      }
    }
  }

  private void rescore() {
    for (int k = 0; k < leaders.length; k++) {
      normalization.normalize(leaders[k].objectives, normalized);
      double most = 0;
      for (int j = 0; j < normalized.length; j++) {
        most = Math.max(most, weights[j][k] * normalized[j]);
      }
      values[k] = most + AUGMENTATION * Vectors.sum(normalized);
    }
  }

  private double offer(double[] objectives, Supplier<Point> point) {
    normalization.normalize(objectives, normalized);
    Arrays.fill(offered, 0);
    for (int j = 0; j < normalized.length; j++) {
      double[] weight = weights[j];
      double share = normalized[j];
      for (int k = 0; k < offered.length; k++) {
        offered[k] = Math.max(offered[k], weight[k] * share);
      }
    }
    double augmentation = AUGMENTATION * Vectors.sum(normalized);
    double gain = 0;
    for (int k = 0; k < offered.length; k++) {
      double value = offered[k] + augmentation;
      if (value < values[k]) {
        gain += values[k] - value;
        values[k] = value;
        leaders[k] = point.get();
      }
    }
    return gain / offered.length;
  }
}

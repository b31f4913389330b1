package io.github.moeadray.core.search.population;

import io.github.moeadray.core.model.smooth.RadialBasis;
import io.github.moeadray.core.pareto.index.NonDominated;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Spends the first evaluations with care: it draws several candidates, predicts their objectives by
 * {@link RadialBasis} interpolation, and gives the one that would lead the front by most. The cost
 * grows with the evaluations, so it soon retires. {@code SURROGATE} does the same far better, in a
 * thousand times the time.
 */
final class ScreeningMove implements Move {
  // Up to here it costs about a millisecond in all.
  private static final int MOST_POINTS = 100;
  private static final int MOST_VARIABLES = 50;
  private static final int DRAWS_TIMES_VARIABLES = 160;
  private static final int FEWEST_DRAWS = 4;
  // Above what any move earns, since its children are the best of several.
  private static final double STANDING_CREDIT = 10;
  // Steps in shares of the range: shorter ones teach the model nothing new.
  private static final double SHORTEST = 0.1;
  private static final double LONGEST = 1;
  // Values are squeezed toward this many times the median's distance from the best.
  private static final double CEILING = 3;

  // Of the cube's diagonal: wide, so that a trend carries beyond the points.
  private static final double WIDTH = 0.7;

  private final Move.Context context;
  private final boolean suits;
  private final RadialBasis basis;
  private final List<Point> known = new ArrayList<>();
  private final List<double[]> front = new ArrayList<>();
  private final List<Point> parents = new ArrayList<>();
  private final double[][] weights;

  ScreeningMove(Move.Context context) {
    this.context = context;
    Space space = context.space();
    suits =
        !context.search().constrained()
            && !space.isStructured()
            && space.choiceCount() == 0
            && space.dimensions() > 0
            && space.dimensions() <= MOST_VARIABLES;
    basis = new RadialBasis(WIDTH * Math.sqrt(space.dimensions()));
    weights = new double[context.search().objectiveCount()][];
  }

  @Override
  public boolean applies() {
    // Failures and measurements add no point, so the evaluations are limited too.
    return suits
        && known.size() < MOST_POINTS
        && context.search().evaluations().getAsLong() < 2 * MOST_POINTS;
  }

  @Override
  public boolean isReady() {
    return front.size() < MOST_POINTS;
  }

  @Override
  public double standingCredit() {
    return STANDING_CREDIT;
  }

  @Override
  public void learn(Supplier<Point> evaluated) {
    if (applies()) {
      known.add(evaluated.get());
      basis.add(evaluated.get().position);
      front.clear();
    }
  }

  @Override
  public Point make(MatingPool pool, Trial trial) {
    if (front.isEmpty()) {
      fit();
    }
    RandomGenerator random = context.random();
    double bestLead = Double.NEGATIVE_INFINITY;
    double[] bestPrediction = new double[weights.length];
    Point bestParent = pool.parent();
    trial.copy(bestParent);
    for (int draw = Math.max(FEWEST_DRAWS, DRAWS_TIMES_VARIABLES / trial.position.length);
        draw > 0;
        draw--) {
      Point parent = parents.get(random.nextInt(parents.size()));
      double[] x = parent.position.clone();
      double length = SHORTEST + (LONGEST - SHORTEST) * random.nextDouble() * random.nextDouble();
      double chance = random.nextDouble();
      int always = random.nextInt(x.length);
      for (int i = 0; i < x.length; i++) {
        x[i] +=
            i == always || random.nextDouble() < chance
                ? length * (2 * random.nextDouble() - 1)
                : 0;
      }
      context.space().repair(x, random);
      double[] terms = basis.basis(x);
      double[] prediction = new double[weights.length];
      Arrays.setAll(prediction, j -> 1 + Vectors.dot(weights[j], terms));
      double lead = lead(prediction);
      if (lead > bestLead && !Arrays.equals(x, parent.position)) {
        bestLead = lead;
        bestPrediction = prediction;
        bestParent = parent;
        System.arraycopy(x, 0, trial.position, 0, x.length);
      }
    }
    // The rest of the batch then looks elsewhere.
    front.add(bestPrediction);
    return bestParent;
  }

  /** Returns by how much every point of the front is beaten in some objective: maximin fitness. */
  private double lead(double[] prediction) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] rival : front) {
      double most = Double.NEGATIVE_INFINITY;
      for (int j = 0; j < rival.length; j++) {
        most = Math.max(most, rival[j] - prediction[j]);
      }
      least = Math.min(least, most);
    }
    return least;
  }

  private void fit() {
    double[][] scaled = new double[known.size()][weights.length];
    for (int j = 0; j < weights.length; j++) {
      int objective = j;
      double[] sorted =
          known.stream().mapToDouble(point -> point.objectives[objective] / 2).sorted().toArray();
      double median =
          sorted[sorted.length / 2] > sorted[0]
              ? sorted[sorted.length / 2]
              : sorted[sorted.length - 1];
      double[] values = new double[sorted.length];
      for (int k = 0; k < values.length; k++) {
        double excess = known.get(k).objectives[j] / 2 - sorted[0];
        scaled[k][j] = excess > 0 ? 1 / ((median - sorted[0]) / excess + 1 / CEILING) : 0;
        values[k] = scaled[k][j] - 1;
      }
      weights[j] = basis.weights(values);
    }
    parents.clear();
    for (int k : NonDominated.indexes(scaled)) {
      front.add(scaled[k]);
      parents.add(known.get(k));
    }
  }
}

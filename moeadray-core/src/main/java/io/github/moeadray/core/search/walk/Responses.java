package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.problem.space.Constraints;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Scoring;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;

/** A design's minimized objectives and then its constraints' values, as one vector. */
final class Responses {
  // How far one change moves a typical size at least: it follows the median within some hundreds.
  private static final double LEAST_PACE = 0.02;
  private static final int RECENT = 256;

  final int objectives;
  final int count;

  /** By output, the difference that may be a model's rounding error. */
  final double[] tolerances;

  /** The outputs of recent designs, by their hashes. */
  final Memo byDesign;

  /** What each change did to the outputs when it was last tried, by its key. */
  final Memo byChange;

  /** Whether infeasible designs may lack objectives, so that a walk cannot pass through them. */
  boolean skipsObjectives;

  private final Constraints constraints;
  private final double[][] recent = new double[RECENT][];
  private int next;
  private final double[] typical;
  private final long[] changes;

  Responses(SearchContext context) {
    constraints = context.constraints();
    objectives = context.objectiveCount();
    count = objectives + constraints.count();
    tolerances = new double[count];
    byDesign = new Memo(count);
    byChange = new Memo(count);
    typical = new double[count];
    changes = new long[count];
  }

  /** An objective that was left unset is NaN, so that no move to it passes and no model fits it. */
  double[] of(Point point) {
    double[] y = Arrays.copyOf(point.objectives, count);
    for (int j = 0; j < objectives; j++) {
      if (y[j] == Scoring.UNSET_OBJECTIVE) {
        y[j] = Double.NaN;
        skipsObjectives = true;
      }
    }
    for (int o = objectives; o < count; o++) {
      y[o] = constraints.value(point, o - objectives);
    }
    return y;
  }

  /** Takes what a move did. */
  void learn(double[] effects) {
    recent[next] = effects;
    next = (next + 1) % RECENT;
    for (int o = 0; o < count; o++) {
      double size = Math.abs(effects[o]);
      if (size > tolerances[o] && size < Double.POSITIVE_INFINITY) {
        double factor = 1 + Math.max(LEAST_PACE, 1.0 / (double) ++changes[o]);
        typical[o] =
            typical[o] == 0 ? size : size > typical[o] ? typical[o] * factor : typical[o] / factor;
      }
    }
  }

  /** Returns the median size of the changes in an output; 1 before the first. */
  double typical(int output) {
    return typical[output] > 0 ? typical[output] : 1;
  }

  /** Returns the lower quartile of what recent moves did to a weighted sum of the objectives. */
  double smallEffect(double[] weights) {
    double rounding = Vectors.dot(weights, tolerances);
    double[] sizes =
        Stream.of(recent)
            .filter(Objects::nonNull)
            .mapToDouble(effects -> Math.abs(Vectors.dot(weights, effects)))
            .filter(size -> size > rounding)
            .sorted()
            .toArray();
    return sizes.length == 0 ? 0 : sizes[sizes.length / 4];
  }

  /** Returns the sum of the constraints' excesses, each in typical changes. */
  double violation(double[] y) {
    double sum = 0;
    for (int o = objectives; o < count; o++) {
      double excess = Math.abs(y[o] - nearestFeasible(o, y[o]));
      sum += excess > tolerances[o] ? excess / typical(o) : 0;
    }
    return sum;
  }

  double nearestFeasible(int output, double value) {
    double lower = constraints.lower(output - objectives);
    double upper = constraints.upper(output - objectives);
    return value < lower ? lower : value > upper ? upper : value;
  }
}

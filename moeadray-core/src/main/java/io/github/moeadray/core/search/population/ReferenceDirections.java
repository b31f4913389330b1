package io.github.moeadray.core.search.population;

import io.github.moeadray.core.search.Neighbourhoods;
import io.github.moeadray.core.search.Scalarizations;
import java.util.Arrays;

/** The subproblems: a direction in normalized objective space and a neighbourhood for each. */
final class ReferenceDirections {
  private final Scalarizations functions;
  private final int[][] neighbourhoods;
  private final int objectives;
  private final double[] unitVectors;
  private final int landmarkStride;

  /** The functions are the scalarizer's for these directions, in the same order. */
  ReferenceDirections(double[][] directions, int neighbourhoodSize, Scalarizations functions) {
    this.functions = functions;
    neighbourhoods = Neighbourhoods.of(directions, neighbourhoodSize);
    objectives = directions[0].length;
    unitVectors = new double[directions.length * objectives];
    for (int i = 0; i < directions.length; i++) {
      double squares = 0;
      for (double share : directions[i]) {
        squares += share * share;
      }
      for (int j = 0; j < objectives; j++) {
        unitVectors[i * objectives + j] = directions[i][j] / Math.sqrt(squares);
      }
    }
    landmarkStride = (int) Math.sqrt(directions.length);
  }

  int count() {
    return neighbourhoods.length;
  }

  /** Returns the subproblem itself, then the nearest others. */
  int[] neighbourhood(int subproblem) {
    return neighbourhoods[subproblem];
  }

  /** Returns a new array of a direction, of length 1. */
  double[] direction(int subproblem) {
    return Arrays.copyOfRange(unitVectors, subproblem * objectives, (subproblem + 1) * objectives);
  }

  double value(int subproblem, double[] normalized) {
    return functions.value(subproblem, normalized);
  }

  /**
   * Returns the direction at the least angle to a point, or one close to it: it climbs through the
   * neighbourhoods from the best of a guess and a few landmarks. Ties keep the guess.
   */
  int nearest(double[] normalized, int guess) {
    int best = guess;
    double most = projection(guess, normalized);
    for (int i = 0; i < neighbourhoods.length; i += landmarkStride) {
      double projection = projection(i, normalized);
      if (projection > most) {
        most = projection;
        best = i;
      }
    }
    int reach = Math.min(neighbourhoods[0].length, 2 * objectives + 3);
    for (int from = -1; from != best; ) {
      from = best;
      int[] around = neighbourhoods[from];
      for (int k = 1; k < reach; k++) {
        double projection = projection(around[k], normalized);
        if (projection > most) {
          most = projection;
          best = around[k];
        }
      }
    }
    return best;
  }

  private double projection(int subproblem, double[] normalized) {
    if (objectives == 3) {
      // Written out, since for so few terms the loop costs more than the arithmetic.
      int at = 3 * subproblem;
      return unitVectors[at] * normalized[0]
          + unitVectors[at + 1] * normalized[1]
          + unitVectors[at + 2] * normalized[2];
    }
    double sum = 0;
    for (int j = 0; j < objectives; j++) {
      sum += unitVectors[subproblem * objectives + j] * normalized[j];
    }
    return sum;
  }
}

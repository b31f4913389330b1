package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A subproblem's member and its possible mates: its neighbours if local, or else all others. */
public record MatingPool(Population population, int subproblem, boolean local) {
  // A converged neighbourhood may hold one point only, so the tries are bounded.
  private static final int DRAWS = 4;

  Point parent() {
    return population.members[subproblem];
  }

  int size() {
    return (local
            ? population.directions.neighbourhood(subproblem).length
            : population.members.length)
        - 1;
  }

  Point mate(int index) {
    if (local) {
      return population.members[population.directions.neighbourhood(subproblem)[index + 1]];
    }
    return population.members[index < subproblem ? index : index + 1];
  }

  /** Draws one of the nearest members that differ from the parent; the parent if there is none. */
  Point drawAdjacent(RandomGenerator random) {
    int[] nearest = population.directions.neighbourhood(subproblem);
    int first =
        1
            + random.nextInt(
                Math.min(nearest.length - 1, Math.max(1, 2 * (parent().objectives.length - 1))));
    for (int k = first; k < nearest.length; k++) {
      if (population.members[nearest[k]] != parent()) {
        return population.members[nearest[k]];
      }
    }
    return parent();
  }

  /**
   * Draws a direction between the subproblem's and a near one's, which no member has taken yet. At
   * an end of the front it may have a share of 0 instead, for the objective to push as far as it
   * goes.
   */
  double[] drawDirection(RandomGenerator random) {
    int objective = random.nextInt(parent().objectives.length);
    if (population.extreme(objective) == subproblem) {
      return IntStream.range(0, parent().objectives.length)
          .mapToDouble(j -> j == objective ? 0 : 1)
          .toArray();
    }
    double[] direction = population.directions.direction(subproblem);
    int[] nearest = population.directions.neighbourhood(subproblem);
    double[] other =
        population.directions.direction(
            nearest[1 + random.nextInt(Math.min(nearest.length - 1, 2 * direction.length - 1))]);
    Vectors.add(direction, random.nextDouble() / 2, Vectors.minus(other, direction));
    return Arrays.stream(direction).map(share -> Math.max(Double.MIN_NORMAL, share)).toArray();
  }

  /** Draws a mate that is neither the parent nor the other point, looking farther if it must. */
  Point drawBesides(Point other, RandomGenerator random) {
    Point parent = parent();
    Point mate = parent;
    for (int draw = 0; draw < 2 * DRAWS && (mate == parent || mate == other); draw++) {
      mate =
          draw < DRAWS
              ? mate(random.nextInt(size()))
              : population.members[random.nextInt(population.members.length)];
    }
    return mate;
  }
}

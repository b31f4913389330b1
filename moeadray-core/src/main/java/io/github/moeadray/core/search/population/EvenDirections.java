package io.github.moeadray.core.search.population;

import io.github.moeadray.core.pareto.selection.FrontSelection;
import io.github.moeadray.core.problem.space.Xoshiro;
import io.github.moeadray.core.search.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Directions that cover all trade-offs. Up to three objectives they are a lattice. With more, a
 * lattice of a population's size lies almost wholly on the boundary, so they are the axes and a
 * well-spread subset of a sample of the sphere.
 */
final class EvenDirections {
  private static final int MOST_LATTICE_OBJECTIVES = 3;
  // Enough to choose directions that do not crowd each other.
  private static final int SAMPLES_PER_DIRECTION = 2;
  // Toward the centre, since the directions through the archive see to the rim. Tuned on DTLZ2.
  private static final double INWARD = 0.3;

  private EvenDirections() {}

  static boolean isMany(int objectives) {
    return objectives > MOST_LATTICE_OBJECTIVES;
  }

  /** Returns how many of the first directions come from the sphere. */
  static int innerCount(int count, int objectives) {
    return isMany(objectives) ? Math.max(0, count - objectives) : 0;
  }

  static List<double[]> of(int count, int objectives) {
    int inner = innerCount(count, objectives);
    double[][] samples = onSphere(SAMPLES_PER_DIRECTION * inner, objectives);
    List<double[]> directions = new ArrayList<>();
    for (int pick : FrontSelection.indexes(samples, inner)) {
      double[] direction = WeightTransformation.toSimplex(samples[pick]);
      Arrays.setAll(direction, j -> (1 - INWARD) * direction[j] + INWARD / objectives);
      directions.add(direction);
    }
    directions.addAll(Arrays.asList(Weights.spread(count - inner, objectives)));
    return directions;
  }

  /** Returns the same uniform sample of the unit sphere's positive part on every call. */
  private static double[][] onSphere(int count, int objectives) {
    var random = new Xoshiro(objectives);
    double[][] samples = new double[count][objectives];
    for (double[] sample : samples) {
      double squares = 0;
      for (int j = 0; j < objectives; j++) {
        // The Box-Muller transform, within one quadrant.
        sample[j] =
            Math.sqrt(-StrictMath.log1p(-random.nextDouble()))
                * StrictMath.cos(random.nextDouble() * Math.PI / 2);
        squares += sample[j] * sample[j];
      }
      double length = Math.sqrt(squares);
      Arrays.setAll(sample, j -> sample[j] / length);
    }
    return samples;
  }
}

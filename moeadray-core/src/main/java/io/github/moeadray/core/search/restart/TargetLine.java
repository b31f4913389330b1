package io.github.moeadray.core.search.restart;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.search.Normalization;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A line across the front, parallel to the diagonal of the normalized objectives, and a penalty for
 * missing it. A search that sees the penalty stays near the line even where all that it finds there
 * is dominated at first, which no search of the plain objectives does.
 *
 * <p>The penalty is a square. With the distance itself, as in PBI, a gain in one objective alone
 * would count as a loss, and no change of a single variable could succeed.
 *
 * @param place where the line meets the plane in which the normalized objectives sum to 0
 * @param stiffness the penalty for a miss by one range of the front
 * @param origin a design to set out from; null to begin with a sample of the whole space
 */
record TargetLine(Normalization scale, double[] place, double stiffness, @Nullable Point origin) {
  /** Returns the place of the parallel line through some normalized objectives. */
  static double[] placeOf(double[] normalized) {
    double mean = Vectors.sum(normalized) / normalized.length;
    return Arrays.stream(normalized).map(share -> share - mean).toArray();
  }

  /** Returns the normalized objectives, each with the penalty added. */
  double[] penalized(double[] objectives) {
    double[] seen = scale.normalized(objectives);
    double mean = Vectors.sum(seen) / seen.length;
    double squares = 0;
    for (int j = 0; j < seen.length; j++) {
      double miss = seen[j] - mean - place[j];
      squares += miss * miss;
    }
    // Far behind the front the square would swamp the objectives, and leave a narrow valley.
    double penalty = stiffness * squares / Math.max(1, mean);
    for (int j = 0; j < seen.length; j++) {
      seen[j] += penalty;
    }
    return seen;
  }
}

package io.github.moeadray.core.pareto.selection;

import java.util.Arrays;

/**
 * Frees objective vectors of their units, in a way that outliers do not distort. Scaling by the
 * worst value would let one dominance-resistant point squeeze all others into a corner. So the map
 * has three rising pieces: in proportion near the best value, shortened along a long tail, and
 * squeezed past the {@link NadirEstimate}.
 */
final class RobustNormalization {
  /** The reference point, in ranges from the ideal to the nadir; past 1, so that the ends count. */
  private static final double REFERENCE = 1.1;

  /** Values up to this many bulks are scaled in proportion, whatever lies beyond. */
  private static final double TAIL_START = 2;

  /**
   * What lies between there and the nadir may be a true tail of the front or strays. It is
   * shortened to at most this many bulks, at which neither mistake costs much.
   */
  private static final double LONGEST_TAIL = 20;

  /** With two objectives strays do not shift the other picks, so only precision sets a limit. */
  private static final double LONGEST_PLANE_TAIL = 1e4;

  /** Outliers are squeezed into this many ranges past the nadir, short of the reference point. */
  private static final double OUTLIER_ROOM = 0.09;

  private RobustNormalization() {}

  /** Scales one or more vectors, leaving out the objectives that are constant. */
  static NormalizedPoints normalize(Columns vectors) {
    double[][] columns = new double[vectors.values().length][];
    int[] objectives = new int[columns.length];
    int varying = 0;
    for (int j = 0; j < columns.length; j++) {
      columns[varying] = new double[vectors.size()];
      if (fillWithOffsets(columns[varying], vectors.values()[j])) {
        objectives[varying++] = j;
      }
    }
    columns = Arrays.copyOf(columns, varying);
    NadirEstimate[] estimates = NadirEstimate.of(columns);
    double[] sums = new double[vectors.size()];
    for (int j = 0; j < varying; j++) {
      scale(columns[j], estimates[j], varying == 2 ? LONGEST_PLANE_TAIL : LONGEST_TAIL);
      for (int i = 0; i < sums.length; i++) {
        sums[i] += columns[j][i];
      }
    }
    return new NormalizedPoints(
        columns, sums, extremes(vectors, Arrays.copyOf(objectives, varying), columns, sums));
  }

  /** Writes each value's distance from the least, and returns whether any is not 0. */
  private static boolean fillWithOffsets(double[] column, double[] values) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < column.length; i++) {
      double value = values[i] + 0.0;
      if (value < least) {
        least = value;
      }
      if (value > most) {
        most = value;
      }
    }
    double shrink = Double.isFinite(most - least) ? 1 : 0.5;
    for (int i = 0; i < column.length; i++) {
      column[i] = shrink * (values[i] + 0.0) - shrink * least;
    }
    return most > least;
  }

  /** Keeps the order, so that an outlier still counts for a little. */
  private static void scale(double[] column, NadirEstimate estimate, double longestTail) {
    double nadir = estimate.nadir();
    double tailStart = Math.min(nadir, TAIL_START * estimate.bulk());
    double tail = Math.min(nadir - tailStart, longestTail * estimate.bulk());
    double range = Math.min(nadir, tailStart + tail);
    for (int i = 0; i < column.length; i++) {
      double value = column[i];
      double scaled;
      if (value <= tailStart) {
        scaled = value / range;
      } else if (value <= nadir) {
        scaled = tailStart / range + (value - tailStart) / (nadir - tailStart) * (tail / range);
      } else {
        scaled = 1 + OUTLIER_ROOM * (1 - nadir / value);
      }
      column[i] = scaled / REFERENCE;
    }
  }

  /** Of points that tie for the best of an objective, takes one already taken, or the lowest. */
  private static int[] extremes(
      Columns vectors, int[] objectives, double[][] columns, double[] sums) {
    int[] extremes = new int[objectives.length];
    int count = 0;
    for (int j = 0; j < objectives.length; j++) {
      int objective = objectives[j];
      int best = -1;
      for (int i = 0; i < sums.length; i++) {
        if (columns[j][i] == 0 && (best < 0 || isBetter(vectors, sums, objective, i, best))) {
          best = i;
        }
      }
      double[] values = vectors.values()[objective];
      double least = values[best];
      if (Arrays.stream(extremes, 0, count).noneMatch(held -> values[held] == least)) {
        extremes[count++] = best;
      }
    }
    return Arrays.copyOf(extremes, count);
  }

  private static boolean isBetter(Columns vectors, double[] sums, int objective, int a, int b) {
    double[] values = vectors.values()[objective];
    if (values[a] != values[b]) {
      return values[a] < values[b];
    }
    return sums[a] != sums[b]
        ? sums[a] < sums[b]
        : Arrays.compare(vectors.vector(a), vectors.vector(b)) < 0;
  }
}

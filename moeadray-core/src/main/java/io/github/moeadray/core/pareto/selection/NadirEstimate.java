package io.github.moeadray.core.pareto.selection;

import io.github.moeadray.core.support.sorting.Sorting;
import java.util.Arrays;

/**
 * How far a front reaches in one objective, measured from its best value.
 *
 * @param bulk the value that nine in ten points do not exceed; positive
 * @param nadir the worst value but for dominance-resistant points, which pay a huge loss in this
 *     objective for a tiny gain in others; at least the bulk
 */
record NadirEstimate(double bulk, double nadir) {
  /** The bulk leaves out one point in this many, so that as many outliers cannot inflate it. */
  private static final int OUTLIER_SHARE = 10;

  /** The most points of which the bulk is taken; it serves only as a scale. */
  private static final int SAMPLE = 512;

  /** A gain is tiny below this share of the bulk. Real fronts have tails that gain little more. */
  private static final double TINY_GAIN = 2e-4;

  /** A loss is huge if it multiplies the distance from the best value by this. */
  private static final double HUGE_LOSS = 1.5;

  /** A rival this many bulks out may be an outlier itself, and proves nothing. */
  private static final double FARTHEST_RIVAL = 3;

  /** Each step scans all points, so only this many of the worst are judged one by one. */
  private static final int SINGLE_STEPS = 16;

  /** Measures columns that start at 0 and are not constant. */
  static NadirEstimate[] of(double[][] columns) {
    double[] bulks = Arrays.stream(columns).mapToDouble(NadirEstimate::bulkOf).toArray();
    NadirEstimate[] estimates = new NadirEstimate[columns.length];
    Arrays.setAll(estimates, j -> new NadirEstimate(bulks[j], nadirOf(columns, bulks, j)));
    return estimates;
  }

  private static double bulkOf(double[] column) {
    double[] sample = new double[Math.min(column.length, SAMPLE)];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = column[(int) ((long) i * column.length / sample.length)];
    }
    double bulk = Sorting.select(sample, sample.length - 2 - sample.length / OUTLIER_SHARE);
    return bulk > 0 ? bulk : column[worstBelow(column, Double.POSITIVE_INFINITY)];
  }

  /** Walks down from the worst value, later in growing strides, so that many outliers take few. */
  private static double nadirOf(double[][] columns, double[] bulks, int objective) {
    double[] column = columns[objective];
    int point = worstBelow(column, Double.POSITIVE_INFINITY);
    double stride = 1;
    for (int step = 0; column[point] > bulks[objective]; step++) {
      if (!isResistant(columns, bulks, objective, point)) {
        return column[point];
      }
      stride *= step < SINGLE_STEPS ? 1 : 1.05;
      point = worstBelow(column, Math.max(column[point] / stride, bulks[objective]));
    }
    return bulks[objective];
  }

  private static int worstBelow(double[] column, double limit) {
    int worst = 0;
    double most = -1;
    for (int i = 0; i < column.length; i++) {
      if (column[i] > most && column[i] < limit) {
        most = column[i];
        worst = i;
      }
    }
    return worst;
  }

  /** Returns whether some rival is far better in the objective, and in no other much worse. */
  private static boolean isResistant(double[][] columns, double[] bulks, int objective, int point) {
    double[] limits = new double[columns.length];
    for (int j = 0; j < columns.length; j++) {
      limits[j] = columns[j][point] + TINY_GAIN * bulks[j];
    }
    limits[objective] =
        Math.min(columns[objective][point] / HUGE_LOSS, FARTHEST_RIVAL * bulks[objective]);
    // Few points pass the tightest limit, so it goes first.
    int tightest = 0;
    for (int j = 1; j < columns.length; j++) {
      tightest = limits[j] / bulks[j] < limits[tightest] / bulks[tightest] ? j : tightest;
    }
    double[] first = columns[tightest];
    for (int rival = 0; rival < first.length; rival++) {
      if (first[rival] <= limits[tightest] && isWithin(columns, rival, limits)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isWithin(double[][] columns, int point, double[] limits) {
    for (int j = 0; j < columns.length; j++) {
      if (columns[j][point] > limits[j]) {
        return false;
      }
    }
    return true;
  }
}

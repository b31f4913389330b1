package io.github.moeadray.core.pareto.selection;

import io.github.moeadray.core.support.sorting.Sorting;
import java.util.Arrays;

/**
 * Finds, in each objective, the value past which a front's points are strays. Only the worst tenth
 * can be, so a long tail that many points lie on counts. There are two kinds:
 *
 * <ul>
 *   <li>Some rival is far better in the objective and hardly worse in any other, which is the
 *       α-dominance of Ikeda, Kita and Kobayashi (2001).
 *   <li>It is one of a few, far beyond all the rest. In a sparse set such a point may have no
 *       rival.
 * </ul>
 *
 * <p>{@link NadirEstimate} is far more lenient, since hypervolume selection must keep every true
 * tail. This rule serves to compare objectives with each other, where a tail does harm.
 */
final class Strays {
  /** The body of an objective's values leaves out one in this many at either end. */
  private static final int TAIL_SHARE = 10;

  /** The most points of which the body is taken; it serves only as a unit. */
  private static final int SAMPLE = 512;

  /** Far better, as a share of the way back. Less would trim the steep end of a converged front. */
  private static final double LARGE_GAIN = 0.25;

  /** Hardly worse: by this share of that gain, in widths of the body. */
  private static final double SMALL_LOSS = 0.1;

  /** Far out, as a multiple of the distance from the body's start that the rest stay within. */
  private static final double FAR = 1.4;

  // More points than both of these are a piece of the front, however far out.
  private static final int FEW = 5;
  private static final int FEW_ONE_IN = 100;

  /** Each verdict scans all points, so a long tail is judged at about this many places. */
  private static final int MOST_VERDICTS = 24;

  private final double[][] vectors;

  // Differences are taken of halves, which cannot overflow.
  private final double[] halfStarts;
  private final double[] halfWidths;
  private final double[] ends;

  Strays(double[][] vectors) {
    this.vectors = vectors;
    halfStarts = new double[vectors[0].length];
    halfWidths = new double[halfStarts.length];
    ends = new double[halfStarts.length];
    double[] sample = new double[Math.min(vectors.length, SAMPLE)];
    int tail = sample.length / TAIL_SHARE;
    for (int j = 0; j < ends.length; j++) {
      for (int i = 0; i < sample.length; i++) {
        sample[i] = vectors[(int) ((long) i * vectors.length / sample.length)][j];
      }
      Arrays.sort(sample);
      halfStarts[j] = sample[tail] / 2;
      ends[j] = sample[sample.length - 1 - tail];
      halfWidths[j] = ends[j] / 2 - halfStarts[j];
    }
  }

  /** Returns the worst value of each objective that is no stray's. */
  double[] limits() {
    double[] limits = new double[ends.length];
    Arrays.setAll(limits, this::limit);
    return limits;
  }

  private double limit(int objective) {
    double[][] tail = tail(objective);
    int few = Math.max(FEW, vectors.length / FEW_ONE_IN);
    double rest = reach(few < tail.length ? tail[few][objective] : ends[objective], objective);
    int first = 0;
    // Where the rest are all equal, the few are the objective's whole range.
    while (rest > 0
        && first < tail.length
        && reach(tail[first][objective], objective) / FAR > rest) {
      first++;
    }
    for (int rank = first, step = 0; rank < tail.length; step++) {
      if (!hasRival(tail[rank], objective)) {
        return tail[rank][objective];
      }
      rank += 1 + (int) (2L * step * tail.length / (MOST_VERDICTS * MOST_VERDICTS));
    }
    return halfWidths[objective] > 0 || tail.length == 0 ? ends[objective] : tail[0][objective];
  }

  /** Returns the points beyond the body, the worst first. */
  private double[][] tail(int objective) {
    int[] points = new int[vectors.length];
    double[] keys = new double[vectors.length];
    int count = 0;
    for (int i = 0; i < vectors.length; i++) {
      if (vectors[i][objective] > ends[objective]) {
        points[count] = i;
        keys[count++] = -reach(vectors[i][objective], objective);
      }
    }
    int[] order = Sorting.ascending(Arrays.copyOf(keys, count));
    double[][] tail = new double[count][];
    Arrays.setAll(tail, rank -> vectors[points[order[rank]]]);
    return tail;
  }

  private double reach(double value, int objective) {
    return value / 2 - halfStarts[objective];
  }

  private boolean hasRival(double[] point, int objective) {
    double reach = reach(point[objective], objective);
    double most = (1 - LARGE_GAIN) * reach;
    for (double[] rival : vectors) {
      double own = reach(rival[objective], objective);
      if (own <= most && losesAtMost(SMALL_LOSS * Math.min(1, 1 - own / reach), rival, point)) {
        return true;
      }
    }
    return false;
  }

  private boolean losesAtMost(double widths, double[] rival, double[] point) {
    for (int j = 0; j < point.length; j++) {
      if (rival[j] / 2 - point[j] / 2 > widths * halfWidths[j]) {
        return false;
      }
    }
    return true;
  }
}

package io.github.moeadray.core.pareto.index;

import io.github.moeadray.core.support.sorting.Sorting;
import java.util.Arrays;

/**
 * Filters points with three objectives by dominance, in O(n log n) comparisons: it takes them by
 * ascending third objective and keeps the front of the first two (Kung, Luccio and Preparata, "On
 * finding the maxima of a set of vectors", 1975). For many points at once, that takes a fraction of
 * the time that a tree needs for them one by one.
 *
 * <p>That front is a linked list, entered through a {@link RankSet} of the first objective. On
 * 100,000 points that saves a sixth of the time of a bisection, though it needs a second sort.
 */
public final class DimensionSweep {
  /** The number of objectives that the points must have. */
  public static final int OBJECTIVES = 3;

  /** The coverer of a point that has none. */
  public static final int NONE = -1;

  // The points, by ascending third objective: their places as given, the ranks of their first
  // objective, counted from 1 and equal for equal values, and their other objectives.
  private final int[] order;
  private final int[] ranks;
  private final double[] ys;
  private final double[] heights;

  /** Sorts the points of some ids. The columns hold each objective's values by id. */
  public DimensionSweep(double[][] columns, int[] ids) {
    order = Sorting.ascending(valuesOf(columns[2], ids));
    int[] sortedIds = new int[ids.length];
    for (int i = 0; i < ids.length; i++) {
      sortedIds[i] = ids[order[i]];
    }
    heights = valuesOf(columns[2], sortedIds);
    ys = valuesOf(columns[1], sortedIds);
    ranks = ranksOf(valuesOf(columns[0], sortedIds));
  }

  private static double[] valuesOf(double[] column, int[] ids) {
    double[] values = new double[ids.length];
    for (int k = 0; k < ids.length; k++) {
      values[k] = column[ids[k]] + 0.0;
    }
    return values;
  }

  private static int[] ranksOf(double[] values) {
    int[] ranks = new int[values.length];
    int rank = 0;
    double last = Double.NEGATIVE_INFINITY;
    for (int i : Sorting.ascending(values)) {
      rank += Sorting.below(last, values[i]);
      last = values[i];
      ranks[i] = rank;
    }
    return ranks;
  }

  /**
   * Returns for each point the place of one that dominates it, or that equals it and comes earlier;
   * {@link #NONE} if there is none.
   *
   * @param rivals how many of the first points may cover others
   */
  public int[] coverers(int rivals) {
    int count = order.length;
    int[] coverers = new int[count];
    Arrays.fill(coverers, NONE);
    // The front so far: its ranks, the point at each, and each point's next. The head, at rank 0,
    // is no point.
    var front = new RankSet(count);
    int[] atRank = new int[count + 1];
    int[] next = new int[count + 1];
    int head = count;
    atRank[0] = head;
    next[head] = NONE;
    for (int i = 0; i < count; i++) {
      int before = atRank[front.floor(ranks[i])];
      if (before != head && ys[before] <= ys[i]) {
        coverers[order[i]] = order[before];
      } else if (order[i] < rivals) {
        if (before != head && ranks[before] == ranks[i]) {
          before = atRank[front.floor(ranks[i] - 1)];
        }
        int after = next[before];
        for (; after != NONE && ys[after] >= ys[i]; after = next[after]) {
          front.remove(ranks[after]);
          // It came earlier in the sweep, so only at the very same height is it dominated.
          if (heights[after] == heights[i]) {
            coverers[order[after]] = order[i];
          }
        }
        next[before] = i;
        next[i] = after;
        atRank[ranks[i]] = i;
        front.add(ranks[i]);
      }
    }
    return coverers;
  }
}

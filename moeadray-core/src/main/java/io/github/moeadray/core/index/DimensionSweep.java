package io.github.moeadray.core.index;

import io.github.moeadray.core.sorting.Sorting;
import java.util.Arrays;

/**
 * Filters points with three objectives by dominance, in O(n log n) comparisons: it takes them by
 * ascending third objective and keeps the front of the first two (Kung, Luccio and Preparata, "On
 * finding the maxima of a set of vectors", 1975). For many points at once, that takes a fraction of
 * the time that a tree needs for them one by one.
 */
public final class DimensionSweep {
  /** The number of objectives that the points must have. */
  public static final int OBJECTIVES = 3;

  /** The coverer of a point that has none. */
  public static final int NONE = -1;

  // The points, by ascending third objective: their places as given, and their values.
  private final int[] order;
  private final double[] xs;
  private final double[] ys;
  private final double[] zs;

  /** Sorts the points of some ids. The columns hold each objective's values by id. */
  public DimensionSweep(double[][] columns, int[] ids) {
    double[] heights = new double[ids.length];
    for (int place = 0; place < ids.length; place++) {
      heights[place] = columns[2][ids[place]] + 0.0;
    }
    order = Sorting.ascending(heights);
    xs = new double[ids.length];
    ys = new double[ids.length];
    zs = new double[ids.length];
    for (int i = 0; i < order.length; i++) {
      int id = ids[order[i]];
      xs[i] = columns[0][id];
      ys[i] = columns[1][id];
      zs[i] = heights[order[i]];
    }
  }

  /**
   * Returns for each point the place of one that dominates it, or that equals it and comes earlier;
   * {@link #NONE} if there is none.
   *
   * @param rivals how many of the first points may cover others
   */
  public int[] coverers(int rivals) {
    int[] coverers = new int[order.length];
    Arrays.fill(coverers, NONE);
    int[] sweeping = new int[1];
    // From the lowest up, a point is kept unless the staircase of those below covers it. Only a
    // later point at the very same height can still dominate it.
    var staircase =
        new SortedIndex(
            displaced -> {
              if (zs[displaced] == zs[sweeping[0]]) {
                coverers[order[displaced]] = order[sweeping[0]];
              }
            });
    double[] corner = new double[2];
    for (int i = 0; i < order.length; i++) {
      corner[0] = xs[i];
      corner[1] = ys[i];
      if (staircase.covers(corner)) {
        coverers[order[i]] = order[staircase.coverer()];
      } else if (order[i] < rivals) {
        sweeping[0] = i;
        staircase.add(corner, i);
      }
    }
    return coverers;
  }
}

package io.github.moeadray.core.pareto.selection;

import io.github.moeadray.core.support.sorting.Sorting;

/**
 * Picks an even subset of a large set with few dimensions, in linear time.
 *
 * <p>Along the Z-order curve (Morton, 1966), the first bit in which two neighbours differ tells the
 * size of the largest grid cells that part them. Cutting the curve where those are largest gives
 * cells of similar width, as a {@link SpacePartition} does. That one fits its cuts to the points,
 * which a small subset needs, but takes five times as long.
 */
final class GridThinning {
  /** From here on the time matters, and a cell's exact place does not. */
  private static final int LEAST_PICKS = 15_000;

  /** More would leave each too few bits of a key. */
  private static final int MOST_DIMENSIONS = 3;

  /** So that a double holds a key exactly. */
  private static final int KEY_BITS = 52;

  private static final int BYTE_MASK = 0xff;

  private GridThinning() {}

  /**
   * Picks the lowest point of each cell, unless the picks are too few or the set too clustered for
   * that.
   */
  static void pick(NormalizedPoints set, PartialSubset picks) {
    if (picks.target < LEAST_PICKS
        || picks.target >= set.size()
        || set.dimensions() < 2
        || set.dimensions() > MOST_DIMENSIONS) {
      return;
    }
    double[] keys = keysOf(set);
    int[] order = Sorting.ascending(keys);
    double[] gaps = new double[order.length - 1];
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] = (double) ((long) keys[order[i]] ^ (long) keys[order[i + 1]]);
    }
    int cuts = picks.target - 1;
    double narrowest = Sorting.select(gaps.clone(), gaps.length - cuts);
    if (narrowest == 0) {
      return;
    }
    // Of the gaps that tie for the narrowest, every so many are cut, to spread them over the curve.
    long tied = 0;
    long wanted = cuts;
    for (double gap : gaps) {
      tied += gap == narrowest ? 1 : 0;
      wanted -= Sorting.below(narrowest, gap);
    }
    long credit = 0;
    for (int from = 0, to = 1; to <= order.length; to++) {
      credit += to < order.length && gaps[to - 1] == narrowest ? wanted : 0;
      if (to == order.length || gaps[to - 1] > narrowest || credit >= tied) {
        credit -= credit >= tied ? tied : 0;
        picks.add(representative(set, picks, order, from, to));
        from = to;
      }
    }
  }

  /** Interleaves the bits of each point's coordinates. */
  private static double[] keysOf(NormalizedPoints set) {
    int dimensions = set.dimensions();
    long[] spread = new long[BYTE_MASK + 1];
    for (int value = 1; value < spread.length; value++) {
      spread[value] = (spread[value >> 1] << dimensions) | (value & 1);
    }
    int bits = KEY_BITS / dimensions;
    double[] keys = new double[set.size()];
    for (int j = 0; j < dimensions; j++) {
      double[] column = set.columns()[j];
      for (int i = 0; i < keys.length; i++) {
        int step = (int) (column[i] * (1 << bits));
        long part = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
          part |= spread[(step >>> shift) & BYTE_MASK] << (shift * dimensions);
        }
        keys[i] += (double) (part << j);
      }
    }
    return keys;
  }

  /** Returns the cell's point that is picked already, or else its lowest. */
  private static int representative(
      NormalizedPoints set, PartialSubset picks, int[] order, int from, int to) {
    int lowest = order[from];
    for (int i = from + 1; i < to && !picks.has(lowest); i++) {
      int point = order[i];
      lowest = picks.has(point) || set.sums()[point] < set.sums()[lowest] ? point : lowest;
    }
    return lowest;
  }
}

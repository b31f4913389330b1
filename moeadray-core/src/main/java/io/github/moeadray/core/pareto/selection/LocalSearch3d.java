package io.github.moeadray.core.pareto.selection;

import io.github.moeadray.core.support.sorting.Sorting;
import java.util.ArrayList;
import java.util.List;

/**
 * Improves greedy picks in three dimensions by swaps: each in turn gives way to the point near it
 * that contributes most. An early greedy pick was made without knowing its later neighbours, and
 * may not be among the best once they are there. No swap lowers the hypervolume.
 */
final class LocalSearch3d {
  /**
   * For each pass, how far a pick may move, as a share of the distance to the nearest other. A
   * short reach has few points to rate.
   */
  private static final double[] REACHES = {0.6, 1, 0.6};

  /** The grid has about this many cells across the distance between two picks. */
  private static final int CELLS_PER_PICK = 3;

  private final PartialSubset picks;
  private final Contributions3d contributions;
  // The set by the cells of a square grid over x and y, which narrow the search for neighbours.
  private final int side;
  private final int[] cellStarts;
  private final int[] points;
  private final double[] xs;
  private final double[] ys;
  private final double[] zs;
  // The places of one pick's neighbours, their coordinates and their gains.
  private final int[] near;
  private double[][] nearColumns = new double[3][0];
  private double[] gains = {};

  LocalSearch3d(NormalizedPoints set, PartialSubset picks, Contributions3d contributions) {
    this.picks = picks;
    this.contributions = contributions;
    side = CELLS_PER_PICK * (int) Math.sqrt(picks.target);
    cellStarts = new int[side * side + 1];
    int[] cells = new int[set.size()];
    for (int point = 0; point < cells.length; point++) {
      cells[point] = stripOf(set.columns()[0][point]) * side + stripOf(set.columns()[1][point]);
      cellStarts[cells[point]]++;
    }
    for (int cell = 1; cell < cellStarts.length; cell++) {
      cellStarts[cell] += cellStarts[cell - 1];
    }
    points = new int[cells.length];
    for (int point = 0; point < cells.length; point++) {
      points[--cellStarts[cells[point]]] = point;
    }
    double[][] columns = set.columnsOf(points);
    xs = columns[0];
    ys = columns[1];
    zs = columns[2];
    near = cells;
  }

  void improve() {
    List<Integer> places = new ArrayList<>();
    for (int place = 0; place < points.length; place++) {
      if (picks.has(points[place]) && !picks.isFixed(points[place])) {
        places.add(place);
      }
    }
    places.sort((a, b) -> Long.compare(turnOf(a), turnOf(b)));
    for (double share : REACHES) {
      for (int i = 0; i < places.size(); i++) {
        int from = places.get(i);
        contributions.remove(xs[from], ys[from], zs[from]);
        int to =
            bestNear(from, share * contributions.distanceToNearest(xs[from], ys[from], zs[from]));
        contributions.add(xs[to], ys[to], zs[to]);
        picks.replace(points[from], points[to]);
        places.set(i, to);
      }
    }
  }

  /** Orders the swaps, and points of equal gain: roughly by x, then the later point first. */
  private long turnOf(int place) {
    return ((long) (xs[place] * picks.target) << Integer.SIZE) - points[place];
  }

  private int bestNear(int place, double reach) {
    int count = findNear(xs[place], ys[place], zs[place], reach);
    contributions.focus(xs[place] - reach, ys[place] - reach, zs[place] - reach);
    rateNear(count);
    int best = place;
    // The margin keeps rounding, and so the units, from choosing between equal gains.
    double most = contributions.gain(xs[place], ys[place], zs[place]) * (1 + 1e-9);
    for (int n = 0; n < count; n++) {
      if (gains[n] >= most
          && !picks.has(points[near[n]])
          && (gains[n] > most || (best != place && turnOf(near[n]) < turnOf(best)))) {
        most = gains[n];
        best = near[n];
      }
    }
    return best;
  }

  /** Lists the points within a cube, and returns their number. */
  private int findNear(double x, double y, double z, double reach) {
    int count = 0;
    int first = stripOf(y - reach);
    int last = stripOf(y + reach);
    for (int strip = stripOf(x - reach); strip <= stripOf(x + reach); strip++) {
      int end = cellStarts[strip * side + last + 1];
      for (int i = cellStarts[strip * side + first]; i < end; i++) {
        near[count] = i;
        count +=
            Sorting.below(Math.abs(ys[i] - y), reach)
                & Sorting.below(Math.abs(zs[i] - z), reach)
                & Sorting.below(Math.abs(xs[i] - x), reach);
      }
    }
    return count;
  }

  private void rateNear(int count) {
    if (gains.length < count) {
      gains = new double[2 * count];
      nearColumns = new double[3][2 * count];
    }
    for (int n = 0; n < count; n++) {
      nearColumns[0][n] = xs[near[n]];
      nearColumns[1][n] = ys[near[n]];
      nearColumns[2][n] = zs[near[n]];
    }
    contributions.gains(nearColumns[0], nearColumns[1], nearColumns[2], count, gains);
  }

  private int stripOf(double value) {
    return Math.max(0, Math.min(side - 1, (int) (value * side)));
  }
}

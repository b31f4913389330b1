package io.github.moeadray.core.pareto.selection;

import io.github.moeadray.core.support.sorting.MaxHeap;
import io.github.moeadray.core.support.sorting.Sorting;
import java.util.Arrays;

/**
 * Points divided into compact cells, by halving a cell's widest side again and again. Cuts are at
 * midpoints rather than medians, so cells are of similar width however crowded they are, and one
 * point from each makes an even sample.
 */
final class SpacePartition {
  /**
   * Each part of a large cell gets at least one in this many of its points, which bounds the depth.
   */
  private static final int LEAST_SHARE = 16;

  private static final int AT_ONCE = 3;

  /** The points, cell after cell. Cells that are near in this order are mostly near in space. */
  final int[] points;

  private final NormalizedPoints set;

  // By the place in `points` at which a cell starts: its end, and where to cut it.
  private final int[] ends;
  private final int[] axes;
  private final double[] cuts;
  // The bits of the least and the greatest value, for each dimension measured at once.
  private final long[] bounds = new long[2 * AT_ONCE];
  private int[] starts = {};

  private SpacePartition(NormalizedPoints set, int[] points) {
    this.set = set;
    this.points = points;
    ends = new int[points.length];
    axes = new int[points.length];
    cuts = new double[points.length];
    ends[0] = points.length;
  }

  /** Divides a set into a number of cells, at most its size, always halving the widest. */
  static SpacePartition ofEqualWidth(NormalizedPoints set, int count) {
    var cells = new SpacePartition(set, Sorting.identity(set.size()));
    var widest = new MaxHeap(count);
    cells.enqueue(0, widest);
    for (int made = 1; made < count; made++) {
      int start = widest.pop();
      cells.enqueue(cells.halve(start), widest);
      cells.enqueue(start, widest);
    }
    return cells.listed();
  }

  /** Divides some points, whose array it takes over, into cells of at most a size. */
  static SpacePartition ofLimitedSize(NormalizedPoints set, int[] points, int size) {
    var cells = new SpacePartition(set, points);
    for (int start = 0; start < points.length; start = cells.ends[start]) {
      while (cells.ends[start] - start > size) {
        cells.measure(start);
        cells.halve(start);
      }
    }
    return cells.listed();
  }

  /** Returns about a number of points that stand for the whole set. */
  static int[] representatives(NormalizedPoints set, int count) {
    if (set.size() <= count * 1.25) {
      return Sorting.identity(set.size());
    }
    SpacePartition cells = ofEqualWidth(set, count);
    int[] lowest = new int[count];
    Arrays.setAll(lowest, cells::lowest);
    return lowest;
  }

  /** Returns the cell's point nearest to the middle of its bounding box. */
  int central(int cell) {
    int from = starts[cell];
    double[] squares = new double[starts[cell + 1] - from];
    for (double[] column : set.columns()) {
      double least = Double.POSITIVE_INFINITY;
      double most = 0;
      for (int i = 0; i < squares.length; i++) {
        least = Math.min(least, column[points[from + i]]);
        most = Math.max(most, column[points[from + i]]);
      }
      for (int i = 0; i < squares.length; i++) {
        double offset = column[points[from + i]] - (least + most) / 2;
        squares[i] += offset * offset;
      }
    }
    int central = 0;
    for (int i = 1; i < squares.length; i++) {
      // Two points are equally central, so the lower one wins, and not the rounding.
      boolean lower = set.sums()[points[from + i]] < set.sums()[points[from + central]];
      central = squares[i] < squares[central] * (lower ? 1 + 1e-9 : 1 - 1e-9) ? i : central;
    }
    return points[from + central];
  }

  int count() {
    return starts.length - 1;
  }

  /** Returns where a cell starts in {@link #points}; the next one's start is its end. */
  int start(int cell) {
    return starts[cell];
  }

  /** Returns the cell's point with the least sum of values. */
  int lowest(int cell) {
    int lowest = points[starts[cell]];
    for (int i = starts[cell] + 1; i < starts[cell + 1]; i++) {
      if (set.sums()[points[i]] < set.sums()[lowest]) {
        lowest = points[i];
      }
    }
    return lowest;
  }

  private void enqueue(int start, MaxHeap widest) {
    if (ends[start] - start > 1) {
      widest.push(start, measure(start));
    }
  }

  /** Finds where to cut a cell, and returns its width there. */
  private double measure(int start) {
    double widest = 0;
    for (int j = 0; j < set.dimensions(); j++) {
      if (j % AT_ONCE == 0) {
        findBounds(start, j);
      }
      double least = Double.longBitsToDouble(bounds[2 * (j % AT_ONCE)]);
      double width = Double.longBitsToDouble(bounds[2 * (j % AT_ONCE) + 1]) - least;
      // The margin keeps rounding, and so the units, from choosing between equal widths.
      if (width > widest * (1 + 1e-9)) {
        widest = width;
        axes[start] = j;
        cuts[start] = Math.max(least + width / 2, Math.nextUp(least));
      }
    }
    if (widest == 0) {
      axes[start] = -1;
    }
    return widest;
  }

  /**
   * Finds a cell's bounds in three dimensions from one on, in half the time of three passes. Values
   * are not negative, so their bits order as they do, and compare without a branch.
   */
  private void findBounds(int start, int dimension) {
    int last = set.dimensions() - 1;
    double[] xs = set.columns()[dimension];
    double[] ys = set.columns()[Math.min(dimension + 1, last)];
    double[] zs = set.columns()[Math.min(dimension + 2, last)];
    long leastX = Long.MAX_VALUE;
    long leastY = Long.MAX_VALUE;
    long leastZ = Long.MAX_VALUE;
    long mostX = 0;
    long mostY = 0;
    long mostZ = 0;
    for (int i = start, end = ends[start]; i < end; i++) {
      long x = Double.doubleToRawLongBits(xs[points[i]]);
      long y = Double.doubleToRawLongBits(ys[points[i]]);
      long z = Double.doubleToRawLongBits(zs[points[i]]);
      leastX += negativePart(x - leastX);
      leastY += negativePart(y - leastY);
      leastZ += negativePart(z - leastZ);
      mostX -= negativePart(mostX - x);
      mostY -= negativePart(mostY - y);
      mostZ -= negativePart(mostZ - z);
    }
    bounds[0] = leastX;
    bounds[1] = mostX;
    bounds[2] = leastY;
    bounds[3] = mostY;
    bounds[4] = leastZ;
    bounds[5] = mostZ;
  }

  private static long negativePart(long value) {
    return value & (value >> 63);
  }

  /** Cuts a measured cell in two, and returns the start of the second part. */
  private int halve(int start) {
    int end = ends[start];
    int middle = (start + end) >>> 1;
    if (axes[start] >= 0) {
      double[] column = set.columns()[axes[start]];
      middle = partition(start, end, column, cuts[start]);
      // Peeling off a few points at a time, as halving does in many dimensions, is quadratic.
      int least = (end - start) / LEAST_SHARE;
      if (least >= LEAST_SHARE && Math.min(middle - start, end - middle) < least) {
        double[] values = new double[end - start];
        Arrays.setAll(values, i -> column[points[start + i]]);
        int rank = middle - start < least ? least : values.length - least;
        double cut = Sorting.select(values, rank);
        partition(partition(start, end, column, cut), end, column, Math.nextUp(cut));
        middle = start + rank;
      }
    }
    ends[start] = middle;
    ends[middle] = end;
    return middle;
  }

  /** Moves the points below a cut to the front of a range, and returns their end. */
  private int partition(int from, int to, double[] column, double cut) {
    int middle = from;
    for (int i = from; i < to; i++) {
      int point = points[i];
      points[i] = points[middle];
      points[middle] = point;
      middle += Sorting.below(column[point], cut);
    }
    return middle;
  }

  private SpacePartition listed() {
    int[] found = new int[points.length + 1];
    int count = 0;
    for (int start = 0; start < points.length; start = ends[start]) {
      found[++count] = ends[start];
    }
    starts = Arrays.copyOf(found, count + 1);
    return this;
  }
}

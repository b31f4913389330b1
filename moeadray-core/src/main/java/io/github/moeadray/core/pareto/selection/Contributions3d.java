package io.github.moeadray.core.pareto.selection;

import io.github.moeadray.core.pareto.index.Staircase;
import io.github.moeadray.core.support.sorting.Sorting;
import java.util.Arrays;

/**
 * Exact hypervolume contributions in three dimensions: the volume of the unit cube that a point
 * dominates and some chosen points do not. A sweep along z cuts the free part above a corner into a
 * few boxes, after which any point above that corner is quick to rate. Neighbours thus share one
 * sweep.
 */
final class Contributions3d {
  private static final int BOX_FIELDS = 5;

  // The chosen points by ascending z.
  private final double[] xs;
  private final double[] ys;
  private final double[] zs;
  private int count;

  // What the sweep has covered, in negated x and y, and the z that it has reached.
  private final Staircase outline = new Staircase(this::addBox);
  private double sweepZ;

  // For each box: its least and greatest x, the same for y, and its greatest z.
  private double[] boxes = new double[16 * BOX_FIELDS];
  private int boxesEnd;

  Contributions3d(int capacity) {
    xs = new double[capacity];
    ys = new double[capacity];
    zs = new double[capacity];
  }

  void add(double x, double y, double z) {
    int place = Sorting.endOfAtMost(zs, 0, count, z);
    moveTail(place, place + 1);
    xs[place] = x;
    ys[place] = y;
    zs[place] = z;
  }

  void remove(double x, double y, double z) {
    int place = Sorting.endOfAtMost(zs, 0, count, z) - 1;
    while (xs[place] != x || ys[place] != y) {
      place--;
    }
    moveTail(place + 1, place);
  }

  /** Returns the greatest coordinate difference to the nearest chosen point; at most 1. */
  double distanceToNearest(double x, double y, double z) {
    double nearest = 1;
    int level = Sorting.endOfAtMost(zs, 0, count, z);
    for (int direction = -1; direction <= 1; direction += 2) {
      int i = direction < 0 ? level - 1 : level;
      for (; i >= 0 && i < count && Math.abs(zs[i] - z) < nearest; i += direction) {
        double across = Math.max(Math.abs(xs[i] - x), Math.abs(ys[i] - y));
        if (across < nearest) {
          nearest = Math.max(across, Math.abs(zs[i] - z));
        }
      }
    }
    return nearest;
  }

  /** Prepares {@link #gain} for points that are nowhere below this corner. */
  void focus(double x, double y, double z) {
    outline.reset(-1, -x, -1, -y);
    boxesEnd = 0;
    int level = Sorting.endOfAtMost(zs, 0, count, z);
    // Downward, since the nearest points narrow the outline most.
    for (int i = nextInside(level - 1, -1); i >= 0; i = nextInside(i - 1, -1)) {
      cover(xs[i] > x ? xs[i] : x, ys[i] > y ? ys[i] : y, 0);
    }
    for (int i = nextInside(level, 1); i >= 0; i = nextInside(i + 1, 1)) {
      cover(xs[i] > x ? xs[i] : x, ys[i] > y ? ys[i] : y, zs[i]);
    }
    if (!outline.isFull()) {
      cover(x, y, 1);
    }
  }

  /** Returns the free volume that a point dominates. */
  double gain(double x, double y, double z) {
    double volume = 0;
    for (int b = 0; b < boxesEnd; b += BOX_FIELDS) {
      volume +=
          (twicePositive(boxes[b + 1] - x) - twicePositive(boxes[b] - x))
              * (twicePositive(boxes[b + 3] - y) - twicePositive(boxes[b + 2] - y))
              * twicePositive(boxes[b + 4] - z);
    }
    return volume / 8;
  }

  /**
   * Writes the {@link #gain} of each of some points. The loop over them is innermost, so that the
   * compiler uses vector instructions.
   */
  void gains(double[] x, double[] y, double[] z, int points, double[] gains) {
    Arrays.fill(gains, 0, points, 0);
    for (int b = 0; b < boxesEnd; b += BOX_FIELDS) {
      double left = boxes[b];
      double right = boxes[b + 1];
      double bottom = boxes[b + 2];
      double top = boxes[b + 3];
      double height = boxes[b + 4];
      for (int i = 0; i < points; i++) {
        gains[i] +=
            (twicePositive(right - x[i]) - twicePositive(left - x[i]))
                * (twicePositive(top - y[i]) - twicePositive(bottom - y[i]))
                * twicePositive(height - z[i]);
      }
    }
    for (int i = 0; i < points; i++) {
      gains[i] /= 8;
    }
  }

  private static double twicePositive(double value) {
    return value + Math.abs(value);
  }

  /** Returns the next chosen point within the outline's bounds, or -1. */
  private int nextInside(int from, int direction) {
    if (!outline.isFull()) {
      double right = -outline.left();
      double top = -outline.bottom();
      for (int i = from; i >= 0 && i < count; i += direction) {
        if ((Sorting.below(xs[i], right) & Sorting.below(ys[i], top)) != 0) {
          return i;
        }
      }
    }
    return -1;
  }

  /** Takes a quadrant out of the outline; what it covers was free up to the height z. */
  private void cover(double x, double y, double z) {
    sweepZ = z;
    outline.add(-x, -y);
  }

  private void addBox(double left, double right, double bottom, double top) {
    if (sweepZ > 0) {
      if (boxesEnd == boxes.length) {
        boxes = Arrays.copyOf(boxes, 2 * boxesEnd);
      }
      boxes[boxesEnd++] = -right;
      boxes[boxesEnd++] = -left;
      boxes[boxesEnd++] = -top;
      boxes[boxesEnd++] = -bottom;
      boxes[boxesEnd++] = sweepZ;
    }
  }

  private void moveTail(int from, int to) {
    System.arraycopy(xs, from, xs, to, count - from);
    System.arraycopy(ys, from, ys, to, count - from);
    System.arraycopy(zs, from, zs, to, count - from);
    count += to - from;
  }
}

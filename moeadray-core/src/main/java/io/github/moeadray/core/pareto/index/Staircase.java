package io.github.moeadray.core.pareto.index;

import io.github.moeadray.core.support.sorting.Sorting;
import java.util.Arrays;

/**
 * The outline of a union of rectangles that share their lower left corner: the state of a sweep
 * that measures hypervolume in three dimensions. Adding a rectangle tells the area that it newly
 * covers, as vertical strips, and drops the steps that it hides.
 */
public final class Staircase {
  /** Receives the newly covered area, from right to left. */
  @FunctionalInterface
  public interface Strips {
    /** Takes one strip. */
    void accept(double left, double right, double bottom, double top);
  }

  private final Strips strips;

  // The steps' outer corners: x ascends and y descends. The first is at the top of the frame and
  // the last at its right side, so that no walk needs to check for an end.
  private double[] xs = new double[16];
  private double[] ys = new double[16];
  private int size;

  /** Makes a staircase that must be {@link #reset} before use. */
  public Staircase(Strips strips) {
    this.strips = strips;
  }

  /** Starts anew, with nothing covered in a frame whose lower left corner is the shared one. */
  public void reset(double left, double right, double bottom, double top) {
    xs[0] = left;
    ys[0] = top;
    xs[1] = right;
    ys[1] = bottom;
    size = left < right && bottom < top ? 2 : 1;
  }

  /** Returns whether the whole frame is covered; then nothing more may be added. */
  public boolean isFull() {
    return size == 1;
  }

  /** Returns the x up to which the frame is covered in its whole height. */
  public double left() {
    return xs[0];
  }

  /** Returns the y up to which the frame is covered in its whole width. */
  public double bottom() {
    return ys[size - 1];
  }

  /** Adds the rectangle up to a corner in the frame, and returns how many steps had to move. */
  public int add(double x, double y) {
    int end = Sorting.endOfAtMost(xs, 0, size, x);
    int right = end > 0 && xs[end - 1] == x ? end - 1 : end;
    int left = right;
    for (; ys[left] < y; left--) {
      strips.accept(xs[left - 1], left == right ? x : xs[left], ys[left], y);
    }
    return left == right ? 0 : replace(ys[left] == y ? left : left + 1, end, x, y);
  }

  private int replace(int from, int to, double x, double y) {
    if (size == xs.length) {
      xs = Arrays.copyOf(xs, 2 * size);
      ys = Arrays.copyOf(ys, 2 * size);
    }
    int moved = to == from + 1 ? 0 : size - to;
    if (moved > 0) {
      System.arraycopy(xs, to, xs, from + 1, moved);
      System.arraycopy(ys, to, ys, from + 1, moved);
    }
    size += from + 1 - to;
    xs[from] = x;
    ys[from] = y;
    return moved;
  }
}

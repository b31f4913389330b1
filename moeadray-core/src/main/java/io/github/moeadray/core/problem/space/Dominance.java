package io.github.moeadray.core.problem.space;

/** Pareto dominance between minimized objective vectors. */
public final class Dominance {
  private Dominance() {}

  /** Returns whether {@code a} is nowhere worse than {@code b}. */
  public static boolean covers(double[] a, double[] b) {
    for (int j = 0; j < a.length; j++) {
      if (a[j] > b[j]) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether {@code a} is nowhere worse than {@code b}, and somewhere better. */
  public static boolean dominates(double[] a, double[] b) {
    // One test of three objectives is seldom mispredicted, where each of its parts often is.
    if (a.length == 3 && (margin(a, b, 0) | margin(a, b, 1) | margin(a, b, 2)) < 0) {
      return false;
    }
    boolean better = false;
    for (int j = 0; j < a.length; j++) {
      if (a[j] > b[j]) {
        return false;
      }
      better |= a[j] < b[j];
    }
    return better;
  }

  /**
   * Is negative exactly if {@code a} is worse in a finite objective; zero mends a negative zero.
   */
  private static long margin(double[] a, double[] b, int objective) {
    return Double.doubleToRawLongBits(b[objective] - a[objective] + 0.0);
  }

  /** Returns whether {@code a} violates less than {@code b}, or as much and dominates it. */
  public static boolean dominates(Point a, Point b) {
    return a.violation < b.violation
        || (a.violation == b.violation && dominates(a.objectives, b.objectives));
  }
}

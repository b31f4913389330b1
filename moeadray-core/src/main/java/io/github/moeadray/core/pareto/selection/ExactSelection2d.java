package io.github.moeadray.core.pareto.selection;

import io.github.moeadray.core.support.sorting.Sorting;
import java.util.Arrays;

/**
 * The subset of most hypervolume in two dimensions, given that it holds both ends of the front.
 *
 * <p>A subset is a path along the front, and costs the area under its steps. With a toll on each
 * step, the cheapest path of any length takes linear time, by the convex hull trick. The costs have
 * the Monge property, so some toll makes a path of the wanted length the cheapest (Aggarwal,
 * Schieber and Tokuyama, "Finding a minimum-weight k-link path in graphs with the concave Monge
 * property and applications", 1994), and about ten tries find it, whatever that length.
 */
final class ExactSelection2d {
  /** Guesses are quick on a smooth front but may never end; the secant steps after them do. */
  private static final int MOST_GUESSES = 8;

  // The non-dominated points by ascending x.
  private final int[] points;
  private final double[] xs;
  private final double[] ys;
  private final int count;

  private final int[] previous;
  private final double[] intercepts;
  private final int[] hull;

  private ExactSelection2d(NormalizedPoints set) {
    points = Sorting.ascending(set.columns()[0]);
    xs = new double[set.size()];
    ys = new double[set.size()];
    int kept = 0;
    for (int point : points) {
      double x = set.columns()[0][point];
      double y = set.columns()[1][point];
      if (kept == 0 || y < ys[kept - 1]) {
        kept -= kept > 0 && x == xs[kept - 1] ? 1 : 0;
        xs[kept] = x;
        ys[kept] = y;
        points[kept++] = point;
      }
    }
    count = kept;
    previous = new int[count];
    intercepts = new double[count];
    hull = new int[count];
  }

  static void pick(NormalizedPoints set, PartialSubset picks) {
    var front = new ExactSelection2d(set);
    if (picks.target == 1) {
      picks.add(front.largestBox());
      return;
    }
    // The ends are picked already, or points that scaling has rounded to them.
    int[] path = front.bestPath(Math.min(picks.target, front.count));
    for (int i = 1; i < path.length - 1; i++) {
      picks.add(front.points[path[i]]);
    }
  }

  private int largestBox() {
    int best = 0;
    for (int i = 1; i < count; i++) {
      if ((1 - xs[i]) * (1 - ys[i]) > (1 - xs[best]) * (1 - ys[best])) {
        best = i;
      }
    }
    return points[best];
  }

  private int[] bestPath(int length) {
    int[] shorter = {0, count - 1};
    int[] longer = Sorting.identity(count);
    double toll = 0.5 / length / length;
    boolean guessing = true;
    for (int tries = 1; shorter.length < length && length < longer.length; tries++) {
      if (!guessing) {
        toll = (area(shorter) - area(longer)) / (longer.length - shorter.length);
      }
      int[] path = cheapestPath(toll);
      boolean between = shorter.length < path.length && path.length < longer.length;
      if (!between && !guessing) {
        // Both are cheapest at this toll, and so is a splice of them.
        return splice(shorter, longer, length);
      }
      if (between && path.length <= length) {
        shorter = path;
      } else if (between) {
        longer = path;
      }
      // On a smooth front the length goes with the inverse square root of the toll.
      double ratio = (double) path.length / length;
      toll *= ratio * ratio;
      guessing &= tries < MOST_GUESSES && (shorter.length == 2 || longer.length == count);
    }
    return longer.length == length ? longer : shorter;
  }

  /** Stepping from i to x costs a line in x; the hull holds the lines that may yet be lowest. */
  private int[] cheapestPath(double toll) {
    int head = 0;
    int tail = 0;
    hull[0] = 0;
    intercepts[0] = -xs[0] * ys[0];
    for (int i = 1; i < count; i++) {
      double x = xs[i];
      while (head < tail && costVia(hull[head + 1], x) <= costVia(hull[head], x)) {
        head++;
      }
      previous[i] = hull[head];
      intercepts[i] = costVia(hull[head], x) + toll - x * ys[i];
      while (head < tail && isHidden(hull[tail - 1], hull[tail], i)) {
        tail--;
      }
      hull[++tail] = i;
    }
    int start = count;
    for (int i = count - 1; i > 0; i = previous[i]) {
      hull[--start] = i;
    }
    hull[--start] = 0;
    return Arrays.copyOfRange(hull, start, count);
  }

  private double costVia(int point, double x) {
    return intercepts[point] + ys[point] * x;
  }

  private boolean isHidden(int before, int line, int after) {
    return (intercepts[after] - intercepts[line]) * (ys[before] - ys[line])
        <= (intercepts[line] - intercepts[before]) * (ys[line] - ys[after]);
  }

  private double area(int[] path) {
    double area = 0;
    for (int i = 1; i < path.length; i++) {
      area += (xs[path[i]] - xs[path[i - 1]]) * ys[path[i - 1]];
    }
    return area;
  }

  /** Follows the longer path, then changes over where one of its steps lies within the other's. */
  private static int[] splice(int[] shorter, int[] longer, int length) {
    int extra = length - shorter.length;
    int join = 1;
    while (longer[join + extra] > shorter[join]) {
      join++;
    }
    int[] path = Arrays.copyOf(longer, length);
    System.arraycopy(shorter, join, path, join + extra, shorter.length - join);
    return path;
  }
}

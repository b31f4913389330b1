package io.github.moeadray.cases;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The non-dominated points of two minimized objectives. It uses nothing of the library, whose
 * results it judges.
 */
final class ParetoSet {
  private static final int STEPS_PER_LINE = 30;

  private final NavigableMap<Double, Double> secondByFirst = new TreeMap<>();

  /** Returns the set of the one point (0, 0), from which sums start. */
  static ParetoSet origin() {
    ParetoSet set = new ParetoSet();
    set.add(0, 0);
    return set;
  }

  void add(double first, double second) {
    double key = first + 0.0; // The map would tell -0.0 from 0.0.
    Map.Entry<Double, Double> left = secondByFirst.floorEntry(key);
    if (left != null && left.getValue() <= second) {
      return;
    }
    Map.Entry<Double, Double> right;
    while ((right = secondByFirst.ceilingEntry(key)) != null && right.getValue() >= second) {
      secondByFirst.remove(right.getKey());
    }
    secondByFirst.put(key, second + 0.0);
  }

  /** Adds each point of another set, moved by the given amounts. */
  void addShifted(ParetoSet other, double first, double second) {
    other.secondByFirst.forEach((a, b) -> add(a + first, b + second));
  }

  /**
   * Returns the set with points on the lines between neighbours, which a convex problem reaches.
   */
  ParetoSet joined() {
    ParetoSet joined = new ParetoSet();
    joined.addShifted(this, 0, 0);
    List<double[]> corners = points();
    for (int k = 1; k < corners.size(); k++) {
      double[] from = corners.get(k - 1);
      double[] to = corners.get(k);
      for (int step = 1; step < STEPS_PER_LINE; step++) {
        joined.add(
            from[0] + (to[0] - from[0]) * step / STEPS_PER_LINE,
            from[1] + (to[1] - from[1]) * step / STEPS_PER_LINE);
      }
    }
    return joined;
  }

  /** Returns at most so many points, evenly spaced by rank, with both ends. */
  ParetoSet thinned(int most) {
    List<double[]> all = points();
    int count = Math.min(most, all.size());
    ParetoSet thinned = new ParetoSet();
    for (int k = 0; k < count; k++) {
      double[] point = all.get(k * (all.size() - 1) / Math.max(1, count - 1));
      thinned.add(point[0], point[1]);
    }
    return thinned;
  }

  /** Returns the points by rising first objective. */
  List<double[]> points() {
    return secondByFirst.entrySet().stream()
        .map(entry -> new double[] {entry.getKey(), entry.getValue()})
        .toList();
  }
}

package io.github.moeadray.core.search.nsga2;

import io.github.moeadray.core.support.sorting.Sorting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** NSGA-II's choice of the next population, under constrained domination. */
final class Survival {
  private Survival() {}

  /**
   * Returns the best {@code size} members, or all if there are fewer, with rank and crowding set.
   */
  static List<RankedPoint> select(List<RankedPoint> members, int size) {
    List<RankedPoint> survivors = new ArrayList<>(2 * size);
    for (List<RankedPoint> front : fronts(members)) {
      int room = size - survivors.size();
      if (room == 0) {
        break;
      }
      crowd(front);
      if (front.size() > room) {
        front.sort((a, b) -> Double.compare(b.crowding, a.crowding));
      }
      survivors.addAll(front.subList(0, Math.min(room, front.size())));
    }
    return survivors;
  }

  /**
   * The efficient non-dominated sort of Zhang et al. (2015). In lexicographic order no member
   * dominates an earlier one, so each in turn finds its front by bisection.
   */
  static List<List<RankedPoint>> fronts(List<RankedPoint> members) {
    List<RankedPoint> sorted = new ArrayList<>(members);
    // Unless some violate or tie, this leaves the slower sort just one pass to make.
    sortBy(sorted, 0);
    sorted.sort(Survival::compareLexicographically);
    List<GrowingFront> fronts = new ArrayList<>();
    // The fronts of members that violate less, which dominate all that are left.
    int closed = 0;
    RankedPoint previous = null;
    for (RankedPoint member : sorted) {
      if (previous != null && compareLexicographically(previous, member) == 0) {
        member.rank = previous.rank;
      } else {
        closed = previous != null && previous.violation < member.violation ? fronts.size() : closed;
        member.rank = firstThatAdmits(fronts, closed, member);
      }
      if (member.rank == fronts.size()) {
        fronts.add(new GrowingFront());
      }
      fronts.get(member.rank).add(member);
      previous = member;
    }
    return fronts.stream().map(front -> front.members).toList();
  }

  private static int firstThatAdmits(List<GrowingFront> fronts, int from, RankedPoint member) {
    int low = from;
    int high = fronts.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (fronts.get(middle).dominates(member)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static int compareLexicographically(RankedPoint a, RankedPoint b) {
    int order = Double.compare(a.violation, b.violation);
    return order != 0 ? order : Arrays.compare(a.point.objectives, b.point.objectives);
  }

  private static void crowd(List<RankedPoint> front) {
    front.forEach(member -> member.crowding = 0);
    for (int j = 0; j < front.get(0).point.objectives.length; j++) {
      crowd(front, j);
    }
  }

  private static void crowd(List<RankedPoint> front, int objective) {
    double[] values = sortBy(front, objective);
    int last = values.length - 1;
    double range = halfGap(values[0], values[last]);
    if (range == 0 && values.length > 2) {
      return;
    }
    front.get(0).crowding = Double.POSITIVE_INFINITY;
    front.get(last).crowding = Double.POSITIVE_INFINITY;
    for (int k = 1; k < last; k++) {
      front.get(k).crowding += halfGap(values[k - 1], values[k + 1]) / range;
    }
  }

  /** Sorts by an objective, with ties in their old order, and returns its ascending values. */
  private static double[] sortBy(List<RankedPoint> members, int objective) {
    RankedPoint[] unsorted = members.toArray(new RankedPoint[0]);
    double[] values = new double[unsorted.length];
    Arrays.setAll(values, k -> unsorted[k].point.objectives[objective]);
    int[] order = Sorting.ascending(values);
    double[] ascending = new double[order.length];
    for (int k = 0; k < order.length; k++) {
      members.set(k, unsorted[order[k]]);
      ascending[k] = values[order[k]];
    }
    return ascending;
  }

  /** Unlike the whole gap, half of it cannot overflow. */
  private static double halfGap(double low, double high) {
    return high / 2 - low / 2;
  }
}

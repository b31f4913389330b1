package io.github.moeadray.core.pareto.selection;

import java.util.HashSet;
import java.util.Set;

/** A subset in the making. It starts with the set's extremes, if they all fit. */
final class PartialSubset {
  final int target;

  private final NormalizedPoints set;
  private final boolean[] picked;
  private final Set<Integer> fixed = new HashSet<>();
  private int count;

  PartialSubset(NormalizedPoints set, int target) {
    this.set = set;
    this.target = target;
    picked = new boolean[set.size()];
    if (set.extremes().length <= target) {
      for (int extreme : set.extremes()) {
        fix(extreme);
      }
    }
  }

  boolean isFull() {
    return count == target;
  }

  boolean has(int point) {
    return picked[point];
  }

  /** Returns whether a pick must stay. */
  boolean isFixed(int point) {
    return fixed.contains(point);
  }

  /** Adds a point for good, if a place is left. */
  void fix(int point) {
    add(point);
    fixed.add(point);
  }

  /** Adds a point, unless it is there already or no place is left. */
  void add(int point) {
    if (!picked[point] && count < target) {
      picked[point] = true;
      count++;
    }
  }

  void replace(int point, int substitute) {
    picked[point] = false;
    picked[substitute] = true;
  }

  /** Returns the points picked so far, ascending. */
  int[] toArray() {
    int[] points = new int[count];
    for (int point = 0, found = 0; found < count; point++) {
      points[found] = point;
      found += picked[point] ? 1 : 0;
    }
    return points;
  }

  /** Gives the places left to parts of the set that have no pick, and returns all picks. */
  int[] completed() {
    if (!isFull()) {
      SpacePartition cells = SpacePartition.ofEqualWidth(set, target);
      int[] vacant = new int[target];
      int vacancies = 0;
      for (int cell = 0; cell < target; cell++) {
        if (!hasAny(cells, cell)) {
          vacant[vacancies++] = cell;
        }
      }
      int missing = target - count;
      for (int i = 0; i < missing; i++) {
        add(cells.lowest(vacant[(int) ((long) i * vacancies / missing)]));
      }
    }
    return toArray();
  }

  private boolean hasAny(SpacePartition cells, int cell) {
    for (int i = cells.start(cell); i < cells.start(cell + 1); i++) {
      if (picked[cells.points[i]]) {
        return true;
      }
    }
    return false;
  }
}

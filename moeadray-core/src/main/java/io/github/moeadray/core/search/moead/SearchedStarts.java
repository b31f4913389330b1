package io.github.moeadray.core.search.moead;

import io.github.moeadray.core.problem.space.Point;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;

/** The latest points that walks began from, so that no walk begins too near to one of them. */
final class SearchedStarts {
  private final double separation;
  private final int capacity;
  private final Queue<Point> starts = new ArrayDeque<>();

  SearchedStarts(double separation, int capacity) {
    this.separation = separation;
    this.capacity = capacity;
  }

  /** Notes a start and returns true, unless it counts as searched already. */
  boolean add(Point start) {
    if (separation == 0) {
      return true;
    }
    for (Point earlier : starts) {
      if (isNear(start, earlier)) {
        return false;
      }
    }
    if (starts.size() == capacity) {
      starts.remove();
    }
    return starts.add(start);
  }

  private boolean isNear(Point a, Point b) {
    double squares = 0;
    for (int i = 0; i < a.position.length; i++) {
      squares += (a.position[i] - b.position[i]) * (a.position[i] - b.position[i]);
    }
    return Math.sqrt(squares) < separation && Arrays.equals(a.choices, b.choices);
  }
}

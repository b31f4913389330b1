package io.github.moeadray.core.search.nsga2;

import io.github.moeadray.core.problem.space.Dominance;
import io.github.moeadray.core.problem.space.Point;

/** A point with its standing in the population. */
final class RankedPoint {
  final Point point;

  /** The violation that counts in the sort. */
  double violation;

  /** The index of its front; 0 is the best. */
  int rank;

  /** The crowding distance within its front; more is lonelier. */
  double crowding;

  RankedPoint(Point point) {
    this.point = point;
    violation = point.violation;
  }

  boolean dominates(RankedPoint other) {
    return violation != other.violation
        ? violation < other.violation
        : Dominance.dominates(point.objectives, other.point.objectives);
  }

  /** The crowded comparison: a better front wins, and then the lonelier place. */
  boolean beats(RankedPoint other) {
    return rank != other.rank ? rank < other.rank : crowding > other.crowding;
  }
}

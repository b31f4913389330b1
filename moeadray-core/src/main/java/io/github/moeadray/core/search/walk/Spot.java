package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.problem.space.Point;

/** Where a walk stands: a design, and its outputs as evaluated or as predicted. */
final class Spot {
  /** Supplies what levels do not hold, such as custom values. */
  final Point origin;

  final int[] x;
  final double[] y;
  long hash;

  /** Takes the levels, and copies the outputs. */
  Spot(Point origin, int[] x, double[] y, long hash) {
    this.origin = origin;
    this.x = x;
    this.y = y.clone();
    this.hash = hash;
  }

  static Spot of(Point point, Levels levels, Responses responses) {
    int[] x = levels.of(point.position, point.choices);
    return new Spot(point, x, responses.of(point), Levels.hash(x));
  }

  Spot copy() {
    return new Spot(origin, x.clone(), y, hash);
  }

  void move(Change change, double[] outputs) {
    change.apply(x);
    hash += change.hashShift();
    System.arraycopy(outputs, 0, y, 0, y.length);
  }
}

package io.github.moeadray.core.search.noise;

import io.github.moeadray.core.problem.space.Point;

/** What is known of one design, of which at least one evaluation has succeeded. */
final class Estimate {
  /** The first success. */
  final Point design;

  final Tally all;
  int failures;
  int lastSeed;

  Estimate(Point design, int outputs) {
    this.design = design;
    all = new Tally(outputs);
  }

  /** Returns whether it works well enough to be offered to the user. */
  boolean isReliable() {
    return failures <= all.samples();
  }
}

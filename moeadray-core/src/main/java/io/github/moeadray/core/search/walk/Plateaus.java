package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.problem.space.Constraints;
import io.github.moeadray.core.problem.space.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Watches for constraints that say little more than yes or no: their violations take few values.
 */
final class Plateaus {
  // Enough for a count of the checks that failed.
  private static final int MOST_VALUES = 4;
  // Few values mean something only after more violations than this.
  private static final int LEAST_VIOLATIONS = 2 * MOST_VALUES;
  // In evaluations.
  private static final double MEMORY = 200;

  private final Constraints constraints;
  private final List<Watch> watches = new ArrayList<>();
  private double firstViolation = Double.NaN;
  private boolean flat = true;

  private static final class Watch {
    final int constraint;
    final Set<Double> values = new HashSet<>();
    long violations;
    double recentShare;

    Watch(int constraint) {
      this.constraint = constraint;
    }
  }

  Plateaus(Constraints constraints) {
    this.constraints = constraints;
    IntStream.range(0, constraints.count()).forEach(c -> watches.add(new Watch(c)));
  }

  /** Returns whether any constraint may yet be one, so that it is worth observing designs. */
  boolean isWatching() {
    return !watches.isEmpty();
  }

  void observe(Point point) {
    firstViolation = Double.isNaN(firstViolation) ? point.violation : firstViolation;
    flat &= point.violation == firstViolation;
    for (Watch watch : watches) {
      boolean violated = constraints.isViolated(point, watch.constraint);
      watch.recentShare += ((violated ? 1 : 0) - watch.recentShare) / MEMORY;
      if (violated) {
        watch.values.add(constraints.value(point, watch.constraint));
        watch.violations++;
      }
    }
    watches.removeIf(watch -> watch.values.size() > MOST_VALUES);
  }

  /** Returns how many such constraints a recent design has violated on average. */
  double pressure() {
    double sum = 0;
    for (Watch watch : watches) {
      sum += watch.violations > LEAST_VIOLATIONS ? watch.recentShare : 0;
    }
    return sum;
  }

  /** Returns whether all designs so far have violated equally, so that nothing leads anywhere. */
  boolean isFlat() {
    return flat && firstViolation > 0;
  }
}

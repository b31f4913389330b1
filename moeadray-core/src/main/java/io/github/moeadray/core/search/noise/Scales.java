package io.github.moeadray.core.search.noise;

import io.github.moeadray.core.problem.space.Constraints;
import io.github.moeadray.core.problem.space.Point;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The range of each output that matters to the search, beside which its noise is large or small.
 */
final class Scales {
  // Of the scatter over all evaluations. A front of one point has no range of its own.
  private static final double LEAST_RANGE = 0.2;
  // In deviations of the noise, for a limit, along which a front's values hardly vary.
  private static final double LEAST_LIMIT_RANGE = 10;

  private final Ledger ledger;
  // 0 for an output that is only tracked.
  private final double[] ranges;

  /** Measures a front of at least one point. */
  Scales(Ledger ledger, List<Point> front) {
    this.ledger = ledger;
    ranges = new double[ledger.outputs];
    Constraints constraints = ledger.scoring.constraints();
    for (int c = 0; c < constraints.count(); c++) {
      int output = constraints.outputOf(c);
      ranges[output] = Math.max(ledger.scatter(output), LEAST_LIMIT_RANGE * ledger.noise(output));
    }
    for (int j = 0; j < ledger.scoring.objectiveCount(); j++) {
      int output = ledger.scoring.outputOf(j);
      double least = Math.max(LEAST_RANGE * ledger.scatter(output), ledger.noise(output));
      int objective = j;
      var values =
          front.stream().mapToDouble(point -> point.objectives[objective]).summaryStatistics();
      ranges[output] = Math.max(least, values.getMax() - values.getMin());
    }
  }

  /** Returns an objective's range, which is positive. */
  double ofObjective(int objective) {
    double range = ranges[ledger.scoring.outputOf(objective)];
    return range > 0 ? range : 1;
  }

  double range(int output) {
    return ranges[output];
  }

  /** Returns each output's noise as a share of its range, or else a least share. */
  double[] noise(double least) {
    return IntStream.range(0, ranges.length)
        .mapToDouble(j -> ranges[j] > 0 ? Math.max(least, ledger.noise(j) / ranges[j]) : least)
        .toArray();
  }

  /** Returns the greatest of those shares. */
  double mostNoise() {
    return Arrays.stream(noise(0)).max().orElseThrow();
  }
}

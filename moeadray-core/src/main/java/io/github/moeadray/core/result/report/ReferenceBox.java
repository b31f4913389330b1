package io.github.moeadray.core.result.report;

import io.github.moeadray.Front;
import io.github.moeadray.core.pareto.index.BoundingBox;
import java.util.Arrays;
import java.util.List;

/** The one box in which all checkpoints are measured, scaled to the unit cube. */
final class ReferenceBox {
  /** The box ends a tenth beyond the worst values, so that the ends of a front count too. */
  private static final double REFERENCE = 1.1;

  private final BoundingBox range;

  /** Spans from the best values of some minimized points to the worst of some among them. */
  ReferenceBox(List<double[]> all, List<double[]> bounding) {
    Front everything = Front.of(all.toArray(double[][]::new));
    double[] worstOfAll = everything.worst();
    double[] best = everything.best();
    double[] worst = Front.of(bounding.toArray(double[][]::new)).worst();
    Arrays.setAll(worst, j -> worst[j] > best[j] ? worst[j] : worstOfAll[j]);
    range = BoundingBox.of(List.of(best, worst));
  }

  boolean holdsAny(List<double[]> points) {
    return dominatedSides(points).length > 0;
  }

  /** Returns, for each point inside the box, the sides of the part that it dominates. */
  double[][] dominatedSides(List<double[]> points) {
    return points.stream()
        .map(this::sidesOf)
        .filter(sides -> Arrays.stream(sides).allMatch(side -> side > 0))
        .toArray(double[][]::new);
  }

  private double[] sidesOf(double[] point) {
    return Arrays.stream(range.scale(point)).map(share -> 1 - share / REFERENCE).toArray();
  }
}

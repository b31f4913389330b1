package io.github.moeadray.core.search.surrogate;

import io.github.moeadray.core.pareto.selection.Aspiration;
import io.github.moeadray.core.pareto.selection.RegionOfInterest;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The normalized values of one objective between which a gain in hypervolume counts. */
record Window(double lowest, double reference) {
  // Of the front's range, on either side of where the levels point.
  private static final double MARGIN = 0.05;

  static Window whole(Stance stance) {
    return new Window(ObjectiveScale.LOWEST, stance.reference);
  }

  /**
   * Returns each objective's window around a place that the levels point to. It reaches to the
   * front's nearest member, so there is something to gain even if the place is out of reach.
   */
  static List<Window> aimed(
      Aspiration aim,
      double[][] front,
      List<ObjectiveScale> scales,
      Stance stance,
      RandomGenerator random) {
    var region = new RegionOfInterest(aim, front);
    double[] nearest = front[region.nearest()];
    double[] target = region.drawTarget(nearest, random);
    // With a level for each, the references alone close in on the place.
    boolean partial = !IntStream.range(0, nearest.length).allMatch(aim::names);
    return IntStream.range(0, nearest.length)
        .mapToObj(
            j -> {
              double from = scales.get(j).normalize(Math.min(nearest[j], target[j])) - MARGIN;
              double to = scales.get(j).normalize(Math.max(nearest[j], target[j])) + MARGIN;
              return aim.names(j) && to < stance.reference
                  ? new Window(partial ? from : ObjectiveScale.LOWEST, to)
                  : whole(stance);
            })
        .toList();
  }

  double clamp(double value) {
    return Math.max(lowest, Math.min(reference, value));
  }
}

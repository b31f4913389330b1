package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.search.portfolio.Step;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Fills the gaps of the front. The design between two neighbours misses a curved limit only
 * slightly, so a few evaluations with borrowed slopes restore it.
 */
final class Filling extends Job {
  // A surface takes far more designs than a curve.
  private static final double CURVE_FLOOR = 0.05;
  private static final double SURFACE_FLOOR = 0.35;

  // The way that a descent took gets a design for each such part of the front's range, and at most
  // so many.
  private static final double SPACING = 0.02;
  private static final int MOST_PER_DESCENT = 5;
  private static final int MOST_WAITING = 200;

  private final Deque<FrontSketch.Gap> suggested = new ArrayDeque<>();

  Filling(Landscape landscape) {
    super(landscape);
  }

  @Override
  double claim() {
    if (!isCurved() || !frontier().isFeasible() || landscape.objectives == 1) {
      return 0;
    }
    return landscape.need() * (landscape.objectives == 2 ? CURVE_FLOOR : SURFACE_FLOOR);
  }

  /**
   * Offers the two ends of a descent. They lie on one branch of optima, while other neighbours on
   * the front may be far apart in the variables.
   */
  void suggest(Site start, Site end) {
    double length = FrontSketch.distance(start.outputs(), end.point(), landscape.front.ranges());
    for (int k = 1;
        k <= MOST_PER_DESCENT && k * SPACING < length && start.feasible() && end.feasible();
        k++) {
      suggested.push(new FrontSketch.Gap(end.point(), start.point()));
    }
    while (suggested.size() > MOST_WAITING) {
      suggested.removeLast();
    }
  }

  @Override
  Step begin() {
    double part =
        suggested.isEmpty()
            ? 0.3 + 0.3 * landscape.random.nextDouble()
            : 0.1 + 0.8 * landscape.random.nextDouble();
    FrontSketch.Gap gap = suggested.isEmpty() ? landscape.front.drawGap() : suggested.pop();
    LocalModel model = landscape.models.nearest(gap.from());
    if (gap.from() == gap.to() || model == null) {
      return Step.END;
    }
    Site from = landscape.site(gap.from());
    Site to = landscape.site(gap.to());
    Slopes slopes = landscape.effects.slopesAt(gap.from(), model);
    // Within a curved limit that binds at both ends, the line between them is needlessly safe.
    var restoration =
        new Restoration(landscape, landscape.limits.holding(from, to, slopes), slopes, List.of());
    return landscape.evaluate(
        gap.from(),
        Vectors.plus(from.x(), part, Vectors.minus(to.x(), from.x())),
        site ->
            site == null
                ? Step.END
                : restoration.from(
                    site,
                    restored -> {
                      landscape.front.offer(restored);
                      return Step.END;
                    }));
  }
}

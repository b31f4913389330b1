package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.search.portfolio.Step;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.List;
import java.util.function.Function;

/**
 * Moves a design that nearly meets some limits onto them, by Newton steps with borrowed slopes.
 * Each step costs one evaluation.
 */
record Restoration(Landscape landscape, OutputLimits limits, Slopes slopes, List<Cut> cuts) {
  private static final int MOST_STEPS = 10;

  // A step that leaves more than this part of the distance shows that the slopes no longer hold.
  private static final double SLOWEST = 0.7;

  // Of the distance. A step aimed at the limit itself would stop just short of it, every time.
  private static final double OVERSHOOT = 0.1;

  /** Restores the problem's own limits, with no cuts. */
  Restoration(Landscape landscape, Slopes slopes) {
    this(landscape, landscape.limits, slopes, List.of());
  }

  /** Goes on with the site nearest to the limits that it reached, which may be the first. */
  Step from(Site start, Function<Site, Step> then) {
    return distance(start.outputs()) == 0
        ? then.apply(start)
        : step(start, StepProgram.restoring(landscape, slopes, cuts), MOST_STEPS, then);
  }

  private Step step(Site site, StepProgram program, int stepsLeft, Function<Site, Step> then) {
    double distance = distance(site.outputs());
    double[] step =
        program.step(
            site.x(), site.outputs(), Cuts.errors(cuts, site), limits, OVERSHOOT * distance);
    if (stepsLeft == 0 || !(distance(slopes.predict(site.outputs(), step)) < SLOWEST * distance)) {
      return then.apply(site);
    }
    return landscape.evaluate(
        site.point(),
        Vectors.plus(site.x(), 1, step),
        next -> {
          if (next == null || !(distance(next.outputs()) < distance)) {
            return then.apply(site);
          }
          double left = distance(next.outputs());
          return left == 0 || left >= SLOWEST * distance
              ? then.apply(next)
              : step(next, program, stepsLeft - 1, then);
        });
  }

  private double distance(double[] outputs) {
    return limits.distance(outputs, slopes);
  }
}

package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.portfolio.Step;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Descends with soft limits: from anywhere in the box, or from a design of the front that has been
 * kicked. Curved constraints have many local optima, and sampling seldom reaches any.
 */
final class Restarting extends Job {
  // Shares of the evaluations: until something is feasible, and afterwards.
  private static final double FIRST_FLOOR = 0.8;
  private static final double FLOOR = 0.12;

  private static final double KICK_SHARE = 0.75;
  private static final int MOST_STEPS = 150;

  // How far beyond the limits the objectives pull at first, in distances of the start from them.
  // No one value suits every problem, so a fresh start draws one. A kicked one stays near.
  private static final double LEAST_LOOSENESS = 0.1;
  private static final double MOST_LOOSENESS = 100;
  private static final double KICKED_LOOSENESS = 0.01;

  // In the cube: the least distance that a fresh start counts with, even a feasible one.
  private static final double LEAST_DISTANCE = 0.3;

  // Each start in a row at which no violated limit has a slope quarters the floor, up to so many.
  private static final int MOST_BLIND_STARTS = 4;

  private final Polishing polishing;
  private int blindStarts;

  Restarting(Landscape landscape, Polishing polishing) {
    super(landscape);
    this.polishing = polishing;
  }

  @Override
  double claim() {
    double floor = landscape.need() * (frontier().isFeasible() ? FLOOR : FIRST_FLOOR);
    return isCurved() ? Math.scalb(floor, -2 * Math.min(blindStarts, MOST_BLIND_STARTS)) : 0;
  }

  @Override
  Step begin() {
    if (!frontier().isFeasible() || landscape.random.nextDouble() >= KICK_SHARE) {
      return Step.evaluate(
          trial -> landscape.space.sample(trial, landscape.random), this::fromAnywhere);
    }
    Site parent = drawFromFront();
    Bearing bearing = Bearing.through(parent.point().objectives, landscape.front.ranges());
    // Where few limits bind, one may be a mere barrier with a better front behind it.
    if (landscape.need() < 1 && landscape.random.nextBoolean()) {
      return descent(parent, beyond(parent))
          .begin(null, reach(parent, landscape.logUniform(1, MOST_LOOSENESS), LEAST_DISTANCE));
    }
    return Step.evaluate(
        trial -> writeKicked(parent, trial),
        trial ->
            fromKicked(landscape.site(trial), landscape.models.nearest(parent.point()), bearing));
  }

  /** Aims anywhere within the front's ranges of a design, and so also past the front's ends. */
  private Bearing beyond(Site parent) {
    double[] ranges = landscape.front.ranges();
    double[] anchor = new double[ranges.length];
    Arrays.setAll(anchor, j -> parent.outputs()[j] - landscape.random.nextDouble() * ranges[j]);
    return Bearing.through(anchor, ranges);
  }

  private Step fromAnywhere(Trial trial) {
    Site start = landscape.site(trial);
    if (start == null) {
      return Step.END;
    }
    double[] units =
        frontier().isFeasible() && landscape.random.nextBoolean()
            ? landscape.front.ranges()
            : landscape.limits.spreads();
    double[] weights = new double[landscape.objectives];
    Arrays.setAll(weights, j -> landscape.logUniform(0.01, 1));
    double sum = Vectors.sum(weights);
    Arrays.setAll(weights, j -> weights[j] / sum / units[j]);
    return descent(start, Bearing.weighted(weights, start.point().objectives))
        .begin(
            null,
            reach(start, landscape.logUniform(LEAST_LOOSENESS, MOST_LOOSENESS), LEAST_DISTANCE));
  }

  private Step fromKicked(@Nullable Site kicked, @Nullable LocalModel model, Bearing bearing) {
    if (kicked == null) {
      return Step.END;
    }
    Function<Site, Step> descend =
        start -> descent(start, bearing).begin(model, reach(start, KICKED_LOOSENESS, 0));
    return model == null
        ? descend.apply(kicked)
        : new Restoration(landscape, model.slopes()).from(kicked, descend);
  }

  /** Frees reals that sit on a bound, shakes all, or changes a few variables of any kind. */
  private void writeKicked(Site parent, Trial trial) {
    RandomGenerator random = landscape.random;
    double[] x = parent.x().clone();
    int way = random.nextInt(3);
    double shake = landscape.logUniform(0.02, 0.2);
    for (int i = 0; i < x.length; i++) {
      if (way == 0 && Math.min(x[i], 1 - x[i]) < 1e-3 && random.nextBoolean()) {
        x[i] = random.nextDouble();
      } else if (way == 1) {
        x[i] += shake * (2 * random.nextDouble() - 1);
      }
    }
    landscape.write(parent.point(), x, trial);
    for (int left = Arrays.equals(x, parent.x()) ? 1 + random.nextInt(3) : 0; left > 0; left--) {
      landscape.space.step(trial, landscape.space.drawVariable(trial.choices, random), random);
    }
  }

  private ToDoubleFunction<Slopes> reach(Site start, double looseness, double leastDistance) {
    return slopes -> {
      if (!start.feasible()) {
        blindStarts = landscape.limits.showsWayBack(start.outputs(), slopes) ? 0 : blindStarts + 1;
      }
      return looseness
          * Math.max(leastDistance, landscape.limits.distance(start.outputs(), slopes));
    };
  }

  private Descent descent(Site start, Bearing bearing) {
    return new Descent(
        landscape,
        routines,
        start,
        bearing,
        MOST_STEPS,
        outcome -> {
          polishing.follow(outcome, null);
          return Step.END;
        });
  }
}

package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.search.portfolio.Step;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Descends from designs of the front: toward an end, into a gap, or a little to one side. After a
 * gain it traces the front sideways from there, for as long as that gains too.
 */
final class Polishing extends Job {
  // Shares of the evaluations: with curved constraints, until it has had its trial, and afterwards.
  private static final double CURVED_FLOOR = 0.4;
  private static final double TRIAL_FLOOR = 0.2;
  private static final double FLOOR = 0.02;

  // Of the front's range. Single precision is finer than this.
  private static final double COARSE = 1e-4;

  // How often a descent takes up a suggestion if there is one, goes to an end, or goes into a gap.
  private static final double SUGGESTION_SHARE = 0.7;
  private static final double END_SHARE = 0.2;
  private static final double GAP_SHARE = 0.2;
  private static final int STARTS_COMPARED = 6;

  // Where the population keeps up by itself, the ends are what it is slowest at.
  private static final double PLAIN_END_SHARE = 0.5;

  // In ranges of the front: how far sideways a fresh descent aims at most, and a tracing one.
  private static final double SIDESTEP = 0.08;
  private static final double STRIDE = 0.15;

  // The most steps of a descent, and of one that begins near its optimum.
  private static final int MOST_STEPS = 40;
  private static final int FEW_STEPS = 6;

  private static final double GAIN_WORTH_TRACING = 1e-4;
  private static final int MOST_WAITING = 16;

  // The weight that an end still gives the other objectives.
  private static final double OTHERS_AT_END = 0.003;

  // A real with less slope than this part of each gradient has no effect here.
  private static final double IDLE = 1e-5;

  /** Where to trace on from, and the trade-off to make. */
  private record Lead(Site site, double[] way) {}

  private record Suggestion(Site site, Bearing bearing, double lag) {}

  private final Filling filling;
  private final Deque<Lead> leads = new ArrayDeque<>();
  private final List<Suggestion> suggestions = new ArrayList<>();
  private int endsPushed;
  private boolean hadTrial;

  Polishing(Landscape landscape, Filling filling) {
    super(landscape);
    this.filling = filling;
  }

  @Override
  double claim() {
    if (!frontier().isFeasible() || landscape.commons.linear().isProbing()) {
      return 0;
    }

    return isCurved()
        ? landscape.need() * CURVED_FLOOR
        : !hadTrial || isCoarse() ? TRIAL_FLOOR : FLOOR;
  }

  /** Coarse rounding turns narrow valleys into plateaus, on which the population drifts. */
  private boolean isCoarse() {
    for (int j = 0; j < landscape.objectives; j++) {
      if (landscape.limits.noise()[j] * frontier().normalization().slope(j) > COARSE) {
        return true;
      }
    }
    return false;
  }

  /** Offers a site for a short descent. Those that lag least behind the front come first. */
  void suggest(Site site, Bearing bearing, double lag) {
    if (suggestions.size() == MOST_WAITING) {
      suggestions.remove(MOST_WAITING / 2);
    }
    suggestions.add(new Suggestion(site, bearing, lag));
    suggestions.sort(Comparator.comparingDouble(Suggestion::lag));
  }

  /** Traces on from a descent that gained: the same way, or both ways if it had none. */
  void follow(Descent.Outcome outcome, double @Nullable [] way) {
    if (outcome.gain() < GAIN_WORTH_TRACING
        || !outcome.site().feasible()
        || landscape.objectives == 1
        || landscape.front.isSteered()) {
      return;
    }
    double[] onward = way != null ? way : drawWay();
    leads.add(new Lead(outcome.site(), onward));
    if (way == null) {
      leads.add(new Lead(outcome.site(), Vectors.times(-1, onward)));
    }
    while (leads.size() > MOST_WAITING) {
      leads.remove();
    }
  }

  @Override
  Step begin() {
    RandomGenerator random = landscape.random;
    boolean endsUnknown = isCurved() && endsPushed < landscape.objectives;
    if (landscape.objectives > 1
        && (endsUnknown
            || (leads.isEmpty()
                && random.nextDouble() < (isCurved() ? END_SHARE : PLAIN_END_SHARE)))) {
      return pushEnd(endsPushed++ % landscape.objectives);
    }
    if (!suggestions.isEmpty() && random.nextDouble() < SUGGESTION_SHARE) {
      Suggestion first = suggestions.remove(0);
      return descend(first.site, first.bearing, FEW_STEPS, null);
    }
    Lead lead = leads.pollLast();
    if (lead != null) {
      return descend(lead.site, beside(lead.site, lead.way, STRIDE), FEW_STEPS, lead.way);
    }
    if (isCurved() && random.nextDouble() < GAP_SHARE) {
      FrontSketch.Gap gap = landscape.front.drawGap();
      return descend(
          landscape.site(gap.from()),
          Bearing.through(gap.middle(), landscape.front.ranges()),
          FEW_STEPS,
          null);
    }
    // A design far from every model was only interpolated, and has the most to gain.
    Site start =
        Stream.generate(this::drawFromFront)
            .limit(isCurved() ? STARTS_COMPARED : 1)
            .max(Comparator.comparingDouble(landscape.models::distanceFrom))
            .orElseThrow();
    return descend(
        start, beside(start, drawWay(), SIDESTEP * random.nextDouble()), MOST_STEPS, null);
  }

  /** Counts in units that a front which has collapsed to a corner cannot shrink. */
  private Step pushEnd(int objective) {
    double[] ranges = landscape.front.ranges();
    double[] wide = new double[ranges.length];
    Arrays.setAll(wide, j -> Math.max(ranges[j], landscape.limits.spreads()[j]));
    double[] weights = new double[ranges.length];
    Arrays.setAll(weights, j -> OTHERS_AT_END / wide[j]);
    weights[objective] = 1 / Math.sqrt(ranges[objective] * wide[objective]);
    // Beyond two objectives the front also has edges, where all count but one.
    for (int k = 2; k < weights.length && endsPushed > weights.length; k++) {
      int j = (objective + k) % weights.length;
      weights[j] =
          landscape.logUniform(0.05, 10) * weights[objective] * ranges[objective] / ranges[j];
    }
    Site start = landscape.site(frontier().best(objectives -> Vectors.dot(weights, objectives)));
    return descend(start, Bearing.weighted(weights, start.point().objectives), MOST_STEPS, null);
  }

  private Step descend(Site start, Bearing bearing, int mostSteps, double @Nullable [] way) {
    LocalModel model = landscape.models.nearest(start.point());
    Function<Site, Step> descent =
        from ->
            new Descent(
                    landscape,
                    routines,
                    from,
                    bearing,
                    mostSteps,
                    outcome -> {
                      hadTrial = true;
                      follow(outcome, way);
                      filling.suggest(from, outcome.site());
                      return Step.END;
                    })
                .begin(model, slopes -> 0);
    return model == null ? descent.apply(start) : wake(start, model.slopes(), bearing, descent);
  }

  /**
   * Draws anew the reals that have no effect, such as the heading of an engine that is off. That
   * costs nothing, and may open a way down.
   */
  private Step wake(Site site, Slopes slopes, Bearing bearing, Function<Site, Step> then) {
    double[] x = site.x().clone();
    for (int i = 0; i < x.length; i++) {
      boolean idle = landscape.space.isActivePosition(landscape.reals[i], site.point().choices);
      for (int j = 0; idle && j < landscape.outputs(); j++) {
        idle = Math.abs(slopes.rows()[j][i]) <= IDLE * slopes.norms()[j];
      }
      x[i] = idle ? landscape.random.nextDouble() : x[i];
    }
    if (Arrays.equals(x, site.x())) {
      return then.apply(site);
    }
    double tolerated = bearing.value(site.outputs()) + 1e-3;
    return landscape.evaluate(
        site.point(),
        x,
        woken ->
            then.apply(
                woken != null && woken.feasible() && bearing.value(woken.outputs()) < tolerated
                    ? woken
                    : site));
  }

  private Bearing beside(Site site, double[] way, double distance) {
    double[] ranges = landscape.front.ranges();
    double[] anchor = new double[ranges.length];
    Arrays.setAll(anchor, j -> site.outputs()[j] + distance * way[j] * ranges[j]);
    return Bearing.through(anchor, ranges);
  }

  /** Draws a trade-off between the objectives: changes that sum to 0, and in size to 1. */
  private double[] drawWay() {
    double[] way = new double[landscape.objectives];
    Arrays.setAll(way, j -> landscape.random.nextDouble());
    double mean = Vectors.sum(way) / way.length;
    Arrays.setAll(way, j -> way[j] - mean);
    return Vectors.times(
        1 / (Vectors.sum(Arrays.stream(way).map(Math::abs).toArray()) + Double.MIN_NORMAL), way);
  }
}

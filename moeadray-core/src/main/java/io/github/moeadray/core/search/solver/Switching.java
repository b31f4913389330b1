package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.model.smooth.Curvature;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.search.portfolio.Step;
import io.github.moeadray.core.search.solver.SwitchEffects.Change;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Changes a few integers or choices, and solves for the reals again. By itself such a change breaks
 * a constraint, so no search that judges it alone would keep it.
 *
 * <p>It first measures what each change does. Then a {@link SwitchPlanner} tries many, and only the
 * most promising is evaluated. Where outcomes depart from the forecasts, it plans shorter steps,
 * trusts the plans less, and has the results polished.
 */
final class Switching extends Job {
  // Shares of the evaluations: until something is feasible, and afterwards.
  private static final double FIRST_FLOOR = 1;
  private static final double FLOOR = 0.2;

  private static final int PLANS_COMPARED = 40;
  private static final int PARENTS_COMPARED = 8;

  // In ranges of the front: the error that shows a forecast to be rough, and how far behind the
  // front such a design may be and still be worth a descent.
  private static final double ROUGH = 1e-3;
  private static final double MOST_LAG = 0.05;

  private static final double LEAST_CAUTION = 0.02;
  private static final double MOST_CAUTION = 5;
  private static final double CAUTION_STEP = 1.2;

  private final SwitchEffects effects;
  private final Polishing polishing;
  private double roughShare;
  private double caution = 0.1;

  Switching(Landscape landscape, Polishing polishing) {
    super(landscape);
    this.polishing = polishing;
    effects = landscape.effects;
  }

  @Override
  double claim() {
    // A sum of reals that count only under a condition looks linear, but its repair ignores that.
    boolean gated = !landscape.commons.linear().isProbing() && landscape.space.hasConditions();
    return !isCurved() && !gated
        ? 0
        : landscape.need() * (frontier().isFeasible() ? FLOOR : FIRST_FLOOR);
  }

  @Override
  Step begin() {
    double[] ranges = landscape.front.ranges();
    double[] weights = new double[ranges.length];
    Arrays.setAll(weights, j -> landscape.logUniform(0.05, 1) / ranges[j]);
    Site parent = landscape.site(drawParent(weights));
    if (!parent.isScored()) {
      return Step.END;
    }
    Bearing bearing = Bearing.weighted(weights, parent.point().objectives);
    LocalModel model = landscape.models.nearest(parent.point());
    Change drawn = effects.draw(parent.point(), landscape.random);
    if (model == null || !effects.knowsWay(model.site().point(), parent.point())) {
      return measure(parent, bearing, measured -> learn(drawn, measured, bearing));
    }
    if (effects.of(drawn) == null) {
      return effects.valueOf(drawn.variable(), model.site().point()) == drawn.from()
          ? learn(drawn, model, bearing)
          : measure(parent, bearing, measured -> learn(drawn, measured, bearing));
    }
    var start =
        new SwitchEffects.Forecast(parent.outputs(), effects.slopesAt(parent.point(), model));
    var planner = new SwitchPlanner(landscape, parent, start, bearing, caution);
    // The best of many rough forecasts is mostly the one that errs most.
    boolean blind = landscape.random.nextDouble() < roughShare / 2;
    SwitchPlanner.Plan best =
        Stream.generate(planner::draw)
            .limit(blind ? 1 : PLANS_COMPARED)
            .min(Comparator.comparingDouble(SwitchPlanner.Plan::shortfall))
            .orElseThrow();
    return blind || best.shortfall() < 0 ? carryOut(best, parent, bearing) : Step.END;
  }

  private Point drawParent(double[] weights) {
    Point parent = frontier().drawLeader(landscape.random);
    List<Point> front = landscape.front.points();
    for (int k = 0; k < PARENTS_COMPARED && !front.isEmpty(); k++) {
      Point rival = front.get(landscape.random.nextInt(front.size()));
      parent =
          Vectors.dot(weights, rival.objectives) < Vectors.dot(weights, parent.objectives)
              ? rival
              : parent;
    }
    return parent;
  }

  private Step measure(Site site, Bearing bearing, Function<LocalModel, Step> then) {
    return landscape.measure(
        site,
        1,
        Curvature.uniform(1),
        new double[landscape.outputs()],
        (slopes, unlearnt) -> {
          double steepness = bearing.steepness(slopes);
          var model = new LocalModel(site, slopes, unlearnt, steepness, List.of());
          landscape.models.put(model, model);
          return then.apply(model);
        });
  }

  private Step learn(Change change, LocalModel before, Bearing bearing) {
    return Step.evaluate(
        trial -> {
          trial.copy(before.site().point());
          effects.apply(change, trial);
        },
        trial -> {
          Site after = landscape.site(trial);
          if (after == null
              || !after.isScored()
              || !effects.between(before.site().point(), after.point()).equals(List.of(change))) {
            return Step.END;
          }
          return measure(
              after,
              bearing,
              model -> {
                effects.learn(change, before, after, model.slopes());
                return new Restoration(landscape, model.slopes()).from(after, restored -> Step.END);
              });
        });
  }

  private Step carryOut(SwitchPlanner.Plan plan, Site parent, Bearing bearing) {
    return Step.evaluate(
        trial -> {
          landscape.write(parent.point(), plan.x(), trial);
          plan.changes().forEach(change -> effects.apply(change, trial));
        },
        trial -> {
          Site site = landscape.site(trial);
          if (site == null) {
            return Step.END;
          }
          boolean rough = judgeForecast(plan.forecast().outputs(), site, bearing);
          return new Restoration(landscape, plan.forecast().slopes())
              .from(
                  site,
                  restored -> {
                    double lag = landscape.front.lag(restored.outputs());
                    if (rough && lag < MOST_LAG) {
                      polishing.suggest(restored, bearing, lag);
                    }
                    landscape.front.offer(restored);
                    return Step.END;
                  });
        });
  }

  /** Returns whether a forecast was rough, and learns from that. */
  private boolean judgeForecast(double[] forecast, Site site, Bearing bearing) {
    double error =
        Math.abs(bearing.value(site.outputs()) - bearing.value(forecast))
            + Math.abs(
                landscape.limits.violation(site.outputs()) - landscape.limits.violation(forecast));
    boolean rough = error > ROUGH;
    caution =
        Math.max(
            LEAST_CAUTION,
            Math.min(MOST_CAUTION, rough ? caution * CAUTION_STEP : caution / CAUTION_STEP));
    roughShare += 0.05 * ((rough ? 1 : 0) - roughShare);
    return rough;
  }
}

package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.model.smooth.Curvature;
import io.github.moeadray.core.search.portfolio.Routines;
import io.github.moeadray.core.search.portfolio.Step;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sequential quadratic programming along one bearing: it measures the slopes, searches for a step,
 * learns the curvature from both, and goes on while that pays.
 */
final class Descent {
  // Of the cube: the length of the first step, while no curvature is known.
  private static final double FIRST_LENGTH = 0.3;

  // In ranges of the front. Smaller gains are left to cheaper searches, and to a later descent.
  private static final double LEAST_GAIN = 1e-3;

  // With noise a poor step may be bad luck, and measuring again also mends the curvature.
  private static final int NOISY_PATIENCE = 3;

  // It gives up if catching up with the front would take more than so many of its recent steps.
  private static final double MOST_STEPS_BEHIND = 8;
  private static final int STEPS_BEFORE_RACE = 4;

  // A limit whose gradient turns by more than this cosine has a kink, which is no curvature.
  private static final double KINK = 0.7;

  /** What a descent came to: its last site, and all that it gained for the frontier. */
  record Outcome(Site site, double gain) {}

  private final Landscape landscape;
  private final Routines routines;
  private final Bearing bearing;
  private final Function<Outcome, Step> then;
  private int stepsLeft;
  private double[] lagrangian;
  private Site site;
  private Curvature curvature = Curvature.uniform(1);
  private List<Cut> cuts = List.of();
  private Hardening hardening = new Hardening(0);
  private StepSearch.Caution caution = new StepSearch.Caution(0, 0);
  private double earned;
  private double pace;
  private int hardSteps;
  private int slowSteps;

  /** Takes the routines among which it runs, so that it can start others beside it. */
  Descent(
      Landscape landscape,
      Routines routines,
      Site start,
      Bearing bearing,
      int mostSteps,
      Function<Outcome, Step> then) {
    this.landscape = landscape;
    this.routines = routines;
    this.bearing = start.isScored() ? bearing : Bearing.none(landscape.objectives);
    this.then = then;
    site = start;
    stepsLeft = mostSteps;
    lagrangian = Arrays.copyOf(this.bearing.meanWeights(), landscape.outputs());
  }

  /**
   * Returns the first step.
   *
   * @param inherited a model from nearby, whose curvature and cuts it takes over
   * @param reach about how far from feasibility the objectives may pull at first, in the cube
   */
  Step begin(@Nullable LocalModel inherited, ToDoubleFunction<Slopes> reach) {
    if (inherited != null) {
      curvature =
          inherited
              .curvature()
              .scaled(bearing.steepness(inherited.slopes()) / inherited.steepness());
      cuts = Cuts.valid(inherited.cuts(), site);
      if (inherited.site().point() == site.point()) {
        return search(inherited.slopes());
      }
    }
    return measure(
        1,
        slopes -> {
          if (curvature.rank() == 0) {
            curvature = Curvature.uniform(bearing.steepness(slopes) / FIRST_LENGTH);
          }
          hardening = new Hardening(reach.applyAsDouble(slopes) / bearing.steepness(slopes));
          return search(slopes);
        });
  }

  private Step measure(double scale, Function<Slopes, Step> next) {
    return landscape.measure(
        site,
        scale,
        curvature,
        lagrangian,
        (slopes, corrected) -> {
          curvature = corrected;
          return next.apply(slopes);
        });
  }

  private Step search(Slopes slopes) {
    var model = new LocalModel(site, slopes, curvature, bearing.steepness(slopes), cuts);
    if (hardening.isHard()) {
      landscape.models.put(this, model);
    }
    var search = new StepSearch(landscape, model, bearing, hardening.softness(), caution);
    return search.run(() -> judge(search, slopes));
  }

  private Step judge(StepSearch search, Slopes slopes) {
    Site from = site;
    site = search.best();
    earned += search.earned();
    caution = search.caution();
    if (--stepsLeft <= 0 || !goesOn(slopes, search.gain())) {
      return finish(slopes);
    }
    StepSearch.Lane winner = search.winner();
    if (winner == null) {
      return landscape.isNoisy() ? measure(1, this::search) : Step.then(() -> search(slopes));
    }
    lagrangian = winner.lagrangian;
    landscape.noteBindingLimits(winner.program.bindingLimits());
    curvature = winner.stretch > 1 ? curvature.scaled(1 / Math.sqrt(winner.stretch)) : curvature;
    if (hardening.isHard()) {
      // The next step need not wait for this site to become feasible.
      routines.fork(restore(slopes, restored -> Step.END));
    }
    double[] step = Vectors.minus(site.x(), from.x());
    return measure(
        Vectors.norm(step),
        fresh -> {
          if (!crossesKink(slopes, fresh)) {
            curvature =
                curvature.learning(
                    step, Vectors.minus(fresh.combine(lagrangian), slopes.combine(lagrangian)));
          }
          cuts =
              Cuts.after(
                  winner.program.cutsByUse(), from, slopes, site, fresh, lagrangian, landscape);
          return search(fresh);
        });
  }

  private boolean goesOn(Slopes slopes, double gain) {
    if (!hardening.isHard()) {
      hardening.afterStep(landscape.limits.distance(site.outputs(), slopes), gain);
      return true;
    }
    slowSteps = gain < LEAST_GAIN ? slowSteps + 1 : 0;
    pace = hardSteps++ == 0 ? gain : 0.7 * pace + 0.3 * gain;
    double behind =
        bearing.value(site.outputs()) - landscape.commons.frontier().least(bearing::value);
    return slowSteps < (landscape.isNoisy() ? NOISY_PATIENCE : 1)
        && !bearing.isStale(landscape.front.ranges())
        && (hardSteps <= STEPS_BEFORE_RACE || !(behind > MOST_STEPS_BEHIND * pace));
  }

  private boolean crossesKink(Slopes before, Slopes after) {
    return IntStream.range(landscape.objectives, lagrangian.length)
        .anyMatch(j -> lagrangian[j] != 0 && before.turnsBeyond(KINK, after, j));
  }

  private Step finish(Slopes slopes) {
    Function<Site, Step> report = last -> then.apply(new Outcome(last, earned));
    return hardening.isHard() ? restore(slopes, report) : report.apply(site);
  }

  private Step restore(Slopes slopes, Function<Site, Step> next) {
    Site start = site;
    return new Restoration(landscape, landscape.limits, slopes, cuts)
        .from(
            start,
            restored -> {
              earned += restored.point() == start.point() ? 0 : restored.gain();
              return next.apply(restored);
            });
  }
}

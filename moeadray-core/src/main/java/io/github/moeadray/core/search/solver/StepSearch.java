package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.model.smooth.Curvature;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.portfolio.Step;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a better site, given the model at the present one. It tries a few lengths of step side
 * by side, as <i>lanes</i>, since rounds of evaluations are scarce in a parallel run. A step that
 * misses a curved limit is aimed again, allowing for what it missed by: the second-order correction
 * of sequential quadratic programming.
 *
 * <p>Sites are compared by a merit: the bearing's value plus a penalty on the distance from
 * feasibility, which is quadratic while the limits are soft and exact once they are hard.
 */
final class StepSearch {
  // A further lane should add little to the cost of the slopes.
  private static final int VARIABLES_PER_LANE = 8;
  private static final int MOST_LANES = 3;
  private static final int MOST_LANES_TRIED = 8;
  private static final int MOST_LENGTHENINGS = 3;

  // Parts of the gain that the slopes promise. A perfect step on a parabola makes half of it.
  private static final double ENOUGH = 0.2;
  private static final double GOOD = 0.3;
  private static final double TOO_SHORT = 0.75;
  private static final double LEAST_PROMISE = 1e-7;

  // A correction must leave less than this part of the penalty.
  private static final int MOST_CORRECTIONS = 6;
  private static final double SLOWEST_CORRECTION = 0.6;

  // After a failure a step aims inside the limits: by this part of its length, then by more.
  private static final double FIRST_INSET = 0.1;
  private static final int MOST_INSETS = 2;

  // Of the steepness. It allows steps far longer than the cube, and keeps the program well posed.
  private static final double LEAST_DAMPING = 1e-3;

  /**
   * What one search learns for the next.
   *
   * @param damping a further curvature that shortens the step
   * @param sag how far inside the limits to aim, per squared length of step. It is above 0 only if
   *     evaluations fail beyond them, so that a miss tells nothing
   */
  record Caution(double damping, double sag) {}

  /** One length of step, and its corrections. */
  final class Lane {
    /** By how much it takes the curvature to be too high. */
    final double stretch;

    final StepProgram program;
    final double[] lagrangian;
    private final double damping;
    private final double promise;
    private double[] step;
    private double sag;
    private @Nullable Site reached;
    private double lastPenalty = Double.POSITIVE_INFINITY;
    private int corrections;

    private Lane(double stretch, double damping) {
      this.stretch = stretch;
      this.damping = damping;
      Curvature curvature =
          stretch == 1 ? model.curvature() : model.curvature().scaled(1 / stretch);
      program =
          new StepProgram(
              landscape,
              model.slopes(),
              model.cuts(),
              bearing,
              curvature,
              damping + leastDamping(),
              softness);
      step = program.step(site.x(), site.outputs(), 0);
      lagrangian = program.lagrangian();
      price = price > 0 ? price : priceFor(lagrangian);
      if (caution.sag > 0) {
        aimInside(caution.sag);
      }
      promise = promised();
    }

    private double promised() {
      return merit(site.outputs()) - merit(model.slopes().predict(site.outputs(), step));
    }

    private double bend() {
      return model.curvature().along(step) / stretch + leastDamping();
    }

    private Lane shorter() {
      return new Lane(1, stretch > 1 ? damping : 4 * damping + 2 * bend());
    }

    private Lane longer() {
      return damping > bend() ? new Lane(1, damping / 5) : new Lane(4 * stretch, damping / 4);
    }

    private boolean isWorthATrial() {
      return promise > LEAST_PROMISE && Vectors.norm(step) > 0;
    }

    private boolean isLike(Lane other) {
      return Vectors.norm(Vectors.minus(step, other.step)) < 0.05 * Vectors.norm(step);
    }

    /** Aims the step again if the limits are what spoilt it; returns whether it did. */
    private boolean correct() {
      corrections++;
      if (reached != null) {
        return !reached.feasible() && corrections <= MOST_CORRECTIONS && allowForMiss(reached);
      }
      if (corrections > MOST_INSETS || program.bindingLimits() == 0) {
        return false;
      }
      aimInside(Math.max(3 * sag, FIRST_INSET / Vectors.norm(step)));
      return promised() > 0;
    }

    private void aimInside(double newSag) {
      sag = newSag;
      step = program.step(site.x(), site.outputs(), sag * Vectors.dot(step, step));
    }

    private boolean allowForMiss(Site missed) {
      double[] linear = model.slopes().predict(site.outputs(), Vectors.minus(missed.x(), site.x()));
      double[] hoped = Cuts.envelope(model.cuts(), missed.x(), linear);
      System.arraycopy(missed.outputs(), 0, hoped, 0, landscape.objectives);
      double penalty = merit(missed.outputs()) - merit(hoped);
      if (!(penalty > 0.1 * promise
          && penalty < SLOWEST_CORRECTION * lastPenalty
          && merit(hoped) < startMerit)) {
        return false;
      }
      lastPenalty = penalty;
      double[] errors = Vectors.minus(missed.outputs(), hoped);
      double[] before = step;
      step =
          program.step(
              site.x(), Vectors.plus(site.outputs(), 1, errors), errors, landscape.limits, 0);
      return !Arrays.equals(before, step);
    }
  }

  private final Landscape landscape;
  private final LocalModel model;
  private final Site site;
  private final Bearing bearing;
  private final double softness;
  private final Caution caution;
  private final int width;
  // From the longest step to the shortest.
  private final List<Lane> tried = new ArrayList<>();
  private double price;
  private double startMerit;
  private double gain;
  private double earned;
  private @Nullable Lane winner;
  private Site best;

  StepSearch(
      Landscape landscape, LocalModel model, Bearing bearing, double softness, Caution caution) {
    this.landscape = landscape;
    this.model = model;
    this.bearing = bearing;
    this.softness = softness;
    this.caution = caution;
    site = model.site();
    best = site;
    width = Math.max(1, Math.min(MOST_LANES, site.x().length / VARIABLES_PER_LANE));
  }

  Step run(Supplier<Step> then) {
    var first = new Lane(1, caution.damping);
    startMerit = merit(site.outputs());
    if (!first.isWorthATrial()) {
      return then.get();
    }
    if (width > 2) {
      tried.add(first.longer());
    }
    tried.add(first);
    if (width > 1) {
      tried.add(first.shorter());
    }
    return evaluate(tried, then);
  }

  /** Returns the best site found, which is the first if no step gained. */
  Site best() {
    return best;
  }

  /** Returns the lane that found it; null if none gained. */
  @Nullable Lane winner() {
    return winner;
  }

  /** Returns by how much the merit fell. */
  double gain() {
    return gain;
  }

  /** Returns what its evaluations gained for the frontier. */
  double earned() {
    return earned;
  }

  /** Returns the caution for the next search, which is a little less than what won here. */
  Caution caution() {
    return winner == null
        ? new Caution(0, caution.sag)
        : new Caution(winner.damping / (gain > GOOD * winner.promise ? 5 : 1), 0.9 * winner.sag);
  }

  private Step evaluate(List<Lane> candidates, Supplier<Step> then) {
    List<Lane> lanes = new ArrayList<>();
    for (Lane lane : candidates) {
      if (lane.isWorthATrial() && lanes.stream().noneMatch(lane::isLike)) {
        lanes.add(lane);
      }
    }
    return lanes.isEmpty()
        ? then.get()
        : new Step(
            lanes.size(),
            (trial, k) ->
                landscape.write(site.point(), Vectors.plus(site.x(), 1, lanes.get(k).step), trial),
            (trial, k) -> observe(lanes.get(k), trial),
            () -> evaluate(nextLanes(lanes), then));
  }

  private void observe(Lane lane, Trial trial) {
    // A design without objectives cannot be the next site, so it counts as a failure.
    Site reached = site.isScored() && !site.isComparable(trial) ? null : landscape.site(trial);
    lane.reached = reached;
    if (reached != null) {
      earned += reached.gain();
      if (startMerit - merit(reached.outputs()) > gain) {
        gain = startMerit - merit(reached.outputs());
        winner = lane;
        best = reached;
      }
    }
  }

  private List<Lane> nextLanes(List<Lane> last) {
    Lane longest = tried.get(0);
    if (winner == longest
        && last.contains(longest)
        && gain > TOO_SHORT * longest.promise
        && tried.size() < width + MOST_LENGTHENINGS) {
      tried.add(0, longest.longer());
      return longest.isLike(tried.get(0)) ? List.of() : List.of(tried.get(0));
    }
    List<Lane> next = new ArrayList<>();
    for (Lane lane : last) {
      // A lane is corrected while it may yet gain clearly more than the best so far.
      if (gain < ENOUGH * lane.promise && lane.correct()) {
        next.add(lane);
      }
    }
    while (winner == null
        && next.size() < Math.max(1, width - 1)
        && tried.size() < MOST_LANES_TRIED
        && shortest().isWorthATrial()) {
      tried.add(shortest().shorter());
      next.add(shortest());
    }
    return next;
  }

  private Lane shortest() {
    return tried.get(tried.size() - 1);
  }

  private double leastDamping() {
    return LEAST_DAMPING * model.steepness();
  }

  private double merit(double[] outputs) {
    double distance = landscape.limits.distance(outputs, model.slopes());
    return bearing.value(outputs)
        + (softness > 0 ? distance * distance / (2 * softness) : price * distance);
  }

  /**
   * Returns a price per distance at which no violation pays: half as much again as it could gain.
   */
  private double priceFor(double[] lagrangian) {
    double[] pulls = new double[lagrangian.length];
    Arrays.setAll(
        pulls, j -> j < landscape.objectives ? 0 : lagrangian[j] * model.slopes().norms()[j]);
    return Math.max(1.5 * Vectors.norm(pulls), model.steepness());
  }
}

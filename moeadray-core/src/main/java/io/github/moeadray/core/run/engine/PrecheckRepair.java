package io.github.moeadray.core.run.engine;

import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.problem.space.Visited;
import io.github.moeadray.core.support.text.Sampling;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Moves a candidate to an untried design that passes the prechecks, nearby if it can.
 *
 * <p>Drawing candidates until one passes would never meet a tight budget or an equality. So it
 * meets the {@link LinearPrechecks} by their model, and then descends on the violation, one
 * variable at a time; a secant step takes a number straight to a linear limit. Where that stalls,
 * as with a check that says only yes or no, it retreats toward the nearest member of the
 * population. The last resort is sampling. Each design that is tried there counts as visited, so
 * that a small space still ends as exhausted.
 */
final class PrecheckRepair {
  // Rounds that stay near the candidate; after them its surroundings are taken to be used up.
  private static final int NEARBY_ROUNDS = 8;

  // Each halving keeps less of the candidate; after these a step from the member is as good.
  private static final int HALVINGS = 8;

  // In multiples of the patience. Tiny steps may gain for ever, and would leave sampling no effort.
  private static final int LONGEST_DESCENT = 64;
  private static final int MOST_MEMBERS_COMPARED = 100;

  // A secant that aims at the limit itself misses it by a rounding error half of the time.
  private static final double OVERSHOOT = 1.001;

  // A probe of a number is from a half down to a millionth of its range, each octave as often.
  private static final int PROBE_OCTAVES = 20;

  private final Space space;
  private final Precheck precheck;
  private final @Nullable Visited visited;

  private final LinearPrechecks linear;
  private final Trial probe;
  private final Trial anchor;
  private final int patience;
  private boolean anchored;
  private int helpful;

  PrecheckRepair(Encoding encoding, Precheck precheck, @Nullable Visited visited) {
    space = encoding.space();
    this.precheck = precheck;
    this.visited = visited;

    linear =
        new LinearPrechecks(
            encoding, precheck, trial -> visited != null && visited.contains(trial));
    probe = new Trial(space, 0);
    anchor = new Trial(space, 0);
    // Tries in a row without gain; most likely each variable has had one by then.
    patience = 16 + 2 * space.variableCount();
  }

  /** Notes a design that is known to pass. */
  void passed(Trial trial) {
    anchor.copy(trial);
    anchored = true;
  }

  /** Makes a valid trial pass, and claims it; returns false if no such design was found. */
  boolean admit(Trial trial, RandomGenerator random, Supplier<List<Point>> population) {
    precheck.renewEffort();
    for (int round = 0; visited == null || !visited.isFull(); round++) {
      if (visited != null && !visited.claimNearest(trial, random)) {
        return false;
      }
      double violation = precheck.violation(trial);
      if (violation == 0) {
        passed(trial);
        return true;
      }
      if (precheck.isSpent() || space.variableCount() == 0) {
        return false;
      }
      // A sample gets a descent ever more rarely, which leaves most of the effort to sampling.
      boolean nearby = round < NEARBY_ROUNDS;
      boolean passes =
          (nearby || Integer.bitCount(round) == 1) && descend(trial, violation, random);
      if (!passes && !(nearby && retreat(trial, population.get(), random))) {
        space.sample(trial, random);
      }
    }
    return false;
  }

  private boolean descend(Trial trial, double start, RandomGenerator random) {
    double least = linear.repair(trial, random) ? precheck.violation(trial) : start;
    long left = (long) LONGEST_DESCENT * patience;
    for (int idle = 0; least > 0 && idle < patience && left-- > 0 && !precheck.isSpent(); idle++) {
      probe.copy(trial);
      int variable = drawPromising(trial, random);
      double violation;
      if (variable < space.dimensions()) {
        violation = secant(trial, variable, least, random);
      } else {
        space.step(probe, variable, random);
        violation = precheck.violation(probe);
      }
      if (violation < least) {
        helpful = stateOf(trial, variable);
        trial.copy(probe);
        least = violation;
        idle = -1;
      }
    }
    return least == 0;
  }

  /**
   * Draws half of the time a variable that stands as the last helpful one stood. Where few of many
   * switches are on and a budget is exceeded, those few are the only ones worth a call.
   */
  private int drawPromising(Trial trial, RandomGenerator random) {
    int variable = space.drawVariable(trial.choices, random);
    for (int left = random.nextBoolean() ? patience : 0;
        left > 0 && stateOf(trial, variable) != helpful;
        left--) {
      variable = space.drawVariable(trial.choices, random);
    }
    return variable;
  }

  /** Returns a choice's value; for a number, whether it is on one of its bounds or between. */
  private int stateOf(Trial trial, int variable) {
    if (variable >= space.dimensions()) {
      return trial.choices[variable - space.dimensions()];
    }
    double u = trial.position[variable];
    return u == 0 ? -1 : u == 1 ? -2 : -3;
  }

  /** Probes one number, then moves the probe to where a line through both values reaches zero. */
  private double secant(Trial trial, int dimension, double violation, RandomGenerator random) {
    double from = trial.position[dimension];
    long steps = space.steps(dimension);
    double length =
        Math.max(0.5 / (1 << random.nextInt(PROBE_OCTAVES)), steps > 0 ? 1.0 / steps : 0);
    double shift = from + length <= 1 && (from < length || random.nextBoolean()) ? length : -length;
    double probed = moveProbe(trial, dimension, from + shift, random);
    double way = OVERSHOOT * violation / (violation - probed);
    if (probed == 0 || way == 0 || !Double.isFinite(way)) {
      return probed;
    }
    double reached = moveProbe(trial, dimension, from + way * shift, random);
    return reached <= probed || probed >= violation
        ? reached
        : moveProbe(trial, dimension, from + shift, random);
  }

  private double moveProbe(Trial trial, int dimension, double to, RandomGenerator random) {
    probe.copy(trial);
    probe.position[dimension] = to;
    space.repair(probe, random);
    return precheck.violation(probe);
  }

  private boolean retreat(Trial trial, List<Point> members, RandomGenerator random) {
    anchorNear(trial, members);
    if (!anchored) {
      return false;
    }
    for (int tries = 0; tries < patience && !precheck.isSpent(); tries++) {
      if (tries < HALVINGS && space.dimensions() > 0) {
        for (int i = 0; i < trial.position.length; i++) {
          trial.position[i] = (trial.position[i] + anchor.position[i]) / 2;
        }
        trial.copyChoices(anchor);
        space.repair(trial, random);
      } else {
        trial.copy(anchor);
        space.step(trial, space.drawVariable(trial.choices, random), random);
      }
      if (precheck.violation(trial) == 0) {
        return true;
      }
    }
    return false;
  }

  /** Anchors at the nearest member; with none, the last design that passed stays the anchor. */
  private void anchorNear(Trial trial, List<Point> members) {
    double least = Double.POSITIVE_INFINITY;
    for (Point member : Sampling.evenly(members, MOST_MEMBERS_COMPARED)) {
      double distance = 0;
      for (int i = 0; i < member.position.length; i++) {
        distance += Math.abs(member.position[i] - trial.position[i]);
      }
      for (int i = 0; i < member.choices.length; i++) {
        distance += member.choices[i] == trial.choices[i] ? 0 : 1;
      }
      if (distance < least) {
        least = distance;
        anchor.copy(member);
        anchored = true;
      }
    }
  }
}

package io.github.moeadray.core.run.engine;

import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.space.DeferredDesign;
import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.problem.space.Visited;
import io.github.moeadray.core.problem.space.Xoshiro;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Makes a candidate one that may be evaluated: valid, new, and passing the prechecks. */
final class Admission {
  /** One step of a real is enough, but the step may be an integer's, onto another known design. */
  private static final int MOST_STEPS_OFF_REUSED = 50;

  final Precheck precheck;

  private final @Nullable Visited visited;
  private final Settings settings;
  private final Space space;
  private final StopRule rule;
  private final @Nullable PrecheckRepair repair;
  private RecordedDesigns recorded = RecordedDesigns.NONE;
  private boolean heedsInterrupts;

  Admission(Settings settings, StopRule rule) {
    this.settings = settings;
    Encoding encoding = settings.encoding();
    space = encoding.space();
    visited = Visited.isNeeded(space) ? new Visited(space) : null;
    precheck = new Precheck(settings, () -> rule.isCut() || Thread.currentThread().isInterrupted());
    boolean prechecked = encoding.problem().precheckIndexes().length > 0;
    repair = prechecked ? new PrecheckRepair(space, precheck, visited) : null;
    this.rule = rule;
  }

  /**
   * Moves a valid trial to a design that may be evaluated, and claims that; false if it finds none.
   *
   * @param population designs that pass, toward which one that does not may retreat
   */
  boolean admit(Trial trial, RandomGenerator random, Supplier<List<Point>> population) {
    leaveReused(trial, random);
    if (repair == null) {
      if (visited != null) {
        visited.claimNearest(trial, random);
      }
      return true;
    }
    boolean found = repair.admit(trial, random, population);
    // A repair retreats towards a member, and may land on one that is reused.
    for (int i = 0; i < MOST_STEPS_OFF_REUSED && found && isReused(trial); i++) {
      leaveReused(trial, random);
      found = repair.admit(trial, random, population);
    }
    return found;
  }

  /**
   * Computes and admits a deferred design, or takes it from the record. Either way the run goes on
   * with the same bits: the work draws from a generator of its own, and the search hears of the
   * design as the record holds it.
   */
  boolean admitDeferred(
      DeferredDesign design, Trial trial, long id, long seed, Supplier<List<Point>> population) {
    // What the prechecks refused steers later repairs, and is in no record.
    double[] numbers = repair == null ? recorded.design(id) : null;
    if (numbers == null) {
      var random = new Xoshiro(seed);
      design.write(trial, random, this::passes, this::isStopping);
      if (isStopping() || !admit(trial, random, population)) {
        return false;
      }
      release(trial);
      numbers = settings.encoding().decode(trial).toArray();
    }
    settings.encoding().encode(numbers, trial);
    claim(trial);
    return true;
  }

  /** Sets the record that is being replayed. */
  void recall(RecordedDesigns designs) {
    recorded = designs;
  }

  void heedInterrupts() {
    heedsInterrupts = true;
  }

  private boolean passes(Trial trial) {
    return repair == null || (!isStopping() && precheck.violation(trial) == 0);
  }

  private boolean isStopping() {
    return rule.isCut()
        || precheck.error() != null
        || (heedsInterrupts && Thread.currentThread().isInterrupted());
  }

  /** Claims a starting point, which is known to pass; false if it has been claimed before. */
  boolean admitStart(Trial trial) {
    if (repair != null) {
      repair.passed(trial);
    }
    return claim(trial);
  }

  /** Marks a design as evaluated; returns false if it was marked already. */
  boolean claim(Trial trial) {
    return visited == null || visited.claim(trial);
  }

  /** Frees a claimed design that was never evaluated. */
  void release(Trial trial) {
    if (visited != null) {
      visited.release(trial);
    }
  }

  boolean isClaimed(Trial trial) {
    return visited != null && visited.contains(trial);
  }

  boolean isExhausted() {
    return visited != null && visited.isFull();
  }

  private void leaveReused(Trial trial, RandomGenerator random) {
    for (int i = 0; i < MOST_STEPS_OFF_REUSED && isReused(trial); i++) {
      space.step(trial, space.drawVariable(trial.choices, random), random);
    }
  }

  /** False in a discrete space, where reused designs count as visited. */
  private boolean isReused(Trial trial) {
    Set<Design> reused = settings.reuse().designs();
    return !reused.isEmpty()
        && !space.isDiscrete()
        && reused.contains(settings.encoding().decode(trial));
  }
}

package io.github.moeadray.core.run.engine;

import io.github.moeadray.StopReason;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.space.DeferredDesign;
import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.problem.space.Visited;
import io.github.moeadray.core.problem.space.Xoshiro;
import io.github.moeadray.core.search.SearchOptions;
import io.github.moeadray.core.support.check.Cancellation;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Makes a candidate one that may be evaluated: valid, new, and passing the prechecks. */
final class Admission {
  final Precheck precheck;

  /** Ends the making of candidates, here and in the search, once the run is stopping. */
  final Cancellation cancellation;

  private final @Nullable Visited visited;
  private final Settings settings;

  private final boolean hasPlainReals;
  private final @Nullable PrecheckRepair repair;
  private RecordedDesigns recorded = RecordedDesigns.NONE;
  private boolean heedsInterrupts;

  Admission(Settings settings, StopRule rule) {
    this.settings = settings;
    cancellation = new Cancellation(() -> isStopping(rule));
    Encoding encoding = settings.encoding();
    Space space = encoding.space();
    hasPlainReals = !space.isDiscrete() && !space.isStructured();
    // The published algorithms may repeat a design among plain reals, as they do in their papers.
    boolean mayRepeat =
        hasPlainReals
            && !SearchOptions.isAdaptive(settings.search().algorithm())
            && settings.reuse().log().isEmpty();
    visited =
        mayRepeat || encoding.problem().isNoisy() ? null : new Visited(encoding, cancellation);
    precheck = new Precheck(settings, () -> rule.isCut() || Thread.currentThread().isInterrupted());
    boolean prechecked = encoding.problem().precheckIndexes().length > 0;
    repair = prechecked ? new PrecheckRepair(encoding, precheck, visited) : null;
  }

  /**
   * Moves a valid trial to a design that may be evaluated, and claims that; false if it finds none.
   *
   * @param population designs that pass, toward which one that does not may retreat
   */
  boolean admit(Trial trial, RandomGenerator random, Supplier<List<Point>> population) {
    return repair != null
        ? repair.admit(trial, random, population)
        : visited == null || visited.claimNearest(trial, random);
  }

  /**
   * Computes and admits a deferred design, or takes it from the record. Either way the run goes on
   * with the same bits: the work draws from a generator of its own, and the search hears of the
   * design as the record holds it.
   */
  boolean admitDeferred(
      DeferredDesign design, Trial trial, long id, long seed, Supplier<List<Point>> population) {
    // What the prechecks refused steers later repairs, and is in no record.
    Design chosen = repair == null ? recorded.design(id) : null;
    if (chosen == null) {
      var random = new Xoshiro(seed);
      design.write(trial, random, this::passes);
      if (!admit(trial, random, population)) {
        return false;
      }
      release(trial);
      chosen = settings.encoding().decode(trial);
    }
    settings.encoding().encode(chosen, trial);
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
    return repair == null || precheck.violation(trial) == 0;
  }

  private boolean isStopping(StopRule rule) {
    // Noted at once, since a listener might clear the status before the run is judged.
    if (heedsInterrupts && Thread.currentThread().isInterrupted()) {
      rule.cancel(StopReason.INTERRUPTED);
    }
    return rule.isCut();
  }

  /**
   * Claims a starting point, which is known to pass; false if it is a repeat to leave out. Among
   * plain reals a repeat is no accident, so it is evaluated as given.
   */
  boolean admitStart(Trial trial) {
    if (repair != null) {
      repair.passed(trial);
    }
    return claim(trial) || hasPlainReals;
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
}

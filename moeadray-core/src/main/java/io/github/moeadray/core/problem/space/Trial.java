package io.github.moeadray.core.problem.space;

import io.github.moeadray.core.problem.kind.CustomValue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A reusable place for one candidate: a search writes its position and choices, and later reads how
 * it fared. A {@link Point} is made only for a candidate that somebody keeps.
 */
public final class Trial implements Supplier<Point> {
  /** The ordered variables. The engine clips and rounds them, and may move a repeated design. */
  public final double[] position;

  /** The index of each unordered variable's value. */
  public final int[] choices;

  /** The minimized objectives; meaningless if the evaluation {@link #failed}. */
  public final double[] objectives;

  /** A small number that no other candidate has while this one is out. */
  public final int slot;

  /** Set by a search in place of a design that takes long to compute; else null. */
  public @Nullable DeferredDesign deferred;

  /** Set by a search if the design only measures a slope, and is no news to a population. */
  public boolean isMeasurement;

  /** The seed of a noisy evaluation. The engine draws one, which a search may replace; else 0. */
  public int seed;

  /** Set by a search if the evaluation checks a noisy front, and so informs no choice. */
  public boolean isCheck;

  /** The values that runs of the choices mirror, as {@link CustomBlock} tells; null if inactive. */
  final @Nullable CustomValue[] customs;

  double violation;
  double @Nullable [] outputs;
  double @Nullable [] exactNumbers;
  private @Nullable Point kept;

  /** Makes an empty trial to work in, which is never proposed itself. */
  public Trial(Space space, int objectiveCount) {
    this(space, objectiveCount, 0);
  }

  /** Makes an empty trial for the candidates of a slot. */
  public Trial(Space space, int objectiveCount, int slot) {
    this.slot = slot;
    position = new double[space.dimensions()];
    choices = new int[space.choiceCount()];
    customs = space.hasCustom() ? new CustomValue[space.parts.customs.size()] : Point.NO_CUSTOMS;
    objectives = new double[objectiveCount];
  }

  private Trial(Trial outcome, double[] objectives) {
    this.objectives = objectives;
    slot = outcome.slot;
    position = outcome.position;
    choices = outcome.choices;
    customs = outcome.customs;
    isMeasurement = outcome.isMeasurement;
    violation = outcome.violation;
    outputs = outcome.outputs;
    exactNumbers = outcome.exactNumbers;
  }

  /** Forgets all of the last candidate but its design. */
  public void clear() {
    deferred = null;
    isMeasurement = false;
    isCheck = false;
    violation = Double.POSITIVE_INFINITY;
    outputs = null;
    exactNumbers = null;
    kept = null;
  }

  /** Makes this a copy of a point's design. */
  public void copy(Point point) {
    System.arraycopy(point.position, 0, position, 0, position.length);
    System.arraycopy(point.choices, 0, choices, 0, choices.length);
    System.arraycopy(point.customs, 0, customs, 0, customs.length);
  }

  /** Makes this stand for exactly a point's design, which nothing may then change. */
  public void repeat(Point point) {
    copy(point);
    exactNumbers = point.exactNumbers;
  }

  /** Makes this a copy of another trial's design. */
  public void copy(Trial other) {
    System.arraycopy(other.position, 0, position, 0, position.length);
    copyChoices(other);
  }

  /** Takes another trial's choices, with the custom values that belong to them. */
  public void copyChoices(Trial other) {
    System.arraycopy(other.choices, 0, choices, 0, choices.length);
    System.arraycopy(other.customs, 0, customs, 0, customs.length);
  }

  /** Returns a copy of this outcome with other objectives, for a search that is to see those. */
  public Trial withObjectives(double[] seen) {
    return new Trial(this, seen);
  }

  /**
   * Returns a copy of this outcome with no violation, for a search that ignores the constraints.
   */
  public Trial asFeasible() {
    var seen = new Trial(this, objectives);
    seen.violation = 0;
    return seen;
  }

  /** Returns whether there is no usable outcome. */
  public boolean failed() {
    return outputs == null;
  }

  /** Returns the scaled violation: 0 if feasible, positive infinity if failed. */
  public double violation() {
    return violation;
  }

  /** Returns the outcome as a point, the same one on each call. The trial must not have failed. */
  @Override
  public Point get() {
    if (kept == null) {
      if (outputs == null) {
        throw new IllegalStateException("A failed trial has no point");
      }
      int[] keptChoices = choices.length == 0 ? choices : choices.clone();
      kept =
          new Point(
              position.clone(),
              keptChoices,
              customs.length == 0 ? customs : customs.clone(),
              objectives.clone(),
              violation,
              outputs,
              exactNumbers,
              null);
    }
    return kept;
  }
}

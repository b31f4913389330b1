package io.github.moeadray.core.search.learning;

import io.github.moeadray.core.problem.space.Constraints;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.support.check.Cancellation;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** What a search knows of its constraints: at first nothing, then whichever are linear. */
public final class LinearLearning {

  // Enough to catch a constraint that only looked linear, and few enough to be quick.
  private static final int MOST_WITNESSES = 100;

  private final Space space;
  private final Constraints constraints;
  private final RandomGenerator random;
  private final Cancellation cancellation;
  private @Nullable LinearProbing probing;
  private @Nullable LinearModel model;

  private int turn;

  /** Starts with nothing known. */
  public LinearLearning(
      Space space, Constraints constraints, RandomGenerator random, Cancellation cancellation) {
    this.cancellation = cancellation;
    this.space = space;
    this.constraints = constraints;
    this.random = random;
  }

  /** Begins to probe, if there are constraints and a model of them would not be too large. */
  public void start(List<Point> sample) {
    if (constraints.count() > 0
        && sample.size() > 1
        && ModelColumns.countFor(space) * sample.get(0).objectives.length
            <= LinearProbing.MOST_COEFFICIENTS) {
      probing =
          new LinearProbing(
              space,
              constraints,
              sample.subList(0, Math.min(sample.size(), MOST_WITNESSES)),
              random);
    }
  }

  /**
   * Writes a probe into a trial if it is time for one, and returns whether it did. Probes take
   * three evaluations in four, but one while the search does well without and the run may end
   * before they do.
   */
  public boolean probe(Trial trial, boolean feasibleKnown) {
    if (probing == null) {
      return false;
    }
    int inFour = feasibleKnown && turn < space.variableCount() ? 1 : 3;
    return turn++ % 4 < inFour && probing.ask(trial);
  }

  /** Takes the outcome of any trial. */
  public void observe(Trial trial) {
    if (probing != null) {
      probing.tell(trial);
      if (probing.isDone()) {
        model = probing.model(cancellation).orElse(null);
        probing = null;
      }
    } else if (model != null && !trial.failed()) {
      cancellation.check();
      model.check(trial.get());
      model = model.size() > 0 ? model : null;
    }
  }

  /** Returns the model of the linear constraints; null while there are none. */
  public @Nullable LinearModel model() {
    return model;
  }

  /** Returns whether it has yet to find out which constraints are linear. */
  public boolean isProbing() {
    return probing != null;
  }

  /** Returns whether every constraint is linear, so that no infeasible region needs crossing. */
  public boolean isAllLinear() {
    return model != null && model.size() == constraints.count();
  }
}

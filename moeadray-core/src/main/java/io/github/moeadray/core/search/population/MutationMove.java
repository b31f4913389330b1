package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Dominance;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.BySlot;
import java.util.Arrays;
import java.util.Objects;

/**
 * Leaves a local optimum by changing one variable alone. It seldom succeeds, but then gains much,
 * which its credit understates. So it has a standing credit, with which it takes over once the
 * other moves only polish, and a far larger one while there is evidence of more optima to leave.
 */
final class MutationMove implements Move {
  // About what the other moves earn by polishing.
  private static final double STANDING_CREDIT = 0.02;
  // Most of the effort, until the run is 70% older than at the last escape. That nearly halves the
  // time to the front of DTLZ3. With 30%, one run in a hundred there gives up too soon.
  private static final double CREDIT_AFTER_ESCAPE = 0.35;
  private static final double ESCAPE_LASTS = 1.7;
  // Of the range. A step this long that dominates its parent has crossed a ridge, unless the run is
  // so young that any step might.
  private static final double LEAST_ESCAPE = 0.04;
  private static final int YOUNG_PER_VARIABLE = 100;
  // A gain of 1%. A long step that gains less has only moved a variable that hardly matters.
  private static final double LEAST_ESCAPE_CREDIT = 0.1;

  private final Move.Context context;
  // Its own, so that the other moves leave no gaps in its sequence.
  private final OneVariableMutation mutation;
  private final BySlot<Point> parents = new BySlot<>();
  private long lastEscape;

  MutationMove(Move.Context context) {
    this.context = context;
    mutation = new OneVariableMutation(context.space(), context.random());
  }

  @Override
  public boolean applies() {
    return context.space().hasPlainVariable();
  }

  @Override
  public double standingCredit() {
    return STANDING_CREDIT;
  }

  @Override
  public Point make(MatingPool pool, Trial trial) {
    parents.put(trial.slot, pool.parent());
    trial.copy(pool.parent());
    mutation.apply(trial);
    return pool.parent();
  }

  @Override
  public double observe(Trial trial, double credit) {
    Point parent = Objects.requireNonNull(parents.remove(trial.slot));
    long now = context.search().evaluations().getAsLong();
    if (credit > LEAST_ESCAPE_CREDIT && Dominance.dominates(trial.objectives, parent.objectives)) {
      int changed = Arrays.mismatch(trial.position, parent.position);
      if (changed >= 0
          && Math.abs(trial.position[changed] - parent.position[changed]) > LEAST_ESCAPE
          && now > (long) YOUNG_PER_VARIABLE * context.space().variableCount()) {
        lastEscape = now;
      }
    }
    return now < ESCAPE_LASTS * lastEscape ? credit + CREDIT_AFTER_ESCAPE : credit;
  }
}

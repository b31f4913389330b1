package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.BySlot;
import java.util.Arrays;
import java.util.Objects;

/**
 * Steps along one real variable, by a length of its own that follows the one-fifth success rule
 * (Rechenberg, 1973). The other moves take their scale from the bounds or from the population, so
 * they stall when the bounds are far wider than the answer and the members agree.
 */
final class CoordinateStepMove implements Move {
  // One success makes up for four failures.
  private static final double GROWTH = 3;
  private static final double SHRINKAGE = 0.76;
  // Of the range. Longer steps are the mutation's job.
  private static final double FIRST_LENGTH = 0.25;
  // On a coarser grid the mutation reaches every scale already.
  private static final long LEAST_STEPS = 1 << 15;

  // A run of failures means a wrong scale, which may be dozens of powers of ten away.
  private static final int PATIENCE = 5;
  private static final double QUICK_SHRINKAGE = 0.15;

  private final Move.Context context;
  private final int[] reals;
  private final double[] lengths;
  private final int[] failures;
  private final BySlot<Step> steps = new BySlot<>();

  private record Step(int variable, Point from) {}

  CoordinateStepMove(Move.Context context) {
    this.context = context;
    reals = context.numbers(LEAST_STEPS);
    lengths = new double[context.space().dimensions()];
    failures = new int[lengths.length];
    Arrays.fill(lengths, FIRST_LENGTH);
  }

  @Override
  public boolean applies() {
    return reals.length > 0;
  }

  @Override
  public Point make(MatingPool pool, Trial trial) {
    trial.copy(pool.parent());
    int i = reals[context.random().nextInt(reals.length)];
    double from = trial.position[i];
    long grid = context.space().steps(i);
    // Below what can be told apart it starts again, since the optimum may have moved.
    if (lengths[i] < (grid > 0 ? 1.0 / grid : Math.max(4 * Math.ulp(from), 1e-150))) {
      lengths[i] = FIRST_LENGTH;
    }
    double step = lengths[i] * (4 * context.random().nextDouble() - 2);
    trial.position[i] += (from == 0 && step < 0) || (from == 1 && step > 0) ? -step : step;
    steps.put(trial.slot, new Step(i, pool.parent()));
    return pool.parent();
  }

  @Override
  public double observe(Trial trial, double credit) {
    Step step = Objects.requireNonNull(steps.remove(trial.slot));
    int i = step.variable;
    failures[i] = credit > 0 ? 0 : failures[i] + 1;
    boolean unnoticed =
        !trial.failed()
            && trial.violation() == step.from.violation
            && Arrays.equals(trial.objectives, step.from.objectives);
    double factor =
        credit > 0 || unnoticed ? GROWTH : failures[i] > PATIENCE ? QUICK_SHRINKAGE : SHRINKAGE;
    lengths[i] = Math.min(FIRST_LENGTH, lengths[i] * factor);
    return credit;
  }
}

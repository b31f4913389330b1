package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Follows the trend of a rugged function, one {@link EvolutionRun} after another. Every other move
 * builds on the best points so far, and so stays in the ripple that it fell into. A run gains
 * nothing until it is nearly over, so its credit is the gain per evaluation of the last few runs.
 */
final class EvolutionMove implements Move {
  // Before this the other moves gain more, on rugged functions too.
  private static final int START_PER_VARIABLE = 100;
  // On a coarser grid, most steps would be rounded away.
  private static final int LEAST_STEPS = 10;
  // An advance, so that the first run gets far enough to show what it can do.
  private static final int TRIAL_PER_VARIABLE = 40;
  private static final double TRIAL_CREDIT = 0.08;
  // The weight that a run keeps with each later one.
  private static final double MEMORY = 0.7;
  // A better basin is worth more than its first gain, since the other moves go on from there.
  private static final double WORTH = 6;
  // There most gains are the relaxed population's, which come again in every cycle.
  private static final double CONSTRAINED_WORTH = 1.2;
  // Keeps one early success from claiming the whole run.
  private static final int PRIOR_PER_VARIABLE = 10;

  private final Move.Context context;
  private final int[] numbers;
  private @Nullable EvolutionRun run;
  private long trialLeft;
  private double gain;
  private double evaluations;

  EvolutionMove(Move.Context context) {
    this.context = context;
    numbers = context.numbers(LEAST_STEPS);
    trialLeft = (long) TRIAL_PER_VARIABLE * numbers.length;
  }

  @Override
  public boolean applies() {
    return numbers.length > 1
        && context.search().evaluations().getAsLong() >= (long) START_PER_VARIABLE * numbers.length;
  }

  @Override
  public boolean isReady() {
    return run == null || run.isReady();
  }

  @Override
  public Point make(MatingPool pool, Trial trial) {
    if (run == null) {
      run = new EvolutionRun(pool, pool.drawDirection(context.random()), numbers);
    }
    return run.write(trial, context.random());
  }

  @Override
  public double observe(Trial trial, double credit) {
    gain += credit * credit;
    evaluations++;
    if (!Objects.requireNonNull(run).observe(trial)) {
      run = null;
      gain *= MEMORY;
      evaluations *= MEMORY;
    }
    double rate = Math.sqrt(gain / (evaluations + (double) PRIOR_PER_VARIABLE * numbers.length));
    double worth = context.search().constrained() ? CONSTRAINED_WORTH : WORTH;
    return worth * rate + (trialLeft-- > 0 ? TRIAL_CREDIT : 0);
  }
}

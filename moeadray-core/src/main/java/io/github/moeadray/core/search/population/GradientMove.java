package io.github.moeadray.core.search.population;

import io.github.moeadray.core.model.smooth.Curvature;
import io.github.moeadray.core.problem.space.Constraints;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.BySlot;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a few {@link GradientWalk}s side by side. On a smooth function they need a small part of the
 * evaluations that sampling does, whatever the shape of its valleys and constraints.
 */
final class GradientMove implements Move {
  // Enough that one has work while the others wait for a batch; more would each go slower.
  private static final int MOST_WALKS = 4;
  // The time of a step grows with the square of the outputs, and its memory with their slopes.
  private static final int MOST_OUTPUTS = 64;
  private static final int MOST_SLOPES = 400_000;
  // Older steps say little of the curvature here, and each costs time in every solve.
  private static final int MOST_STEPS_KEPT = 30;
  // The weight that a step keeps with each later one.
  private static final double MEMORY = 0.8;
  // A walk's gains are exact, and the other moves spread them along the front for free.
  private static final double WORTH = 2;

  // Several times what other moves earn at best, so that a first gradient is soon whole.
  private static final double MOST_RATE = 4;

  // Per variable, of its range. The line search corrects it by factors of five or more.
  private static final double TYPICAL_STEP = 0.02;

  // No other move can follow a curved equality, so most of the front has to come from walks.
  private static final double EQUALITY_CREDIT = 0.15;

  private final Move.Context context;
  private final int[] reals;
  private final List<GradientWalk> walks = new ArrayList<>();
  private final BySlot<GradientWalk> asked = new BySlot<>();
  private final Deque<GradientWalk> spare = new ArrayDeque<>();
  private final long slopes;
  private final boolean anyEquality;
  private int started;
  private double stepGain;
  private double gain;
  private double evaluations;
  private double rate = MOST_RATE;

  GradientMove(Move.Context context) {
    this.context = context;
    reals = context.numbers(Long.MAX_VALUE);
    anyEquality = context.search().constraints().anyTwoSided();
    int outputs = context.search().objectiveCount() + context.search().constraints().count();
    slopes = outputs <= MOST_OUTPUTS ? (long) outputs * reals.length : 0;
  }

  @Override
  public boolean applies() {
    // A run that ends before the first gradient is whole would have paid for nothing.
    return context.search().evaluations().getAsLong() >= reals.length
        && slopes > 0
        && slopes <= MOST_SLOPES;
  }

  @Override
  public boolean isReady() {
    return walks.size() < MOST_WALKS || readyWalk() != null;
  }

  private @Nullable GradientWalk readyWalk() {
    for (GradientWalk walk : walks) {
      if (walk.isReady()) {
        return walk;
      }
    }
    return null;
  }

  @Override
  public @Nullable Point make(MatingPool pool, Trial trial) {
    GradientWalk walk = readyWalk();
    if (walk == null) {
      int[] active =
          IntStream.of(reals)
              .filter(i -> context.space().isActivePosition(i, pool.parent().choices))
              .toArray();
      if (active.length == 0) {
        trial.copy(pool.parent());
        return pool.parent();
      }

      Constraints constraints =
          pool.population().ignoresConstraints()
              ? Constraints.none()
              : context.search().constraints();
      GradientWalk earlier = spare.poll();
      Curvature curvature =
          earlier == null || !earlier.isLike(active, constraints)
              ? new Curvature(
                  (int)
                      Math.min(
                          Math.min(MOST_STEPS_KEPT, 2 * reals.length + 2), MOST_SLOPES / slopes))
              : earlier.curvature();
      walk =
          new GradientWalk(
              pool,
              pool.drawDirection(context.random()),
              active,
              constraints,
              curvature,
              firstLength(pool));
      walks.add(walk);
    }
    asked.put(trial.slot, walk);
    return walk.write(trial);
  }

  /** Members may agree by chance or for good reason, so both scales get their turn. */
  private double firstLength(MatingPool pool) {
    double[] apart =
        Vectors.minus(
            pool.parent().position, pool.drawBesides(pool.parent(), context.random()).position);
    double length = Math.sqrt(Vectors.dot(apart, apart)) / 2;
    return started++ % 2 == 0 || length == 0
        ? Math.max(length, TYPICAL_STEP * Math.sqrt(reals.length))
        : length;
  }

  /** Spreads each step's gain over the differences that it took, which earn nothing themselves. */
  @Override
  public double observe(Trial trial, double credit) {
    GradientWalk walk = asked.remove(trial.slot);
    if (walk == null) {
      return credit;
    }
    stepGain += credit * credit;
    evaluations++;
    if (walk.observe(trial) && (walk.hasEnded() || walk.isFeasible())) {
      // A member's relative gain ends at 1, though a step may gain many times the front's range.
      // That much counts even if the members moved on while it was measured: with less credit the
      // next gradient would be later still.
      boolean counts = stepGain > 0 || walk.stepGain() > 1;
      gain += counts && Double.isFinite(walk.stepGain()) ? Math.max(stepGain, walk.stepGain()) : 0;
      stepGain = 0;
      // One vast gain must not be remembered for good.
      gain = Math.min(gain, evaluations * (MOST_RATE / WORTH) * (MOST_RATE / WORTH));
      rate = WORTH * Math.sqrt(gain / evaluations);
      gain *= MEMORY;
      evaluations *= MEMORY;
    }
    if (walk.hasEnded()) {
      walks.remove(walk);
      if (walk.hasMoved()) {
        spare.add(walk);
      }
    }
    return anyEquality && !context.learning().isAllLinear() ? rate + EQUALITY_CREDIT : rate;
  }
}

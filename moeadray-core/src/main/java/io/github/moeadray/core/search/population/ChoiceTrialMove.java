package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.BySlot;
import io.github.moeadray.core.search.Normalization;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Keeps alive each value of a choice that the population has lost. A value that needs settings of
 * its own loses to a simpler one before they are tuned. So each has a few champions, which compete
 * only with designs of the same value, and this move breeds from those.
 */
final class ChoiceTrialMove implements Move {
  // With more values each would get too few evaluations to tune anything.
  private static final int MOST_VALUES = 64;
  // A champion's weight on the objectives that are not its own, which only breaks ties.
  private static final double SIDE_WEIGHT = 0.05;
  // Its children gain nothing until they overtake the front, so it gets the effort when all stalls.
  private static final double STANDING_CREDIT = 0.01;

  private final Move.Context context;
  private final List<Niche> niches = new ArrayList<>();
  private final BySlot<Runnable> pending = new BySlot<>();
  private int turn;

  /** One champion for each objective, and one for their sum. */
  private record Niche(int choice, int value, List<Point> champions) {}

  ChoiceTrialMove(Move.Context context) {
    this.context = context;
    Space space = context.space();
    int[] choices = IntStream.range(0, space.choiceCount()).filter(space::isPlainChoice).toArray();
    if (space.dimensions() > 0
        && IntStream.of(choices).mapToLong(space::optionCount).sum() <= MOST_VALUES) {
      for (int choice : choices) {
        for (int value = 0; value < space.optionCount(choice); value++) {
          niches.add(new Niche(choice, value, new ArrayList<>()));
        }
      }
    }
  }

  @Override
  public boolean applies() {
    return !niches.isEmpty();
  }

  @Override
  public double standingCredit() {
    return STANDING_CREDIT;
  }

  @Override
  public Point make(MatingPool pool, Trial trial) {
    Niche niche = nextLost(pool.population());
    List<Point> champions = niche.champions;
    Point parent =
        champions.isEmpty()
            ? pool.parent()
            : champions.get(context.random().nextInt(champions.size()));
    trial.copy(parent);
    context.mutation().apply(trial);
    trial.choices[niche.choice] = niche.value;
    pending.put(trial.slot, () -> offer(niche, trial, pool.population().normalization()));
    return parent;
  }

  @Override
  public double observe(Trial trial, double credit) {
    Objects.requireNonNull(pending.remove(trial.slot)).run();
    return credit;
  }

  /** Returns the next value in turn that no member has, or any if all are present. */
  private Niche nextLost(Population population) {
    for (int tries = 0; ; tries++) {
      turn = (turn + 1) % niches.size();
      Niche niche = niches.get(turn);
      if (tries == niches.size()
          || Arrays.stream(population.members)
              .noneMatch(member -> member.choices[niche.choice] == niche.value)) {
        return niche;
      }
    }
  }

  private static void offer(Niche niche, Trial trial, Normalization normalization) {
    if (trial.failed() || trial.choices[niche.choice] != niche.value) {
      return;
    }
    for (int k = 0; k <= trial.objectives.length; k++) {
      if (k == niche.champions.size()) {
        niche.champions.add(trial.get());
      }
      Point held = niche.champions.get(k);
      if (trial.violation() != held.violation
          ? trial.violation() < held.violation
          : value(trial.objectives, k, normalization) <= value(held.objectives, k, normalization)) {
        niche.champions.set(k, trial.get());
      }
    }
  }

  private static double value(double[] objectives, int champion, Normalization normalization) {
    double[] normalized = new double[objectives.length];
    normalization.normalize(objectives, normalized);
    return SIDE_WEIGHT * Vectors.sum(normalized)
        + (champion < normalized.length ? normalized[champion] : 0);
  }
}

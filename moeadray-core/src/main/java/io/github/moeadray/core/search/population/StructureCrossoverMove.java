package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.BySlot;

/**
 * Crosses a permutation, a subset or shares with a mate's; mutates it if that gives nothing new.
 */
final class StructureCrossoverMove implements Move {
  private final StructureOperators operators;
  private final StructureMutationMove mutation;
  private final BySlot<StructureOperators.Pick> crossed = new BySlot<>();

  StructureCrossoverMove(Move.Context context) {
    operators = new StructureOperators(context, true);
    mutation = new StructureMutationMove(context);
  }

  @Override
  public boolean applies() {
    return mutation.applies();
  }

  @Override
  public Point make(MatingPool pool, Trial trial) {
    StructureOperators.Pick pick = operators.pick(pool.parent());
    if (!operators.apply(pick, pool.parent(), pool, trial)) {
      return mutation.make(pool, trial);
    }
    crossed.put(trial.slot, pick);
    return pool.parent();
  }

  @Override
  public double observe(Trial trial, double credit) {
    StructureOperators.Pick pick = crossed.remove(trial.slot);
    if (pick == null) {
      return mutation.observe(trial, credit);
    }
    operators.credit(pick, credit);
    return credit;
  }
}

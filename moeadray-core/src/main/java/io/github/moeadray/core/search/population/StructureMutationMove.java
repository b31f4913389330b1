package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.BySlot;
import java.util.Objects;

/**
 * Changes a permutation, a subset or shares by one of its own mutations.
 *
 * <p>Gains alone soon become too rare to tell the mutations apart. So one also earns credit for a
 * near miss: the mutation that suits the problem is the one that disturbs the objectives least, and
 * that shows in every evaluation.
 */
final class StructureMutationMove implements Move {
  // The best tenth of the children count as near misses, each worth as much as a gain of 9%.
  private static final double NEAR_SHARE = 0.1;
  private static final double NEAR_CREDIT = 0.3;

  // How far one child moves a margin; it follows a change of scale within some dozens.
  private static final double MARGIN_STEP = 0.2;

  // Lets it take over once crossovers only pass known parts around.
  private static final double STANDING_CREDIT = 0.001;

  private final Move.Context context;
  private final StructureOperators operators;
  private final double[] margins;

  private final BySlot<Child> children = new BySlot<>();

  private record Child(StructureOperators.Pick pick, MatingPoolScene scene) {}

  StructureMutationMove(Move.Context context) {
    this.context = context;
    operators = new StructureOperators(context, false);
    margins = new double[operators.structureCount()];
  }

  @Override
  public boolean applies() {
    return context.space().hasStructure();
  }

  @Override
  public double standingCredit() {
    return STANDING_CREDIT;
  }

  @Override
  public Point make(MatingPool pool, Trial trial) {
    Point parent = pool.parent();
    StructureOperators.Pick pick = operators.pick(parent);
    operators.apply(pick, parent, pool, trial);
    children.put(trial.slot, new Child(pick, new MatingPoolScene(pool, context.random())));
    return parent;
  }

  @Override
  public double observe(Trial trial, double credit) {
    Child child = Objects.requireNonNull(children.remove(trial.slot));

    double loss = child.scene.valueOf(trial) - child.scene.sourceValue();
    operators.credit(child.pick, credit + (isNear(loss, child.pick.structure()) ? NEAR_CREDIT : 0));
    return credit;
  }

  /** Tells whether a loss is below the structure's margin, which tracks a quantile of them. */
  private boolean isNear(double loss, int structure) {
    double margin = margins[structure];
    if (loss > 0 && Double.isFinite(loss)) {
      double step = MARGIN_STEP * (NEAR_SHARE - (loss < margin ? 1 : 0));
      margins[structure] = margin == 0 ? loss : margin * (1 + step);
    }
    return loss < margin;
  }
}

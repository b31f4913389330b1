package io.github.moeadray.core.search.moead;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.search.MemberScene;
import java.util.random.RandomGenerator;

/** What a walk sees: its source, and the current members of the source's neighbourhood. */
final class SourceScene extends MemberScene {
  final int subproblem;
  private final Point[] members;
  private final int[] neighbourhood;
  private final SubproblemValues values;

  SourceScene(
      Subproblems subproblems, SubproblemValues values, int subproblem, RandomGenerator random) {
    super(
        subproblems.members[subproblem],
        values.memberValue(subproblem, subproblems.members[subproblem]),
        random);
    this.subproblem = subproblem;
    this.values = values;
    members = subproblems.members;
    neighbourhood = subproblems.neighbourhoods[subproblem];
  }

  @Override
  public int neighbours() {
    return neighbourhood.length - 1;
  }

  @Override
  protected Point member(int index) {
    return members[neighbourhood[index + 1]];
  }

  @Override
  protected double value(double[] objectives, double violation) {
    if (violation > origin.violation) {
      return Double.POSITIVE_INFINITY;
    }
    // The ideal may have moved since the walk began; the shift keeps the source's value.
    double shift = sourceValue() - values.value(subproblem, origin.objectives);
    return values.value(subproblem, objectives) + (Double.isFinite(shift) ? shift : 0);
  }
}

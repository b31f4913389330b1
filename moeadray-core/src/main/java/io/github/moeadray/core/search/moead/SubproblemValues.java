package io.github.moeadray.core.search.moead;

import io.github.moeadray.Scalarizer;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.search.Scalarizations;
import java.util.Arrays;

/** One scalarizer bound to every weight. It remembers the value of each subproblem's member. */
final class SubproblemValues {
  private final Scalarizations scalarizations;
  private final IdealPoint ideal;
  private final double[] measured;

  // NaN where not known, since the member or the ideal has changed.
  private final double[] memberValues;

  SubproblemValues(Scalarizer scalarizer, double[][] weights, IdealPoint ideal) {
    scalarizations = new Scalarizations(scalarizer, weights);
    this.ideal = ideal;
    measured = new double[weights[0].length];
    memberValues = new double[weights.length];
    forgetAll();
  }

  /** Returns a subproblem's value of objectives that are measured from the ideal already. */
  double valueOfMeasured(int subproblem, double[] fromIdeal) {
    return scalarizations.value(subproblem, fromIdeal);
  }

  double value(int subproblem, double[] objectives) {
    return valueOfMeasured(subproblem, ideal.measure(objectives, measured));
  }

  /** Returns the value of the subproblem's current member. */
  double memberValue(int subproblem, Point member) {
    if (Double.isNaN(memberValues[subproblem])) {
      memberValues[subproblem] = value(subproblem, member.objectives);
    }
    return memberValues[subproblem];
  }

  void remember(int subproblem, double value) {
    memberValues[subproblem] = value;
  }

  void forget(int subproblem) {
    memberValues[subproblem] = Double.NaN;
  }

  void forgetAll() {
    Arrays.fill(memberValues, Double.NaN);
  }
}

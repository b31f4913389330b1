package io.github.moeadray.core.search.moead;

import io.github.moeadray.Scalarizer;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.Neighbourhoods;
import io.github.moeadray.core.search.Scalarizations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** The decomposition: a weight, a neighbourhood and a current member for each subproblem. */
final class Subproblems {
  final double[][] weights;

  /** For each subproblem: itself, then the nearest others. */
  final int[][] neighbourhoods;

  final Point[] members;
  final IdealPoint ideal;
  private final List<SubproblemValues> allValues = new ArrayList<>();
  private final double[] measured;
  private double tolerance;

  Subproblems(double[][] weights, int neighbourhoodSize) {
    this.weights = weights;
    neighbourhoods = Neighbourhoods.of(weights, neighbourhoodSize);
    members = new Point[weights.length];
    measured = new double[weights[0].length];
    ideal = new IdealPoint(measured.length);
  }

  /** Returns a scalarizer's values, which are kept in step with the members. */
  SubproblemValues valuesOf(Scalarizer scalarizer) {
    var values = new SubproblemValues(scalarizer, weights, ideal);
    allValues.add(values);
    return values;
  }

  /**
   * Deals the points out in order, as the paper does; of too many, each subproblem takes the best
   * left.
   */
  void start(List<Point> known, SubproblemValues values) {
    known.forEach(point -> ideal.include(point.objectives, point.violation));
    if (known.size() <= members.length) {
      Arrays.setAll(members, i -> known.get(i % known.size()));
      return;
    }
    List<Point> left = new ArrayList<>(known);
    for (int i = 0; i < members.length; i++) {
      int best = 0;
      double bestValue = values.value(i, left.get(0).objectives);
      for (int k = 1; k < left.size(); k++) {
        Point point = left.get(k);
        double value = values.value(i, point.objectives);
        if (beats(point.objectives, point.violation, value, left.get(best), bestValue)) {
          best = k;
          bestValue = value;
        }
      }
      members[i] = left.remove(best);
    }
  }

  /** Overlooks violations up to a new level, and takes the ideal afresh from the members. */
  void tolerate(double level) {
    tolerance = level;
    ideal.clear();
    for (Point member : members) {
      // Members just beyond a shrinking level still mark out the front.
      ideal.include(member.objectives, level > 0 ? 0 : member.violation);
    }
    allValues.forEach(SubproblemValues::forgetAll);
  }

  private double counted(double violation) {
    return violation <= tolerance ? 0 : violation;
  }

  /** Updates the ideal by a trial that has not failed. */
  void include(Trial trial) {
    if (ideal.include(trial.objectives, counted(trial.violation()))) {
      allValues.forEach(SubproblemValues::forgetAll);
    }
  }

  /**
   * Updates the ideal, and lets a trial replace the members that it beats.
   *
   * @param reach how much of the subproblem's neighbourhood to visit, nearest first
   * @param most the most members to replace
   */
  void offer(Trial trial, int subproblem, SubproblemValues values, int reach, int most) {
    if (!trial.failed()) {
      include(trial);
      offer(trial.objectives, trial.violation(), trial, subproblem, values, reach, most);
    }
  }

  /** Offers a point as a trial is offered; the ideal must include it already. */
  void offer(Point point, int subproblem, SubproblemValues values, int reach, int most) {
    offer(point.objectives, point.violation, () -> point, subproblem, values, reach, most);
  }

  private void offer(
      double[] objectives,
      double violation,
      Supplier<Point> point,
      int subproblem,
      SubproblemValues values,
      int reach,
      int most) {
    ideal.measure(objectives, measured);
    int[] neighbourhood = neighbourhoods[subproblem];
    for (int k = 0, replaced = 0; k < reach && replaced < most; k++) {
      int j = neighbourhood[k];
      // While the level shrinks, a point that just meets it would else take over every neighbour.
      if (k > 0 && tolerance > 0 && counted(members[j].violation) > 0) {
        continue;
      }
      double value = values.valueOfMeasured(j, measured);
      if (beats(objectives, violation, value, members[j], values.memberValue(j, members[j]))) {
        replace(j, point.get());
        values.remember(j, value);
        replaced++;
      }
    }
  }

  private void replace(int subproblem, Point member) {
    members[subproblem] = member;
    for (int k = 0; k < allValues.size(); k++) {
      allValues.get(k).forget(subproblem);
    }
  }

  /** Less violation wins, then the lesser value. */
  private boolean beats(
      double[] objectives, double violation, double value, Point holder, double holderValue) {
    if (counted(violation) != counted(holder.violation)) {
      return violation < holder.violation;
    }
    return Scalarizations.replaces(value, objectives, holderValue, holder);
  }
}

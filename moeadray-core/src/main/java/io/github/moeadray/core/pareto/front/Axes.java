package io.github.moeadray.core.pareto.front;

import io.github.moeadray.Problem;
import io.github.moeadray.Problem.Output.Goal;
import io.github.moeadray.core.problem.SolutionTables;
import io.github.moeadray.core.support.check.Checks;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** The names and goals of a front's objectives. */
public record Axes(List<String> names, List<Goal> goals) {

  /** Returns the axes of a problem's objectives. */
  public static Axes of(Problem problem) {
    List<Problem.Output> objectives = problem.objectives();
    return new Axes(
        objectives.stream().map(Problem.Output::name).toList(),
        objectives.stream().map(Problem.Output::goal).toList());
  }

  /** Returns minimized axes named f1, f2 and so on. */
  public static Axes unnamed(int count) {
    return minimized(IntStream.rangeClosed(1, count).mapToObj(j -> "f" + j).toList());
  }

  /** Returns minimized axes of the given names. */
  public static Axes minimized(List<String> names) {
    return new Axes(names, Collections.nCopies(names.size(), Goal.MINIMIZE));
  }

  /** Returns a number of objectives, or refuses one that a front cannot have. */
  public static int checkedCount(String item, int count) {
    return Checks.inRange(item, count, 1, Checks.MOST_OBJECTIVES);
  }

  /** Returns the number of objectives; 0 for a front made of no points. */
  public int count() {
    return names.size();
  }

  /** Returns a copy with the maximized objectives negated, and with no negative zero. */
  public double[] flip(double[] point) {
    double[] flipped = new double[point.length];
    for (int j = 0; j < point.length; j++) {
      flipped[j] = (goals.get(j) == Goal.MAXIMIZE ? -point[j] : point[j]) + 0.0;
    }
    return flipped;
  }

  /** Refuses a point of another length, or with a value that is not finite. */
  public double[] checked(String item, double[] point) {
    if (Checks.notNull(item, point).length != count() && count() > 0) {
      throw new IllegalArgumentException(
          "%s has %s values; give %s, one for each of %s"
              .formatted(item, point.length, count(), Checks.listing(names)));
    }
    for (int j = 0; j < point.length; j++) {
      if (!Double.isFinite(point[j])) {
        Checks.finite(item + "'s value at index " + j, point[j]);
      }
    }
    return point;
  }

  /** Refuses axes that cannot be compared with these. Those of an empty front fit any. */
  void requireLike(Axes other) {
    if (count() == 0 || other.count() == 0) {
      return;
    }
    if (count() != other.count()) {
      throw mismatch(other, "number", "compare fronts of the same problem");
    }
    List<String> mine = lowerCaseNames();
    List<String> theirs = other.lowerCaseNames();
    if (!mine.equals(theirs) && Set.copyOf(mine).equals(Set.copyOf(theirs))) {
      throw mismatch(other, "order", "put the columns in the same order");
    }
    if (!goals.equals(other.goals)) {
      throw mismatch(
          other, "goals", "mark the maximized ones with maximizing(), or normalize both");
    }
  }

  List<String> headings() {
    return IntStream.range(0, count())
        .mapToObj(j -> SolutionTables.heading(names.get(j), goals.get(j)))
        .toList();
  }

  private List<String> lowerCaseNames() {
    return names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
  }

  private IllegalArgumentException mismatch(Axes other, String aspect, String remedy) {
    return new IllegalArgumentException(
        "The fronts differ in the %s of their objectives, %s and %s; %s"
            .formatted(
                aspect, Checks.listing(headings()), Checks.listing(other.headings()), remedy));
  }
}

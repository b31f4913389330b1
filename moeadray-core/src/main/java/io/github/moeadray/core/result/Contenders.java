package io.github.moeadray.core.result;

import io.github.moeadray.Solution;
import io.github.moeadray.core.pareto.front.Axes;
import io.github.moeadray.core.pareto.index.NonDominated;
import io.github.moeadray.core.pareto.selection.Aspiration;
import io.github.moeadray.core.pareto.selection.FrontSelection;
import io.github.moeadray.core.pareto.selection.RegionOfInterest;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The solutions worth choosing among: feasible, non-dominated and one per objective vector. */
record Contenders(List<Solution> members, List<double[]> minimized) {
  static Contenders among(List<Solution> solutions, Axes axes, boolean allOptimal) {
    List<Solution> feasible = solutions.stream().filter(Solution::feasible).toList();
    boolean noisy = !feasible.isEmpty() && feasible.get(0).problem().isNoisy();
    List<double[]> minimized =
        feasible.stream()
            .map(member -> noisy ? cautious(member, axes) : axes.flip(member.objectives()))
            .toList();
    if (allOptimal && !noisy) {
      return new Contenders(feasible, minimized);
    }
    int[] kept = NonDominated.indexes(minimized.toArray(double[][]::new));
    return new Contenders(
        IntStream.of(kept).mapToObj(feasible::get).toList(),
        IntStream.of(kept).mapToObj(minimized::get).toList());
  }

  /**
   * Returns the objectives at the bad end of their error bars, so that a lucky mean wins nothing by
   * its doubt.
   */
  private static double[] cautious(Solution member, Axes axes) {
    double[] minimized = axes.flip(member.objectives());
    for (int j = 0; j < minimized.length; j++) {
      double worse =
          minimized[j] + 2 * member.standardError(member.problem().objectives().get(j).name());
      minimized[j] = Double.isFinite(worse) ? worse : minimized[j];
    }
    return minimized;
  }

  Optional<Solution> knee() {
    return members.isEmpty()
        ? Optional.empty()
        : Optional.of(members.get(new CompromiseSelector(minimized).knee()));
  }

  Optional<Solution> best(double[] weights) {
    return members.isEmpty()
        ? Optional.empty()
        : Optional.of(members.get(new CompromiseSelector(minimized).best(weights)));
  }

  Optional<Solution> nearestTo(Aspiration levels) {
    return members.isEmpty()
        ? Optional.empty()
        : Optional.of(
            members.get(
                new RegionOfInterest(levels, minimized.toArray(double[][]::new)).nearest()));
  }

  List<Solution> spread(int size) {
    if (size >= members.size()) {
      return members;
    }
    if (size <= 1) {
      return knee().stream().limit(size).toList();
    }
    int knee = new CompromiseSelector(minimized).knee();
    return IntStream.of(FrontSelection.withMiddle(minimized.toArray(double[][]::new), size, knee))
        .mapToObj(members::get)
        .toList();
  }
}

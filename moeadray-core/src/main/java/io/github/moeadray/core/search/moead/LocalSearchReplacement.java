package io.github.moeadray.core.search.moead;

import io.github.moeadray.LocalSearch;
import io.github.moeadray.core.problem.space.Dominance;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import java.util.ArrayList;
import java.util.List;

/** Lets the points of a local search into the population, as far as its scope allows. */
final class LocalSearchReplacement {
  private final MoeadSettings settings;
  private final Subproblems subproblems;
  private final SubproblemValues values;
  private final int reach;
  private final List<Held> held = new ArrayList<>();

  private record Held(Point point, int source) {}

  LocalSearchReplacement(MoeadSettings settings, Subproblems subproblems, SubproblemValues values) {
    this.settings = settings;
    this.subproblems = subproblems;
    this.values = values;
    reach = settings.scope() == LocalSearch.Scope.SOURCE ? 1 : settings.neighbourhoodSize();
  }

  /** Takes a point of a walk that began at the given subproblem. */
  void take(Trial trial, int source) {
    if (settings.scope() != LocalSearch.Scope.NEIGHBOURHOOD_IF_NON_DOMINATED) {
      subproblems.offer(trial, source, values, reach, settings.replacements());
    } else if (!trial.failed()) {
      subproblems.include(trial);
      Point point = trial.get();
      if (held.stream().noneMatch(other -> Dominance.dominates(other.point(), point))) {
        held.removeIf(other -> Dominance.dominates(point, other.point()));
        held.add(new Held(point, source));
      }
    }
  }

  /** Ends a local search, and lets in the points held back until then. */
  void finish() {
    for (Held one : held) {
      subproblems.offer(one.point(), one.source(), values, reach, settings.replacements());
    }
    held.clear();
  }
}

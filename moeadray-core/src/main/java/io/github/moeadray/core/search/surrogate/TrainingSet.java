package io.github.moeadray.core.search.surrogate;

import io.github.moeadray.core.problem.space.Dominance;
import io.github.moeadray.core.problem.space.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Bounds the models' cubic cost by choosing the observations that they learn from. */
final class TrainingSet {
  // More than one, so that the candidates do not all start from a dead end.
  private static final int LEAST_VIOLATING = 5;

  private TrainingSet() {}

  /**
   * Returns all observations if they fit. Otherwise it is the latest, so that no mistake is made
   * twice in a row; up to a half from the front; and the rest from all over the run.
   */
  static List<Observation> of(List<Observation> all, int most) {
    if (all.size() <= most) {
      return all;
    }
    int older = all.size() - most / 3;
    Set<Observation> chosen = new LinkedHashSet<>(all.subList(older, all.size()));
    chosen.addAll(evenly(best(all), most / 2));
    List<Observation> others = new ArrayList<>(all.subList(0, older));
    others.removeIf(chosen::contains);
    chosen.addAll(evenly(others, most - chosen.size()));
    return List.copyOf(chosen);
  }

  /** Returns the feasible front or, while nothing is feasible, the few least violating. */
  static List<Observation> best(List<Observation> all) {
    List<Observation> front = new ArrayList<>();
    for (Observation next : all) {
      if (next.succeeded() && next.point().feasible() && !covers(front, next.point())) {
        front.removeIf(o -> Dominance.dominates(next.point().objectives, o.point().objectives));
        front.add(next);
      }
    }
    if (!front.isEmpty()) {
      return front;
    }
    return all.stream()
        .filter(Observation::succeeded)
        .sorted(Comparator.comparingDouble(o -> o.point().violation))
        .limit(LEAST_VIOLATING)
        .toList();
  }

  private static boolean covers(List<Observation> front, Point point) {
    for (Observation member : front) {
      if (Dominance.covers(member.point().objectives, point.objectives)) {
        return true;
      }
    }
    return false;
  }

  private static <T> List<T> evenly(List<T> items, int most) {
    List<T> picked = new ArrayList<>();
    int count = Math.min(most, items.size());
    for (long i = 0; i < count; i++) {
      picked.add(items.get((int) (i * items.size() / count)));
    }
    return picked;
  }
}

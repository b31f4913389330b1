package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The latest local models, so that a design from any search can borrow the nearest one. */
final class LocalModels {
  // Enough to cover a front, unless so many would take more than about 8 MB.
  private static final int MOST_MODELS = 64;
  private static final long MOST_NUMBERS = 1_000_000;

  private final long capacity;
  // The oldest first, each under the descent that keeps it up to date.
  private final Map<Object, LocalModel> latest = new LinkedHashMap<>();

  LocalModels(int variables, int outputs) {
    long each = (long) variables * (outputs + 2 * Math.min(variables, MOST_MODELS));
    capacity = Math.max(1, Math.min(MOST_MODELS, MOST_NUMBERS / each));
  }

  /** Returns how many models fit in its memory; about as many descents may run at once. */
  int capacity() {
    return (int) capacity;
  }

  void put(Object descent, LocalModel model) {
    latest.remove(descent);
    latest.put(descent, model);
    if (latest.size() > capacity) {
      latest.remove(latest.keySet().iterator().next());
    }
  }

  /** Returns how far a site's reals are from those of the nearest model; 0 if there is none. */
  double distanceFrom(Site site) {
    LocalModel model = nearest(site.point());
    return model == null ? 0 : Vectors.norm(Vectors.minus(site.x(), model.site().x()));
  }

  /** Returns the model nearest to a design; null if there is none. */
  @Nullable LocalModel nearest(Point point) {
    LocalModel nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (LocalModel model : latest.values()) {
      Point other = model.site().point();
      double squares = 0;
      for (int i = 0; i < point.choices.length; i++) {
        squares += point.choices[i] == other.choices[i] ? 0 : 1;
      }
      for (int i = 0; i < point.position.length && squares <= least; i++) {
        squares +=
            (point.position[i] - other.position[i]) * (point.position[i] - other.position[i]);
      }
      if (squares <= least) {
        least = squares;
        nearest = model;
      }
    }
    return nearest;
  }
}

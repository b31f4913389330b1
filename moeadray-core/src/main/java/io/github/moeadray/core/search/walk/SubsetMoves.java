package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.problem.kind.ItemList;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.search.portfolio.Step;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The moves of a subset: exchange a member for another item, or add or drop one. */
final class SubsetMoves extends Neighbourhood {
  private final ItemList subset;

  SubsetMoves(int[] variables, ItemList subset, Levels levels, RandomGenerator random) {
    super(variables, subset.least() < subset.most() ? 2 : 1, levels, random);
    this.subset = subset;
  }

  @Override
  void draw(int move, int[] x, Change change) {
    int level = random.nextInt(2);
    flip(any(v -> x[v] == level), move == 0, v -> true, x, change);
  }

  @Override
  void adopt(Point mate, int[] x, Change change) {
    IntPredicate differs = v -> x[v] != levels.of(mate, v);
    flip(any(differs), random.nextBoolean(), differs, x, change);
  }

  /** Flips an item, and an opposite one if that is wanted or the size demands it. */
  private void flip(int item, boolean exchanges, IntPredicate allowed, int[] x, Change change) {
    if (item < 0) {
      return;
    }
    if (exchanges || size(x) == (x[item] == 0 ? subset.most() : subset.least())) {
      int opposite = any(v -> x[v] != x[item] && allowed.test(v));
      if (opposite < 0) {
        return;
      }
      change.put(x, opposite, x[item]);
    }
    change.put(x, item, 1 - x[item]);
    change.key = change.hashShift();
  }

  /** Deals out exchanges, which keep the size in any combination. */
  @Override
  Step survey(Survey survey, int[] x) {
    List<Change> thirds = List.of(new Change(), new Change(), new Change());
    int[] in = IntStream.of(variables).filter(v -> x[v] == 1).toArray();
    int[] out = IntStream.of(variables).filter(v -> x[v] == 0).toArray();
    for (int k = 0; k < Math.min(in.length, out.length); k++) {
      thirds.get(k % 3).put(x, in[k], 0);
      thirds.get(k % 3).put(x, out[k], 1);
    }
    return survey.testValues(x, thirds, false);
  }

  private int size(int[] x) {
    int size = 0;
    for (int v : variables) {
      size += x[v];
    }
    return size;
  }

  /** Draws an item that passes a test; returns -1 if it meets none. */
  private int any(IntPredicate test) {
    for (int left = 2 * variables.length; left > 0; left--) {
      int v = anyVariable();
      if (test.test(v)) {
        return v;
      }
    }
    return -1;
  }
}

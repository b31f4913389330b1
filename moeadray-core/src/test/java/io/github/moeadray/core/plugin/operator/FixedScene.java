package io.github.moeadray.core.plugin.operator;

import io.github.moeadray.LocalSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** A scene whose neighbours never change; the first {@code dominated} of them are dominated. */
record FixedScene(
    double[] start, double sourceValue, int dominated, RandomGenerator random, double[]... others)
    implements LocalSearch.Scene {
  @Override
  public double[] source() {
    return start.clone();
  }

  @Override
  public int neighbours() {
    return others.length;
  }

  @Override
  public double[] neighbour(int index) {
    return others[index].clone();
  }

  @Override
  public double neighbourValue(int index) {
    throw new AssertionError("No built-in search reads this");
  }

  @Override
  public boolean isDominated(int index) {
    return index < dominated;
  }

  /** Returns the points that a search proposes, at most 20,000, as it minimizes a function. */
  List<double[]> walk(LocalSearch search, ToDoubleFunction<double[]> function) {
    LocalSearch.Walk walk = search.begin(this);
    List<double[]> points = new ArrayList<>();
    for (double[] point = source(); points.size() < 20_000 && walk.next(point); point = source()) {
      points.add(point);
      walk.observe(function.applyAsDouble(point));
    }
    return points;
  }
}

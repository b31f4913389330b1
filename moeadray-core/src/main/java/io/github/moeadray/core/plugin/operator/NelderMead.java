package io.github.moeadray.core.plugin.operator;

import io.github.moeadray.LocalSearch;

/** The simplex search of Nelder and Mead (1965). */
record NelderMead(Sources sources, double reflection, double expansion, double contraction)
    implements LocalSearch {
  // More edges would spend a usual budget before the first simplex is complete.
  private static final int MOST_EDGES = 100;
  private static final double LEAST_EDGE = 1e-3;

  @Override
  public Walk begin(Scene scene) {
    double[] source = scene.source();
    double[] spread = spread(scene, source);
    int[] axes = Shuffles.permutation(source.length, scene.random());
    double[][] vertices = new double[Math.min(source.length, MOST_EDGES) + 1][];
    vertices[0] = source;
    for (int v = 1; v < vertices.length; v++) {
      int axis = axes[v - 1];
      double edge = Math.min(0.5, Math.max(LEAST_EDGE, spread[axis]));
      double step = scene.random().nextBoolean() ? edge : -edge;
      boolean fits = source[axis] + step >= 0 && source[axis] + step <= 1;
      vertices[v] = source.clone();
      vertices[v][axis] += fits ? step : -step;
    }
    return new SimplexWalk(this, vertices, scene.sourceValue());
  }

  /** Returns the neighbours' mean distance from the source along each axis. */
  private static double[] spread(Scene scene, double[] source) {
    double[] spread = new double[source.length];
    for (int k = 0; k < scene.neighbours(); k++) {
      double[] neighbour = scene.neighbour(k);
      for (int i = 0; i < spread.length; i++) {
        spread[i] += Math.abs(neighbour[i] - source[i]) / scene.neighbours();
      }
    }
    return spread;
  }

  @Override
  public String toString() {
    return "nelderMead("
        + sources
        + ", "
        + reflection
        + ", "
        + expansion
        + ", "
        + contraction
        + ")";
  }
}

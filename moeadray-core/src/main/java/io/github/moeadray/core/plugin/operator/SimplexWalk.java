package io.github.moeadray.core.plugin.operator;

import io.github.moeadray.LocalSearch;
import java.util.Arrays;

/** The steps of a Nelder-Mead search, as a state machine that proposes one point at a time. */
final class SimplexWalk implements LocalSearch.Walk {
  private static final double LEAST_WIDTH = 1e-9;

  private enum Move {
    MEASURE,
    REFLECT,
    EXPAND,
    CONTRACT
  }

  private final NelderMead factors;
  private final double[][] vertices;
  private final double[] values;
  private final double[] centroid;
  private Move move = Move.MEASURE;
  private double[] proposal;
  private double[] reflected;
  private double reflectedValue;

  // The vertices before this index have values, and are sorted from best to worst.
  private int measured = 1;

  /** Takes a simplex in the unit cube, of which only the first vertex has a value yet. */
  SimplexWalk(NelderMead factors, double[][] vertices, double firstValue) {
    this.factors = factors;
    this.vertices = vertices;
    values = new double[vertices.length];
    values[0] = firstValue;
    centroid = new double[vertices[0].length];
    proposal = vertices[1];
    reflected = proposal;
  }

  @Override
  public boolean next(double[] point) {
    System.arraycopy(proposal, 0, point, 0, point.length);
    return move != Move.REFLECT || !hasCollapsed();
  }

  @Override
  public void observe(double value) {
    int worst = vertices.length - 1;
    switch (move) {
      case MEASURE -> accept(measured, proposal, value);
      case REFLECT -> observeReflection(value);
      case EXPAND ->
          accept(
              worst,
              value < reflectedValue ? proposal : reflected,
              Math.min(value, reflectedValue));
      case CONTRACT -> {
        if (value < Math.min(reflectedValue, values[worst])) {
          accept(worst, proposal, value);
        } else {
          shrink();
        }
      }
    }
  }

  private void observeReflection(double value) {
    int worst = vertices.length - 1;
    reflected = proposal;
    reflectedValue = value;
    if (value < values[0]) {
      propose(Move.EXPAND, along(centroid, reflected, factors.expansion()));
    } else if (value < values[worst - 1]) {
      accept(worst, reflected, value);
    } else {
      double[] better = value < values[worst] ? reflected : vertices[worst];
      propose(Move.CONTRACT, along(centroid, better, factors.contraction()));
    }
  }

  /** Puts a point in place of a vertex, sorts it in among those before, and plans the next move. */
  private void accept(int index, double[] vertex, double value) {
    int at = index;
    for (; at > 0 && values[at - 1] > value; at--) {
      vertices[at] = vertices[at - 1];
      values[at] = values[at - 1];
    }
    vertices[at] = vertex;
    values[at] = value;
    measured = index + 1;
    if (measured < vertices.length) {
      propose(Move.MEASURE, vertices[measured]);
    } else {
      findCentroid();
      propose(Move.REFLECT, along(centroid, vertices[vertices.length - 1], -factors.reflection()));
    }
  }

  private void shrink() {
    for (int v = 1; v < vertices.length; v++) {
      vertices[v] = along(vertices[0], vertices[v], factors.contraction());
    }
    measured = 1;
    propose(Move.MEASURE, vertices[1]);
  }

  private void propose(Move next, double[] point) {
    move = next;
    proposal = point;
  }

  /** Averages all vertices but the worst. */
  private void findCentroid() {
    Arrays.fill(centroid, 0);
    double share = 1.0 / (vertices.length - 1);
    for (int v = 0; v < vertices.length - 1; v++) {
      double[] vertex = vertices[v];
      for (int i = 0; i < centroid.length; i++) {
        centroid[i] += share * vertex[i];
      }
    }
  }

  private boolean hasCollapsed() {
    for (int v = 1; v < vertices.length; v++) {
      for (int i = 0; i < centroid.length; i++) {
        if (Math.abs(vertices[v][i] - vertices[0][i]) > LEAST_WIDTH) {
          return false;
        }
      }
    }
    return true;
  }

  private static double[] along(double[] from, double[] to, double share) {
    double[] point = new double[from.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = from[i] + share * (to[i] - from[i]);
    }
    UnitCube.clip(point);
    return point;
  }
}

package io.github.moeadray.core.pareto.selection;

/**
 * Objective vectors stored by objective. A pass over them reads memory in order, where one over an
 * archive's points would miss the cache at each.
 *
 * @param values for each objective, every vector's value; must never change
 */
public record Columns(double[][] values) {
  /** Copies one or more vectors of one length. */
  public static Columns of(double[][] vectors) {
    double[][] values = new double[vectors[0].length][vectors.length];
    for (int i = 0; i < vectors.length; i++) {
      for (int j = 0; j < values.length; j++) {
        values[j][i] = vectors[i][j];
      }
    }
    return new Columns(values);
  }

  /** Returns the number of vectors. */
  public int size() {
    return values[0].length;
  }

  /** Returns a new array of one vector. */
  public double[] vector(int index) {
    double[] vector = new double[values.length];
    for (int j = 0; j < vector.length; j++) {
      vector[j] = values[j][index];
    }
    return vector;
  }
}

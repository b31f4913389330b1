package io.github.moeadray.core.search;

import io.github.moeadray.core.model.gp.Inputs;
import io.github.moeadray.core.problem.space.Distances;
import io.github.moeadray.core.problem.space.Space;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns designs into the inputs of a kernel: the positions, and then the choices. */
public final class Features {
  private final boolean[] categorical;
  private final Inputs.@Nullable Metric metric;

  /** Lays out the inputs of a space. */
  public Features(Space space) {
    categorical = new boolean[space.variableCount()];
    for (int c = 0; c < space.choiceCount(); c++) {
      // Two values are 1 apart as numbers too, and numbers are quicker.
      categorical[space.dimensions() + c] = space.optionCount(c) > 2;
    }
    var distances = new Distances(space);
    metric = distances.count() == categorical.length ? null : new StructureMetric(space, distances);
  }

  /** Returns the features of a design, in a new array. */
  public double[] of(double[] position, int[] choices) {
    double[] features = Arrays.copyOf(position, categorical.length);
    for (int c = 0; c < choices.length; c++) {
      features[position.length + c] = choices[c];
    }
    return features;
  }

  /** Returns the inputs of some designs' features. */
  public Inputs inputs(double[]... rows) {
    return metric == null ? Inputs.of(rows, categorical) : Inputs.of(rows, metric);
  }

  /** Compares designs as the space does, which knows what makes two orders or subsets alike. */
  private static final class StructureMetric implements Inputs.Metric {
    private final Distances distances;
    private final double[][] positions;
    private final int[][] choices;

    StructureMetric(Space space, Distances distances) {
      this.distances = distances;
      positions = new double[2][space.dimensions()];
      choices = new int[2][space.choiceCount()];
    }

    @Override
    public int componentCount() {
      return distances.count();
    }

    @Override
    public void squared(double[] a, double[] b, double[] components) {
      split(a, positions[0], choices[0]);
      split(b, positions[1], choices[1]);
      distances.squared(positions[0], choices[0], positions[1], choices[1], components);
    }

    private static void split(double[] features, double[] position, int[] indexes) {
      System.arraycopy(features, 0, position, 0, position.length);
      for (int c = 0; c < indexes.length; c++) {
        indexes[c] = (int) features[position.length + c];
      }
    }
  }
}

package io.github.moeadray.core.model.regression;

import com.google.common.primitives.Doubles;
import io.github.moeadray.core.support.check.Cancellation;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Smooths noisy outputs near some centres, which move from round to round.
 *
 * <p>Each round's samples form a cloud around each centre. A centre gets a quadratic that is fitted
 * to all clouds, weighted by their distance, and a prediction blends the quadratics nearby. A wide
 * weighting averages more noise away, and a narrow one follows bends. So each output takes the
 * width with which the older clouds have best predicted the newer samples.
 */
public final class LocalRegression {
  // In spacings of the centres. The first is used until the samples tell.
  private static final List<Double> WIDTHS = List.of(1.5, 0.7, 4.0);
  private static final double BLEND_WIDTH = 0.5;
  private static final double LEAST_SPACING = 0.1;
  private static final double LEAST_WEIGHT = 0.01;
  // The share of its errors so far that a width keeps for the next round.
  private static final double MEMORY = 0.3;

  private final QuadraticTerms terms;
  private final int outputs;
  private final Cancellation cancellation;
  private final List<Cloud> clouds = new ArrayList<>();
  // By width and output.
  private final double[][] errors;
  private List<Cloud> present = List.of();
  // By centre, width, output and term; fitted to the earlier rounds.
  private double[][][][] earlier = {};
  private double[] noise;
  private double spacing;

  /** Starts with no sample. The outputs should lie around 0. */
  public LocalRegression(QuadraticTerms terms, int outputs, Cancellation cancellation) {
    this.cancellation = cancellation;
    this.terms = terms;
    this.outputs = outputs;
    errors = new double[WIDTHS.size()][outputs];
    noise = new double[outputs];
  }

  /**
   * Begins a round.
   *
   * @param centres at least one; the arrays must never change
   * @param shares each output's noise as a positive share of its range
   */
  public void begin(List<double[]> centres, double[] shares) {
    noise = shares.clone();
    present = centres.stream().map(centre -> new Cloud(centre, terms.count(), outputs)).toList();
    double sum = 0;
    for (Cloud cloud : present) {
      double[] squares = squaredDistances(present, cloud.centre);
      Arrays.sort(squares);
      sum += squares.length > 1 ? Math.sqrt(squares[1]) : 0;
    }
    spacing = Math.max(LEAST_SPACING, sum / present.size());
    earlier = clouds.isEmpty() ? earlier : fitAll();
    clouds.addAll(present);
    for (double[] row : errors) {
      Arrays.setAll(row, j -> MEMORY * row[j]);
    }
  }

  /** Adds a sample to the cloud of a centre. */
  public void add(int centre, double[] inputs, double[] values) {
    double[] expanded = terms.of(inputs);
    present.get(centre).add(expanded, values);
    for (int w = 0; w < WIDTHS.size() && earlier.length > 0; w++) {
      for (int j = 0; j < outputs; j++) {
        double error = Vectors.dot(earlier[centre][w][j], expanded) - values[j];
        errors[w][j] += error * error;
      }
    }
  }

  /** Returns the mean distance from a centre to the next. */
  public double spacing() {
    return spacing;
  }

  /** Returns the distance from some inputs to each centre, squared. */
  public double[] squaredDistances(double[] inputs) {
    return squaredDistances(present, inputs);
  }

  /** Returns the function from inputs to outputs that all samples give. It holds for this round. */
  public UnaryOperator<double[]> fit() {
    double[][][][] all = fitAll();
    int[] widths = new int[outputs];
    for (int j = 0; j < outputs; j++) {
      for (int w = 1; w < WIDTHS.size(); w++) {
        widths[j] = errors[w][j] < errors[widths[j]][j] ? w : widths[j];
      }
    }
    return inputs -> {
      double[] expanded = terms.of(inputs);
      double[] weights = weights(present, inputs, BLEND_WIDTH);
      double total = Vectors.sum(weights);
      double[] values = new double[outputs];
      for (int c = 0; c < weights.length; c++) {
        for (int j = 0; j < outputs && weights[c] > 0; j++) {
          values[j] += weights[c] / total * Vectors.dot(all[c][widths[j]][j], expanded);
        }
      }
      return values;
    };
  }

  private double[][][][] fitAll() {
    double[][][][] fits = new double[present.size()][WIDTHS.size()][][];
    for (int c = 0; c < fits.length; c++) {
      for (int w = 0; w < WIDTHS.size(); w++) {
        cancellation.check();
        var sum = new Cloud(present.get(c).centre, terms.count(), outputs);
        double[] weights = weights(clouds, sum.centre, WIDTHS.get(w));
        for (int k = 0; k < weights.length; k++) {
          if (weights[k] > 0) {
            sum.add(clouds.get(k), weights[k]);
          }
        }
        fits[c][w] = sum.fit(terms, noise);
      }
    }
    return fits;
  }

  /** Returns bell-shaped weights that are near 1 for the nearest cloud, and fall to 0 smoothly. */
  private double[] weights(List<Cloud> among, double[] at, double width) {
    double[] weights = squaredDistances(among, at);
    double nearest = Doubles.min(weights);
    double variance = width * spacing * width * spacing;
    Arrays.setAll(
        weights,
        k -> Math.max(0, StrictMath.exp((nearest - weights[k]) / (2 * variance)) - LEAST_WEIGHT));
    return weights;
  }

  private static double[] squaredDistances(List<Cloud> among, double[] at) {
    double[] squares = new double[among.size()];
    for (int k = 0; k < squares.length; k++) {
      double[] centre = among.get(k).centre;
      for (int i = 0; i < at.length; i++) {
        squares[k] += (at[i] - centre[i]) * (at[i] - centre[i]);
      }
    }
    return squares;
  }
}

package io.github.moeadray.cases.noisy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Forty features, of which 14 carry signal: their exact count against an error measured on 200
 * examples. Half of the noise's variance is shared by subsets as far as they overlap, so a search
 * on one seed learns that seed's luck.
 */
final class NoisyFeatures implements Model {
  private static final int SIZE = 40;
  private static final int USEFUL = 14;

  private static int featureOf(int rank) {
    return rank * 17 % SIZE;
  }

  private final double[] signal = new double[SIZE];

  NoisyFeatures() {
    for (int rank = 0; rank < USEFUL; rank++) {
      signal[featureOf(rank)] = 0.9 * Math.pow(0.87, rank);
    }
  }

  @Override
  public List<Gene> genes() {
    return Gene.many(SIZE, Gene.Kind.SWITCH, 1);
  }

  @Override
  public double[] expected(double[] x) {
    double count = 0;
    double strength = 0;
    for (int i = 0; i < SIZE; i++) {
      count += x[i];
      strength += x[i] * signal[i];
    }
    double margin = count == 0 ? 0 : strength / Math.sqrt(strength + 0.1 * count);
    return new double[] {count, 1 / (1 + Math.exp(0.85 * margin))};
  }

  @Override
  public double[] sample(double[] x, long seed) {
    var common = new SplittableRandom(seed);
    double[] y = expected(x);
    double shared = 0;
    for (double used : x) {
      shared += used * common.nextGaussian();
    }
    double z = shared / Math.sqrt(Math.max(1, y[0])) + Model.ownStream(x, seed).nextGaussian();
    y[1] += z * Math.sqrt(y[1] * (1 - y[1]) / 200 / 2);
    return y;
  }

  @Override
  public List<double[]> optimalDesigns() {
    List<double[]> designs = new ArrayList<>();
    double[] x = new double[SIZE];
    for (int rank = 0; rank <= USEFUL; rank++) {
      designs.add(x.clone());
      x[featureOf(rank)] = 1;
    }
    return designs;
  }
}

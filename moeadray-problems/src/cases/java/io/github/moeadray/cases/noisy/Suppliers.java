package io.github.moeadray.cases.noisy;

import java.util.List;
import java.util.SplittableRandom;

/**
 * Each of twelve parts comes from one of six suppliers: the exact price against the total delay. A
 * delay is exponential, and the seed fixes each part's luck, whoever supplies it.
 */
final class Suppliers extends Separable {
  private static final int PARTS = 12;
  private static final int OPTIONS = 6;

  // By part and supplier, the price and the mean delay.
  private final double[][][] offers = new double[PARTS][OPTIONS][];

  Suppliers() {
    super(1);
    var random = new SplittableRandom(1);
    for (double[][] part : offers) {
      for (int k = 0; k < OPTIONS; k++) {
        double price = random.nextDouble(1, 5);
        part[k] = new double[] {price, random.nextDouble(4, 10) / price};
      }
    }
  }

  @Override
  public List<Gene> genes() {
    return Gene.many(PARTS, Gene.Kind.CHOICE, OPTIONS - 1);
  }

  @Override
  double[] part(int index, double[] values) {
    return offers[index][(int) values[0]];
  }

  @Override
  public double[] sample(double[] x, long seed) {
    var random = new SplittableRandom(seed);
    double[] y = new double[2];
    for (int i = 0; i < PARTS; i++) {
      y[0] += offers[i][(int) x[i]][0];
      y[1] += offers[i][(int) x[i]][1] * random.nextExponential();
    }
    return y;
  }
}

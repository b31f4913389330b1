package io.github.moeadray.cases.noisy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The best value of each variable depends on the first, and neighbours' errors interact. */
enum BentValley implements Model {
  /** The noise grows from 1% at one end of the front to 30% at the other. */
  VARYING,

  /**
   * One objective has Student's noise with three degrees of freedom. The other has rare one-sided
   * spikes, as a latency does, so that its median is not its mean.
   */
  OUTLIERS;

  private static final int SIZE = 8;

  @Override
  public List<Gene> genes() {
    return Gene.many(SIZE, Gene.Kind.REAL, 1);
  }

  @Override
  public double[] sample(double[] x, long seed) {
    SplittableRandom random = Model.ownStream(x, seed);
    double[] y = expected(x);
    if (this == VARYING) {
      double deviation = 0.01 + 0.29 * x[0] * x[0];
      Arrays.setAll(y, j -> y[j] + deviation * random.nextGaussian());
      return y;
    }
    double chi = 0;
    for (int k = 0; k < 3; k++) {
      chi += Model.square(random.nextGaussian());
    }
    y[0] += 0.04 * random.nextGaussian() / Math.sqrt(chi / 3);
    double spike = random.nextDouble() < 0.05 ? 0.6 * random.nextExponential() : 0;
    y[1] += 0.02 * random.nextGaussian() + spike - 0.05 * 0.6;
    return y;
  }

  @Override
  public double[] expected(double[] x) {
    double[] floor = floor(x[0]);
    double g = 0;
    double carried = 0;
    for (int i = 1; i < SIZE; i++) {
      carried = 0.6 * carried + x[i] - floor[i];
      g += carried * carried;
    }
    return new double[] {x[0] + g, Model.square(1 - x[0]) + g};
  }

  @Override
  public List<double[]> optimalDesigns() {
    return Model.curve(BentValley::floor);
  }

  private static double[] floor(double first) {
    return IntStream.range(0, SIZE)
        .mapToDouble(i -> i == 0 ? first : 0.5 + 0.25 * Math.sin(3 * first + i))
        .toArray();
  }
}

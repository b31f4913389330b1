package io.github.moeadray.cases;

import static io.github.moeadray.cases.Vectors.reals;
import static io.github.moeadray.cases.Vectors.wholeNumbers;

import io.github.moeadray.Problem;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Each of the 40 pipes of a branched water network gets a diameter from a catalogue of 12. The cost
 * stands against the greatest loss of head on the way to any tap, which is also limited. The true
 * front is exact, by dynamic programming over the tree.
 */
final class PipeSizes implements Definition {
  private static final int PIPES = 40;
  private static final double[] MILLIMETRES = {
    40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400
  };
  private static final int MOST_CENTIMETRES = 3000;

  // Pipe 0 leaves the source, and each other one the end of an earlier pipe.
  private final int[] upstream = new int[PIPES];
  private final double[][] costs = new double[PIPES][];
  private final double[][] losses = new double[PIPES][];

  PipeSizes(Random random) {
    for (int i = 1; i < PIPES; i++) {
      upstream[i] = i - 1 - random.nextInt(Math.min(i, 8));
    }
    double[] metres = wholeNumbers(random, PIPES, 100, 500);
    double[] flows = reals(random, PIPES, 0.001, 0.004);
    for (int i = PIPES - 1; i >= 0; i--) {
      double length = metres[i];
      // The formula of Hazen and Williams, with a roughness of 130, in centimetres.
      double friction = 1067 * length * StrictMath.pow(flows[i] / 130, 1.852);
      costs[i] =
          Arrays.stream(MILLIMETRES)
              .map(d -> Math.rint(length * 0.02 * StrictMath.pow(d, 1.5)))
              .toArray();
      losses[i] =
          Arrays.stream(MILLIMETRES)
              .map(d -> Math.ceil(friction / StrictMath.pow(d / 1000, 4.87)))
              .toArray();
      flows[upstream[i]] += i > 0 ? flows[i] : 0;
    }
  }

  @Override
  public void declareVariables(Problem.Builder builder) {
    builder.integers("size", PIPES, 0, MILLIMETRES.length - 1);
  }

  @Override
  public void declareObjectives(Problem.Builder builder) {
    builder.minimize("cost").minimize("head loss");
  }

  @Override
  public void declareConstraints(Problem.Builder builder) {
    builder.atMost("limited head loss", MOST_CENTIMETRES);
  }

  @Override
  public double[] evaluate(double[] x) {
    double[] lossAtEnd = new double[PIPES];
    double cost = 0;
    double worst = 0;
    for (int i = 0; i < PIPES; i++) {
      cost += costs[i][(int) x[i]];
      lossAtEnd[i] = lossAtEnd[upstream[i]] + losses[i][(int) x[i]];
      worst = Math.max(worst, lossAtEnd[i]);
    }
    return new double[] {cost, worst, worst};
  }

  @Override
  public ParetoSet trueFront() {
    // The least cost of all pipes below a pipe's end, by the head that they may lose.
    double[][] below = new double[PIPES][MOST_CENTIMETRES + 1];
    for (int i = PIPES - 1; i > 0; i--) {
      for (int head = 0; head <= MOST_CENTIMETRES; head++) {
        below[upstream[i]][head] += leastCost(i, head, below[i]);
      }
    }
    ParetoSet front = new ParetoSet();
    for (int head = 0; head <= MOST_CENTIMETRES; head++) {
      double cost = leastCost(0, head, below[0]);
      if (Double.isFinite(cost)) {
        front.add(cost, head);
      }
    }
    return front;
  }

  private double leastCost(int pipe, int head, double[] below) {
    return IntStream.range(0, MILLIMETRES.length)
        .filter(size -> losses[pipe][size] <= head)
        .mapToDouble(size -> costs[pipe][size] + below[head - (int) losses[pipe][size]])
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}

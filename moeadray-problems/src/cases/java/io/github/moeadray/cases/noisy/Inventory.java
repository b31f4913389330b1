package io.github.moeadray.cases.noisy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Items with Poisson demand under (s, S) policies: the cost of stock and orders against lost sales.
 * Each item has two variables, s and S - s. The seed alone fixes the demands, so two policies are
 * best compared on the same seed.
 */
final class Inventory extends Separable {
  private static final int PERIODS = 20;
  private static final int MOST_DEMAND = 40;
  private static final double ORDER_COST = 12;

  // By item and demand.
  private final double[][] chances;

  Inventory(double... meanDemands) {
    super(2);
    chances = new double[meanDemands.length][MOST_DEMAND + 1];
    for (int i = 0; i < chances.length; i++) {
      double chance = Math.exp(-meanDemands[i]);
      for (int demand = 0; demand <= MOST_DEMAND; demand++) {
        chances[i][demand] = chance;
        chance *= meanDemands[i] / (demand + 1);
      }
    }
  }

  @Override
  public List<Gene> genes() {
    return Stream.of(chances)
        .flatMap(
            item ->
                Stream.of(new Gene(Gene.Kind.INTEGER, 2, 16), new Gene(Gene.Kind.INTEGER, 1, 24)))
        .toList();
  }

  @Override
  double[] part(int item, double[] policy) {
    int low = (int) policy[0];
    int full = low + (int) policy[1];
    double[] y = new double[2];
    double[] stocks = new double[full + 1];
    stocks[full] = 1;
    for (int period = 0; period < PERIODS; period++) {
      double[] next = new double[full + 1];
      for (int stock = low + 1; stock <= full; stock++) {
        for (int demand = 0; demand <= MOST_DEMAND; demand++) {
          double chance = stocks[stock] * chances[item][demand];
          next[serve(stock, demand, low, full, chance, y)] += chance;
        }
      }
      stocks = next;
    }
    return y;
  }

  @Override
  public double[] sample(double[] x, long seed) {
    var random = new SplittableRandom(seed);
    double[] y = new double[2];
    for (int item = 0; item < chances.length; item++) {
      int low = (int) x[2 * item];
      int full = low + (int) x[2 * item + 1];
      int stock = full;
      for (int period = 0; period < PERIODS; period++) {
        int demand = 0;
        for (double u = random.nextDouble();
            demand < MOST_DEMAND && u > chances[item][demand];
            demand++) {
          u -= chances[item][demand];
        }
        stock = serve(stock, demand, low, full, 1, y);
      }
    }
    return y;
  }

  /** Adds a period's weighted cost and loss to the objectives, and returns the next stock. */
  private static int serve(int stock, int demand, int low, int full, double weight, double[] y) {
    int left = Math.max(0, stock - demand);
    y[0] += weight * (left + (left <= low ? ORDER_COST : 0)) / PERIODS;
    y[1] += weight * Math.max(0, demand - stock) / PERIODS;
    return left <= low ? full : left;
  }
}

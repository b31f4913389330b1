package io.github.moeadray.core.plugin.operator;

import io.github.moeadray.Variation;
import java.util.random.RandomGenerator;

/** Simulated binary crossover (Deb and Agrawal, 1995), yielding one of its two children. */
final class Sbx implements Variation {
  private final double probability;
  private final double index;
  private final RandomPower spread;

  Sbx(double probability, double index) {
    this.probability = probability;
    this.index = index;
    spread = new RandomPower(1 / (index + 1));
  }

  @Override
  public void vary(double[] child, Mates mates, RandomGenerator random) {
    if (random.nextDouble() >= probability) {
      return;
    }
    double[] mate = mates.first();
    for (int from = 0; from < child.length; from += Long.SIZE) {
      // One bit per variable says whether it is crossed.
      long crossed = random.nextLong() >>> Math.max(0, from + Long.SIZE - child.length);
      for (; crossed != 0; crossed &= crossed - 1) {
        int i = from + Long.numberOfTrailingZeros(crossed);
        long bits = random.nextLong();
        double beta = spread.of(bits, (int) bits & 1);
        double side = (bits & 2) - 1;
        child[i] = 0.5 * (child[i] + mate[i] + side * beta * (child[i] - mate[i]));
      }
    }
  }

  @Override
  public String toString() {
    return "sbx(" + probability + ", " + index + ")";
  }
}

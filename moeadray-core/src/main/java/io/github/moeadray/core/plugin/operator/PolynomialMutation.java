package io.github.moeadray.core.plugin.operator;

import io.github.moeadray.Variation;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/** Polynomial mutation (Deb and Goyal, 1996). */
final class PolynomialMutation implements Variation {
  private final OptionalDouble probability;
  private final double index;
  private final RandomPower root;

  /** An empty probability means one over the number of variables. */
  PolynomialMutation(OptionalDouble probability, double index) {
    this.probability = probability;
    this.index = index;
    root = new RandomPower(1 / (index + 1));
  }

  @Override
  public void vary(double[] child, Mates mates, RandomGenerator random) {
    int n = child.length;
    double scale = GeometricGaps.scale(probability.orElse(1.0 / n));
    for (int i = GeometricGaps.next(0, n, scale, random);
        i < n;
        i = GeometricGaps.next(i + 1, n, scale, random)) {
      long bits = random.nextLong();
      double side = (bits & 2) - 1;
      child[i] += side * (1 - root.of(bits, 0));
    }
  }

  @Override
  public String toString() {
    String chance = probability.isPresent() ? probability.getAsDouble() + ", " : "";
    return "polynomialMutation(" + chance + index + ")";
  }
}

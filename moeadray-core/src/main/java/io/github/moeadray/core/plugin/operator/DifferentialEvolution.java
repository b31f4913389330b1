package io.github.moeadray.core.plugin.operator;

import io.github.moeadray.Variation;
import java.util.random.RandomGenerator;

/** The difference step of Storn and Price (1997) from the main parent, with binomial crossover. */
record DifferentialEvolution(double scale, double crossoverRate) implements Variation {
  @Override
  public void vary(double[] child, Mates mates, RandomGenerator random) {
    double[] first = mates.first();
    double[] second = mates.second();
    int always = random.nextInt(child.length);
    for (int i = 0; i < child.length; i++) {
      if (crossoverRate == 1 || i == always || random.nextDouble() < crossoverRate) {
        child[i] += scale * (first[i] - second[i]);
      }
    }
  }

  @Override
  public String toString() {
    return "differentialEvolution(" + scale + ", " + crossoverRate + ")";
  }
}

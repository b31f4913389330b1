package io.github.moeadray.core.plugin.operator;

import io.github.moeadray.LocalSearch;
import io.github.moeadray.Scalarizer;
import io.github.moeadray.Variation;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.spi.Operators;
import java.util.OptionalDouble;

/** The factories behind the API. They check the parameters. */
public final class BuiltInOperators implements Operators {
  @Override
  public Scalarizer pbi(double penalty) {
    return new Pbi(Checks.notNegative("The PBI penalty", penalty));
  }

  @Override
  public Scalarizer tchebycheff() {
    return new Tchebycheff();
  }

  @Override
  public Scalarizer augmentedAchievement(double factor) {
    return new AugmentedAchievement(share("The augmentation factor", factor));
  }

  @Override
  public Scalarizer weightedSum() {
    return new WeightedSum();
  }

  @Override
  public Variation sbx(double probability, double index) {
    return new Sbx(
        share("The SBX probability", probability), Checks.notNegative("The SBX index", index));
  }

  @Override
  public Variation polynomialMutation(double index) {
    return new PolynomialMutation(
        OptionalDouble.empty(), Checks.notNegative("The mutation index", index));
  }

  @Override
  public Variation polynomialMutation(double probability, double index) {
    return new PolynomialMutation(
        OptionalDouble.of(share("The mutation probability", probability)),
        Checks.notNegative("The mutation index", index));
  }

  @Override
  public Variation differentialEvolution(double scale, double crossoverRate) {
    return new DifferentialEvolution(
        Checks.notNegative("The differential scale", scale),
        share("The crossover rate", crossoverRate));
  }

  @Override
  public Variation sequence(Variation first, Variation second) {
    return new Sequence(first, Checks.notNull("The next variation", second));
  }

  @Override
  public LocalSearch reflectedRay(double lambda, LocalSearch.Step step, boolean visitsHits) {
    return new ReflectedRay(
        above("The ray's lambda", lambda, 0), Checks.notNull("The ray's step", step), visitsHits);
  }

  @Override
  public LocalSearch nelderMead(
      LocalSearch.Sources sources, double reflection, double expansion, double contraction) {
    if (!(contraction > 0 && contraction < 1)) {
      throw Checks.refusal(
          "The simplex contraction", contraction, "use more than 0 and less than 1");
    }
    return new NelderMead(
        Checks.notNull("The choice of sources", sources),
        above("The simplex reflection", reflection, 0),
        above("The simplex expansion", expansion, 1),
        contraction);
  }

  @Override
  public LocalSearch noLocalSearch() {
    return NoLocalSearch.INSTANCE;
  }

  private static double above(String item, double value, int limit) {
    if (Checks.finite(item, value) <= limit) {
      throw Checks.refusal(item, value, "use more than " + limit);
    }
    return value;
  }

  private static double share(String item, double value) {
    return Checks.inRange(item, value, 0.0, 1.0);
  }
}

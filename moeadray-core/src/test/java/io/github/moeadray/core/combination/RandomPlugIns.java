package io.github.moeadray.core.combination;

import io.github.moeadray.Algorithm;
import io.github.moeadray.LocalSearch;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Scalarizer;
import io.github.moeadray.Variation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Plug-ins, some of them useless or wild, and the options of a decomposition. */
final class RandomPlugIns {
  private static final List<Step<Optimizer.Builder>> VARIATIONS =
      List.of(
          new Step<>("SBX", b -> b.variation(Variation.sbx())),
          new Step<>(
              "differential evolution",
              b ->
                  b.variation(
                      Variation.differentialEvolution(0.5, 1)
                          .then(Variation.polynomialMutation()))),
          new Step<>("idle variation", b -> b.variation((child, mates, random) -> {})),
          new Step<>(
              "wild variation",
              b -> b.variation((child, mates, random) -> child[0] += random.nextDouble(-10, 10))));
  private static final List<Step<Optimizer.Builder>> SCALARIZERS =
      List.of(
          new Step<>("PBI", b -> b.scalarizer(Scalarizer.pbi(5))),
          new Step<>("Tchebycheff", b -> b.scalarizer(Scalarizer.tchebycheff())),
          new Step<>("weighted sum", b -> b.scalarizer(Scalarizer.weightedSum())),
          new Step<>("constant scalarizer", b -> b.scalarizer((f, w) -> 1)));
  private static final List<Step<Optimizer.Builder>> LOCAL_SEARCHES =
      List.of(
          new Step<>("no local search", b -> b.localSearch(LocalSearch.none())),
          new Step<>("Nelder-Mead", b -> b.localSearch(LocalSearch.nelderMead())),
          new Step<>("reflected ray", b -> b.localSearch(LocalSearch.reflectedRay())),
          new Step<>("empty local search", b -> b.localSearch(scene -> point -> false)),
          new Step<>("endless local search", b -> b.localSearch(scene -> point -> true)));

  private RandomPlugIns() {}

  static List<Step<Optimizer.Builder>> draw(RandomOptions options, int objectives, Dice dice) {
    List<Step<Optimizer.Builder>> steps = new ArrayList<>();
    Algorithm algorithm = options.algorithm;
    if (dice.oneIn(5)) {
      steps.add(dice.pick(VARIATIONS));
    }
    if (algorithm == Algorithm.NSGA_II) {
      return steps;
    }
    if (dice.oneIn(5)) {
      steps.add(dice.pick(SCALARIZERS));
    }
    if (dice.oneIn(5)) {
      int size = dice.between(2, options.population);
      steps.add(new Step<>("neighbourhood " + size, b -> b.neighbourhoodSize(size)));
    }
    if (!options.aimed && dice.oneIn(5)) {
      double[][] weights = new double[options.population][objectives];
      for (double[] weight : weights) {
        Arrays.setAll(weight, j -> dice.between(0, 2));
        weight[dice.between(0, objectives - 1)]++;
      }
      steps.add(new Step<>("weights", b -> b.weights(weights)));
    }
    if (algorithm != Algorithm.MOEAD && dice.oneIn(5)) {
      steps.add(dice.pick(LOCAL_SEARCHES));
    }
    if (algorithm == Algorithm.MOEAD_RAY || algorithm == Algorithm.MOEAD_SIMPLEX) {
      double rate = dice.fraction();
      int budget = dice.between(1, 60);
      LocalSearch.Scope scope = dice.pick(List.of(LocalSearch.Scope.values()));
      steps.add(
          new Step<>(
              "local search " + List.of(rate, budget, scope),
              b -> b.localSearchRate(rate).localSearchBudget(budget).localSearchScope(scope)));
    }
    return steps;
  }
}

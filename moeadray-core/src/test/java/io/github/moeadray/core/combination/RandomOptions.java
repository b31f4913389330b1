package io.github.moeadray.core.combination;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Termination;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The options of the search, valid together, with tiny and odd sizes. */
final class RandomOptions {
  private static final List<Algorithm> PUBLISHED =
      List.of(Algorithm.MOEAD, Algorithm.MOEAD_RAY, Algorithm.MOEAD_SIMPLEX, Algorithm.NSGA_II);

  final List<Step<Optimizer.Builder>> steps = new ArrayList<>();
  final Algorithm algorithm;
  final int population;
  final int budget;
  final boolean asynchronous;
  final boolean aimed;

  /** It is 0 where the algorithm's default applies. */
  final int batchSize;

  RandomOptions(int objectives, Dice dice, boolean noisy) {
    algorithm =
        dice.oneIn(10)
            ? Algorithm.SURROGATE
            : dice.oneIn(2) || noisy ? Algorithm.ADAPTIVE : dice.pick(PUBLISHED);
    boolean published = PUBLISHED.contains(algorithm);
    population = dice.between(2, dice.pick(List.of(6, 20, 20, 130)));
    budget =
        algorithm == Algorithm.SURROGATE
            ? dice.between(10, 48)
            : dice.between(
                1, dice.pick(noisy ? List.of(20, 60, 600, 600) : List.of(20, 150, 150, 500)));
    asynchronous = !published && dice.oneIn(3);
    aimed = !published && dice.oneIn(4);
    // The paper's variants refuse several threads without a batch size.
    boolean mayDefault = !asynchronous && (!published || algorithm == Algorithm.NSGA_II);
    batchSize =
        mayDefault && dice.oneIn(3)
            ? 0
            : dice.between(1, dice.pick(List.of(3, 16, asynchronous ? 8 : 150)));
    int seed = dice.between(Integer.MIN_VALUE, Integer.MAX_VALUE);
    add(algorithm + " with seed " + seed, b -> b.algorithm(algorithm).seed(seed));
    add("population " + population, b -> b.populationSize(population));
    add("budget " + budget, b -> b.termination(Termination.evaluations(budget)));
    if (batchSize > 0) {
      add("batchSize " + batchSize, b -> b.batchSize(batchSize));
    }
    if (asynchronous) {
      add("asynchronous", Optimizer.Builder::asynchronous);
    }
    if (aimed) {
      Map<String, Double> levels =
          Map.of("f" + dice.between(0, objectives - 1), dice.fraction() - 0.5);
      add("aimAt " + levels, b -> b.aimAt(levels));
    }
    steps.addAll(RandomPlugIns.draw(this, objectives, dice));
  }

  private void add(String text, Consumer<Optimizer.Builder> call) {
    steps.add(new Step<>(text, call));
  }

  boolean isPublished() {
    return PUBLISHED.contains(algorithm);
  }
}

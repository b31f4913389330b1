package io.github.moeadray.core.search.noise;

import io.github.moeadray.core.model.regression.QuadraticTerms;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.problem.space.Xoshiro;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Turns designs into the inputs of a regression, and draws the designs that it learns from. */
final class Perturbation {
  // In steps of its grid, so that an integer moves even in a narrow cloud.
  private static final double LEAST_GRID_WIDTH = 0.6;
  // How many choices change in a design without numbers.
  private static final double CHANGED_CHOICES = 6;
  private static final double MOST_CHANGE = 0.25;

  final QuadraticTerms terms;
  private final Space space;

  /** Takes a space whose choices are all plain. */
  Perturbation(Space space) {
    this.space = space;
    terms =
        new QuadraticTerms(
            space.dimensions(),
            IntStream.range(0, space.choiceCount()).map(this::indicators).sum());
  }

  /** Draws from the standard normal distribution, by Box and Muller's method. */
  static double gaussian(RandomGenerator random) {
    double radius = Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()));
    return radius * StrictMath.cos(2 * Math.PI * random.nextDouble());
  }

  private int indicators(int choice) {
    return space.optionCount(choice) == 2 ? 1 : space.optionCount(choice);
  }

  double[] inputs(double[] position, int[] choices) {
    double[] inputs = Arrays.copyOf(position, terms.numbers() + terms.indicators());
    for (int c = 0, next = position.length; c < choices.length; next += indicators(c++)) {
      if (choices[c] < indicators(c)) {
        inputs[next + choices[c]] = 1;
      }
    }
    return inputs;
  }

  /**
   * Writes one of a pair of designs whose numbers are mirrored at a centre.
   *
   * @param pair the seed that the two share, also for their evaluations
   * @param width the deviation of each number; negative for the pair's second design
   */
  void write(Point centre, int pair, double width, Trial trial, RandomGenerator random) {
    trial.copy(centre);
    trial.seed = pair;
    var shared = new Xoshiro(pair);
    for (int i = 0; i < space.dimensions(); i++) {
      double least = space.steps(i) == 0 ? 0 : LEAST_GRID_WIDTH / space.steps(i);
      trial.position[i] +=
          Math.copySign(Math.max(least, Math.abs(width)), width) * gaussian(shared);
    }
    double change =
        Math.min(
            MOST_CHANGE, (space.dimensions() == 0 ? CHANGED_CHOICES : 1) / space.variableCount());
    for (int c = 0; c < space.choiceCount(); c++) {
      if (random.nextDouble() < change) {
        space.switchChoice(trial.choices, c, random);
      }
    }
    space.repairChild(trial, centre.choices, random);
  }
}

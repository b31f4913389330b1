package io.github.moeadray.cases;

import static io.github.moeadray.cases.Vectors.dot;
import static io.github.moeadray.cases.Vectors.reals;
import static io.github.moeadray.cases.Vectors.table;

import io.github.moeadray.Problem;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Three stages of five settings. Each stage has a check that says only pass or fail, and passes
 * within a ball. The true front has a closed form.
 */
final class PassOrFail implements Definition {
  private static final int STAGES = 3;
  private static final int WIDTH = 5;
  private static final int SETTINGS = STAGES * WIDTH;
  private static final double RADIUS = 0.45;

  private final double[] centre;
  private final double[] cost;
  private final double[] scrap;

  PassOrFail(Random random) {
    centre = reals(random, SETTINGS, RADIUS, 1 - RADIUS);
    cost = reals(random, SETTINGS, -1, 1);
    scrap = reals(random, SETTINGS, -1, 1);
  }

  @Override
  public void declareVariables(Problem.Builder builder) {
    builder.reals("setting", SETTINGS, 0, 1);
  }

  @Override
  public void declareObjectives(Problem.Builder builder) {
    builder.minimize("cost").minimize("scrap");
  }

  @Override
  public void declareConstraints(Problem.Builder builder) {
    IntStream.range(0, STAGES).forEach(stage -> builder.atLeast("passes" + stage, 1));
  }

  @Override
  public double[] evaluate(double[] x) {
    double[] values = Arrays.copyOf(new double[] {dot(cost, x), dot(scrap, x)}, 2 + STAGES);
    double[] offset = table(SETTINGS, i -> x[i] - centre[i]);
    for (int stage = 0; stage < STAGES; stage++) {
      values[2 + stage] = squaredLength(offset, stage) <= RADIUS * RADIUS ? 1 : 0;
    }
    return values;
  }

  @Override
  public ParetoSet trueFront() {
    ParetoSet front = new ParetoSet();
    for (double weight : Weights.ratios(1000, 1e-3, 1e3)) {
      double[] slope = table(SETTINGS, i -> cost[i] + weight * scrap[i]);
      double[] best =
          table(
              SETTINGS,
              i -> centre[i] - RADIUS * slope[i] / Math.sqrt(squaredLength(slope, i / WIDTH)));
      front.add(dot(cost, best), dot(scrap, best));
    }
    return front;
  }

  private static double squaredLength(double[] vector, int stage) {
    double[] part = Arrays.copyOfRange(vector, stage * WIDTH, (stage + 1) * WIDTH);
    return dot(part, part);
  }
}

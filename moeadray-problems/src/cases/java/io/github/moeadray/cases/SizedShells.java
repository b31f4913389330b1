package io.github.moeadray.cases;

import static io.github.moeadray.cases.Vectors.dot;
import static io.github.moeadray.cases.Vectors.reals;
import static io.github.moeadray.cases.Vectors.square;
import static io.github.moeadray.cases.Vectors.table;

import io.github.moeadray.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Four groups of three reals must each lie on a sphere. A group's radius is a whole number of
 * steps, which has a price, and a choice of three sites sets its centre and a fee. The yardstick
 * has the designs that are best for some weighted sum, so it lacks any in between.
 */
final class SizedShells implements Definition {
  private static final int GROUPS = 4;
  private static final int WIDTH = 3;
  private static final int SIZES = 6;
  private static final int SITES = 3;
  private static final double STEP = 0.25;
  private static final double TOLERANCE = 1e-3;

  // By objective, and then by group. Each has the costs of its reals, of a size, and of each site.
  private final double[][][] costs = new double[2][GROUPS][];
  private final double[][] centres = new double[SITES][];

  SizedShells(Random random) {
    for (double[][] objective : costs) {
      Arrays.setAll(objective, group -> reals(random, WIDTH + 1 + SITES, -1, 1));
    }
    Arrays.setAll(centres, site -> reals(random, WIDTH, -0.5, 0.5));
  }

  @Override
  public void declareVariables(Problem.Builder builder) {
    for (int group = 0; group < GROUPS; group++) {
      builder
          .reals("x" + group, WIDTH, -2, 2)
          .integer("size" + group, 1, SIZES)
          .choice("site" + group, List.of("a", "b", "c"));
    }
  }

  @Override
  public void declareObjectives(Problem.Builder builder) {
    builder.minimize("first").minimize("second");
  }

  @Override
  public void declareConstraints(Problem.Builder builder) {
    IntStream.range(0, GROUPS).forEach(group -> builder.equalTo("off" + group, 0, TOLERANCE));
  }

  @Override
  public double[] evaluate(double[] x) {
    double[] values = new double[2 + GROUPS];
    for (int group = 0; group < GROUPS; group++) {
      int at = group * (WIDTH + 2);
      int site = (int) x[at + WIDTH + 1];
      double radius = STEP * x[at + WIDTH];
      double[] offset = table(WIDTH, i -> x[at + i] - centres[site][i]);
      values[0] += cost(costs[0][group], offset, radius, site);
      values[1] += cost(costs[1][group], offset, radius, site);
      values[2 + group] = dot(offset, offset) - square(radius);
    }
    return values;
  }

  private static double cost(double[] costs, double[] offset, double radius, int site) {
    return dot(offset, costs)
        + (0.6 + 0.4 * costs[WIDTH]) * square(radius)
        + 0.5 * costs[WIDTH + 1 + site];
  }

  @Override
  public ParetoSet trueFront() {
    ParetoSet front = new ParetoSet();
    for (double weight : Weights.sweep(2000)) {
      double[] total = new double[2];
      for (int group = 0; group < GROUPS; group++) {
        double[] best = bestOf(costs[0][group], costs[1][group], weight);
        Arrays.setAll(total, j -> total[j] + best[j]);
      }
      front.add(total[0], total[1]);
    }
    return front;
  }

  private static double[] bestOf(double[] first, double[] second, double weight) {
    double[] gradient = table(WIDTH, i -> weight * first[i] + (1 - weight) * second[i]);
    List<double[]> options = new ArrayList<>();
    for (int size = 1; size <= SIZES; size++) {
      double radius = STEP * size;
      double[] offset =
          table(WIDTH, i -> -radius * gradient[i] / Math.sqrt(dot(gradient, gradient)));
      for (int site = 0; site < SITES; site++) {
        options.add(
            new double[] {cost(first, offset, radius, site), cost(second, offset, radius, site)});
      }
    }
    return Collections.min(
        options, Comparator.comparingDouble(p -> weight * p[0] + (1 - weight) * p[1]));
  }
}

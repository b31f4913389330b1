package io.github.moeadray.cases;

import static io.github.moeadray.cases.Vectors.dot;
import static io.github.moeadray.cases.Vectors.reals;
import static io.github.moeadray.cases.Vectors.square;
import static io.github.moeadray.cases.Vectors.table;
import static io.github.moeadray.cases.Vectors.wholeNumbers;

import io.github.moeadray.Problem;
import java.util.Random;

/**
 * Which of 10 by 40 cells to protect; the cost of land and fence against the habitat. The true
 * front is a lower bound: the supported points of 120 weights, by dynamic programming.
 */
final class FencedReserve implements Definition {
  private static final int WIDTH = 10;
  private static final int CELLS = 40 * WIDTH;
  private static final int PATTERNS = 1 << WIDTH;
  private static final double FENCE = 4;

  private final double[] land;
  private final double[] habitat;

  FencedReserve(Random random) {
    double[] phase = reals(random, 2, 0, 2 * Math.PI);
    land = wholeNumbers(random, CELLS, 1, 5);
    habitat = new double[CELLS];
    for (int i = 0; i < CELLS; i++) {
      int row = i / WIDTH;
      double wave =
          StrictMath.sin(i % WIDTH * 0.6 + phase[0]) * StrictMath.sin(row * 0.4 + phase[1]);
      habitat[i] = 10 * random.nextDouble() * square(1.1 + wave);
    }
  }

  @Override
  public void declareVariables(Problem.Builder builder) {
    builder.bools("protect", CELLS);
  }

  @Override
  public void declareObjectives(Problem.Builder builder) {
    builder.minimize("cost").maximize("habitat");
  }

  @Override
  public double[] evaluate(double[] x) {
    double cost = 0;
    for (int i = 0; i < CELLS; i++) {
      cost += price(i, (int) x[i], i < 1 ? 0 : (int) x[i - 1], i < WIDTH ? 0 : (int) x[i - WIDTH]);
    }
    return new double[] {cost, dot(habitat, x)};
  }

  /** Returns a cell's cost, given whether it and the cells before and above it are protected. */
  private double price(int cell, int in, int before, int above) {
    int left = cell % WIDTH == 0 ? 0 : before;
    int rim = (cell % WIDTH == WIDTH - 1 ? 1 : 0) + (cell >= CELLS - WIDTH ? 1 : 0);
    return in * land[cell] + FENCE * ((in ^ left) + (in ^ above) + in * rim);
  }

  @Override
  public ParetoSet trueFront() {
    ParetoSet front = new ParetoSet();
    for (double weight : Weights.ratios(120, 0.15, 30)) {
      addBest(weight, front);
    }
    return front;
  }

  /**
   * Keeps the best reserve for each pattern of the last ten cells, the latest in the lowest bit.
   */
  private void addBest(double weight, ParetoSet front) {
    double[] score = table(PATTERNS, pattern -> pattern == 0 ? 0 : Double.POSITIVE_INFINITY);
    double[] saved = new double[PATTERNS];
    for (int i = 0; i < CELLS; i++) {
      int cell = i;
      double[] prices = table(8, bits -> price(cell, bits & 1, bits >> 1 & 1, bits >> 2));
      double[] nextScore = new double[PATTERNS];
      double[] nextSaved = new double[PATTERNS];
      for (int pattern = 0; pattern < PATTERNS; pattern++) {
        int aboveOut = pattern >> 1;
        int aboveIn = aboveOut | PATTERNS >> 1;
        double viaOut = score[aboveOut] + prices[pattern & 3];
        double viaIn = score[aboveIn] + prices[(pattern & 3) | 4];
        double gained = (pattern & 1) * habitat[i];
        nextScore[pattern] = Math.min(viaOut, viaIn) - weight * gained;
        nextSaved[pattern] = saved[viaOut < viaIn ? aboveOut : aboveIn] + gained;
      }
      score = nextScore;
      saved = nextSaved;
    }
    for (int pattern = 0; pattern < PATTERNS; pattern++) {
      front.add(Math.rint(score[pattern] + weight * saved[pattern]), -saved[pattern]);
    }
  }
}

package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.problem.space.Xoshiro;
import java.util.random.RandomGenerator;

/**
 * A design as one whole number for each variable of a space: the index of a choice, or the level of
 * an integer. A real has a level on a very fine grid, which only serves to tell designs apart.
 */
final class Levels {
  private static final int FINEST = 1 << 30;

  private final Space space;
  private final int[] tops;

  Levels(Space space) {
    this.space = space;
    tops = new int[space.variableCount()];
    for (int v = 0; v < tops.length; v++) {
      long top = isOrdered(v) ? space.steps(v) : space.optionCount(v - space.dimensions()) - 1;
      tops[v] = top == 0 ? FINEST : (int) Math.min(FINEST, top);
    }
  }

  /** Returns a variable's highest level. Its lowest is 0. */
  int top(int variable) {
    return tops[variable];
  }

  boolean isOrdered(int variable) {
    return variable < space.dimensions();
  }

  boolean isReal(int variable) {
    return tops[variable] == FINEST && isOrdered(variable);
  }

  int of(Point point, int variable) {
    return of(point.position, point.choices, variable);
  }

  int[] of(double[] position, int[] choices) {
    int[] x = new int[tops.length];
    for (int v = 0; v < position.length; v++) {
      x[v] = of(position, choices, v);
    }
    System.arraycopy(choices, 0, x, position.length, choices.length);
    return x;
  }

  private int of(double[] position, int[] choices, int v) {
    return v < position.length ? (int) (position[v] * tops[v] + 0.5) : choices[v - position.length];
  }

  /** Writes a valid design. What the levels do not change of an origin keeps every bit. */
  void write(int[] x, Point origin, Trial trial, RandomGenerator random) {
    trial.copy(origin);
    int dimensions = trial.position.length;
    for (int v = 0; v < dimensions; v++) {
      if (x[v] != of(origin, v)) {
        trial.position[v] = x[v] / (double) tops[v];
      }
    }
    System.arraycopy(x, dimensions, trial.choices, 0, trial.choices.length);
    if (space.isStructured()) {
      space.repairChild(trial, origin.choices, random);
    }
  }

  /** Returns a sum over the variables, so that a change updates it in the time of its size. */
  static long hash(int[] x) {
    long hash = 0;
    for (int v = 0; v < x.length; v++) {
      hash += hash(v, x[v]);
    }
    return hash;
  }

  static long hash(int variable, int level) {
    return Xoshiro.mix(((variable + 1L) << Integer.SIZE) + level);
  }
}

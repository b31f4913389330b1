package io.github.moeadray.core.search.learning;

import io.github.moeadray.core.model.linear.SparseVector;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A design as the columns of a linear model, each from 0 to 1: a number or a switch is one column,
 * and a choice among more values has one per value. Permutations, subsets and shares have none,
 * since no single variable of theirs can change alone.
 */
final class ModelColumns {
  /** Per column, the intervals of its grid; 0 for a real. */
  final long[] steps;

  private final Space space;
  // The first columns are these positions, and these choices have the rest.
  private final int[] positions;
  private final int[] choices;
  private final int[] firstColumnOf;
  private final int[] choiceOf;

  ModelColumns(Space space) {
    this.space = space;
    positions = space.plainVariables().filter(v -> v < space.dimensions()).toArray();
    choices = space.plainVariables().map(v -> v - space.dimensions()).filter(v -> v >= 0).toArray();
    steps = new long[(int) countFor(space)];
    Arrays.setAll(steps, i -> i < positions.length ? space.steps(positions[i]) : 1);
    firstColumnOf = new int[space.choiceCount()];
    choiceOf = new int[steps.length];
    int column = positions.length;
    for (int choice : choices) {
      firstColumnOf[choice] = column;
      column += width(space, choice);
      Arrays.fill(choiceOf, firstColumnOf[choice], column, choice);
    }
  }

  static long countFor(Space space) {
    return space
        .plainVariables()
        .mapToLong(v -> v < space.dimensions() ? 1 : width(space, v - space.dimensions()))
        .sum();
  }

  private static int width(Space space, int choice) {
    return space.optionCount(choice) > 2 ? space.optionCount(choice) : 1;
  }

  int count() {
    return steps.length;
  }

  /** Returns for each choice with several columns the row that sums them, which must be 1. */
  List<SparseVector> oneOfRows() {
    return IntStream.of(choices)
        .filter(choice -> width(space, choice) > 1)
        .mapToObj(
            choice ->
                IntStream.range(0, width(space, choice))
                    .map(k -> firstColumnOf[choice] + k)
                    .toArray())
        .map(
            columns ->
                new SparseVector(columns, IntStream.of(columns).mapToDouble(i -> 1).toArray()))
        .toList();
  }

  /** Writes a design's columns, and returns that array. */
  double[] read(double[] position, int[] values, double[] x) {
    for (int k = 0; k < positions.length; k++) {
      x[k] = position[positions[k]];
    }
    for (int choice : choices) {
      int first = firstColumnOf[choice];
      if (width(space, choice) == 1) {
        x[first] = values[choice];
      } else {
        Arrays.fill(x, first, first + width(space, choice), 0);
        x[first + values[choice]] = 1;
      }
    }
    return x;
  }

  /** Gives a trial the design of some columns. A choice with none of its columns set stays. */
  void write(double[] x, Trial trial) {
    for (int k = 0; k < positions.length; k++) {
      trial.position[positions[k]] = x[k];
    }
    for (int choice : choices) {
      int first = firstColumnOf[choice];
      if (width(space, choice) == 1) {
        trial.choices[choice] = (int) x[first];
        continue;
      }
      for (int value = 0; value < width(space, choice); value++) {
        trial.choices[choice] = x[first + value] == 1 ? value : trial.choices[choice];
      }
    }
  }

  /**
   * Returns whether a column is active at a point, and is not the value that a choice has there.
   */
  boolean canChange(int column, Point point) {
    if (column < positions.length) {
      return space.isActivePosition(positions[column], point.choices);
    }
    int choice = choiceOf[column];
    return space.isActiveChoice(choice, point.choices)
        && (width(space, choice) == 1 || point.choices[choice] != column - firstColumnOf[choice]);
  }

  /**
   * Returns the column that is cleared as one is set: that of the choice's present value, or -1 if
   * it is that one. For a number or a switch, the column itself.
   */
  int displacedBy(int column, double[] x) {
    if (column >= positions.length && width(space, choiceOf[column]) > 1) {
      int first = firstColumnOf[choiceOf[column]];
      for (int other = first; other < first + width(space, choiceOf[column]); other++) {
        if (x[other] == 1) {
          return other == column ? -1 : other;
        }
      }
    }
    return column;
  }

  /** Returns whether two points have the same value in a column's variable. */
  boolean agree(int column, Point one, Point other) {
    return column < positions.length
        ? one.position[positions[column]] == other.position[positions[column]]
        : one.choices[choiceOf[column]] == other.choices[choiceOf[column]];
  }

  /**
   * Changes one column of a trial, a number by a share of the way to its farther bound; returns the
   * change.
   */
  double change(int column, double share, Trial trial) {
    if (column < positions.length) {
      double from = trial.position[positions[column]];
      double way = (from < 0.5 ? 1 : 0) - from;
      long grid = steps[column];
      double levels = Math.copySign(Math.ceil(share * Math.rint(Math.abs(way) * grid)), way);
      double to = grid == 0 ? from + share * way : (Math.rint(from * grid) + levels) / grid;
      trial.position[positions[column]] = to;
      return to - from;
    }
    int choice = choiceOf[column];
    if (width(space, choice) > 1) {
      trial.choices[choice] = column - firstColumnOf[choice];
      return 1;
    }
    trial.choices[choice] ^= 1;
    return 2 * trial.choices[choice] - 1;
  }
}

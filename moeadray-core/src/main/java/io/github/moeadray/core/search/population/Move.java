package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.Breeder;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.learning.LinearLearning;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** One way to make a candidate. A new one is a class, and a line in {@link PopulationParts}. */
public interface Move {
  /**
   * Writes a candidate and returns the point that it was made from. It may lie outside the cube, or
   * equal that point.
   */
  Point make(MatingPool pool, Trial trial);

  /** Returns whether it has anything to act on. It is asked again after each batch. */
  default boolean applies() {
    return true;
  }

  /** Returns a credit per evaluation that operator selection grants beyond what the move earns. */
  default double standingCredit() {
    return 0;
  }

  /** Returns whether it has a candidate to give before it sees the outcomes of this batch. */
  default boolean isReady() {
    return true;
  }

  /** Takes the outcome of a candidate that it made; returns the credit to book for it. */
  default double observe(Trial trial, double credit) {
    return credit;
  }

  /** Hears of every successful evaluation, whoever asked for it. */
  default void learn(Supplier<Point> evaluated) {}

  /** What the moves of one search share. */
  record Context(
      SearchContext search,
      Breeder breeder,
      OneVariableMutation mutation,
      LinearLearning learning) {
    Space space() {
      return search.space();
    }

    RandomGenerator random() {
      return search.random();
    }

    /** Returns the plain variables that are real, or whole with more than so many steps. */
    int[] numbers(long steps) {
      Space space = space();
      return space
          .plainVariables()
          .filter(i -> i < space.dimensions() && (space.steps(i) == 0 || space.steps(i) > steps))
          .toArray();
    }

    /** Draws a number whose logarithm is uniform. */
    double logUniform(double least, double most) {
      return least * StrictMath.pow(most / least, random().nextDouble());
    }
  }
}

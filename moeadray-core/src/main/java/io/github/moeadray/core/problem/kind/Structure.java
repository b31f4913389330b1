package io.github.moeadray.core.problem.kind;

import io.github.moeadray.Problem;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Consecutive variables that are valid only together. A subclass holds all that is special to its
 * kind: checks, text form, sampling, repair, moves and distances. Each works on the structure's own
 * values, as they stand in {@code Variables.toArray()}. Immutable.
 */
public abstract class Structure implements Problem.Structure, Serializable {
  private static final long serialVersionUID = 1;

  final Items items;
  private final String name;
  private final int firstIndex;

  Structure(String name, int firstIndex, Items items) {
    this.name = name;
    this.firstIndex = firstIndex;
    this.items = items;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final int firstIndex() {
    return firstIndex;
  }

  @Override
  public final int size() {
    return items.size();
  }

  @Override
  public final List<String> labels() {
    return items.labels();
  }

  @Override
  public double total() {
    return Double.NaN;
  }

  /** Returns what it orders, picks from or shares among. */
  public final Items items() {
    return items;
  }

  /** Returns a copy of its part of a design's numbers. */
  public final double[] valuesIn(double[] numbers) {
    return Arrays.copyOfRange(numbers, firstIndex, firstIndex + size());
  }

  /** Writes its part of a design's numbers. */
  public final void put(double[] values, double[] numbers) {
    System.arraycopy(values, 0, numbers, firstIndex, size());
  }

  /** Refuses values that are each within their bounds but do not fit together; mends rounding. */
  public abstract void check(double[] values) throws Misfit;

  /** Returns the values, not yet checked, of an array, collection or map that the user gave. */
  public abstract double[] valuesOf(Object given) throws Misfit;

  /** Returns valid values as an immutable list or map that {@link #valuesOf} takes. */
  public abstract Object valueOf(double[] values);

  /** Returns valid values as people read them. */
  public abstract String text(double[] values, DoubleFunction<String> number);

  /** Returns the values that it has while inactive, which are also the first that it lists. */
  public abstract double[] fixedValues();

  /** Returns whether it has no other values than those. */
  public abstract boolean isFixed();

  /** Draws valid values. */
  public abstract void sample(double[] values, RandomGenerator random);

  /**
   * Makes values that are each within their bounds fit together, changing little.
   *
   * @return false if they did already, and are as they were
   */
  public abstract boolean repair(double[] values, RandomGenerator random);

  /** Returns its moves: at least one that uses a mate, and one that does not. */
  public abstract List<StructureMove.Named> moves();

  /** Returns in how many ways {@link #squaredDistances} compares two values. */
  public int distanceCount() {
    return 1;
  }

  /** Writes from an offset the squares of Euclidean distances, each from 0 to 1. */
  public abstract void squaredDistances(double[] a, double[] b, double[] into, int offset);
}

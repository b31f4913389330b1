package io.github.moeadray;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The values of one design, by name or by index in declaration order. Immutable. An unknown name or
 * index, or the wrong accessor for a variable's type, gets an {@link IllegalArgumentException} that
 * ends the run under every {@link FailurePolicy}.
 *
 * <p>The plural accessors read a group: the variables named {@code name[0]} and onwards, such as
 * {@link Problem.Builder#reals} adds. They also read a {@link Problem.Structure}: a permutation as
 * integers, a subset as booleans and shares as reals.
 */
public interface Variables {
  /** Returns the number of variables. */
  int size();

  /** Returns a real or stepped variable, one share, or an integer variable widened. */
  double real(String name);

  /** Returns a real variable, or an integer one widened. Copies nothing. */
  double real(int index);

  /** Returns an integer variable, or a stepped one whose values are all {@code int}s. */
  int integer(String name);

  /** Returns an integer variable, or a stepped one whose values are all {@code int}s. */
  int integer(int index);

  /** Returns a boolean variable. */
  boolean bool(String name);

  /** Returns a boolean variable. */
  boolean bool(int index);

  /** Returns the chosen value, which must be of the given type. */
  <T> T choice(String name, Class<T> type);

  /** Returns the chosen value, which must be of the given type. */
  <T> T choice(int index, Class<T> type);

  /** Returns a new array of a group of real variables, or of integer ones widened. */
  double[] reals(String name);

  /** Returns a new array of a group of integer variables. */
  int[] integers(String name);

  /** Returns a new array of a group of boolean variables. */
  boolean[] bools(String name);

  /** Returns an immutable list of a group's chosen values, which must be of the given type. */
  <T> List<T> choices(String name, Class<T> type);

  /**
   * Returns a new array of a permutation: for each place, the index of the item there. By default
   * it reads the group of integers of that name.
   */
  default int[] permutation(String name) {
    return integers(name);
  }

  /**
   * Returns an immutable list of a permutation's items in order, which must be of the given type.
   * By default the items are the indexes, as {@code Integer}s.
   */
  default <T> List<T> permutation(String name, Class<T> type) {
    return IntStream.of(permutation(name)).boxed().map(type::cast).toList();
  }

  /**
   * Returns a new array of the indexes of a subset's members, ascending; it may be empty. By
   * default it reads the group of booleans of that name.
   */
  default int[] subset(String name) {
    boolean[] members = bools(name);
    return IntStream.range(0, members.length).filter(i -> members[i]).toArray();
  }

  /**
   * Returns an immutable list of a subset's members in declaration order, which must be of the
   * given type. By default the items are the indexes, as {@code Integer}s.
   */
  default <T> List<T> subset(String name, Class<T> type) {
    return IntStream.of(subset(name)).boxed().map(type::cast).toList();
  }

  /**
   * Returns a value of a {@link CustomType}, which must be of the given type. {@code String.class}
   * gives the text of any value that is no {@code String} itself, and the text is all that a design
   * read from a journal has.
   *
   * @throws UnsupportedOperationException by default, which the library's designs override
   */
  default <T> T custom(String name, Class<T> type) {
    throw new UnsupportedOperationException("This stand-in for Variables lacks custom()");
  }

  /**
   * Returns whether the {@linkplain Problem.Builder#onlyWhen conditions} of a variable or a
   * structure hold, or those of any member of a group; by default true. An inactive variable can
   * still be read, and has its fixed value.
   */
  default boolean isActive(String name) {
    return true;
  }

  /** Returns whether a variable's conditions hold; by default true. */
  default boolean isActive(int index) {
    return true;
  }

  /**
   * Returns a new array of all values: a boolean as 0 or 1, a choice as its index in the list, a
   * permutation as its indexes in order, and a subset as 0 or 1 for each item. A custom value is a
   * hash of its text, from which nothing can restore it; see {@link #toMap}.
   */
  double[] toArray();

  /**
   * Returns an immutable map of the active values by name, in declaration order, which {@link
   * Problem#evaluate(Map)} and {@link Optimizer.Builder#startFrom(Map)} take. A number is an {@code
   * Integer} if {@link #integer(String)} reads it, and otherwise a {@code Double}. A choice is the
   * chosen value, a permutation or a subset a list of its items, and shares a map from their items.
   * Each member of a group stands under its own name. A custom value is itself; those two methods
   * take its text as well.
   *
   * @throws UnsupportedOperationException by default, which the library's designs override
   */
  default Map<String, Object> toMap() {
    throw new UnsupportedOperationException("This stand-in for Variables lacks toMap()");
  }

  /**
   * Returns the seed for one evaluation of a {@link Problem.Builder#noisy} problem, from 0 to 2^31
   * - 1. It follows from the run's seed, and designs that are to be compared may share it. It is no
   * part of the design's equality. It is 0 where the design belongs to no single evaluation, as on
   * a front, and by default.
   *
   * @throws IllegalArgumentException if the problem is not noisy
   */
  default long seed() {
    return 0;
  }
}

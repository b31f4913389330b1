package io.github.moeadray;

import java.io.Serializable;
import java.util.random.RandomGenerator;

/**
 * Your own type of variable, such as a tree or a set of routes, for {@link Problem.Builder#custom}.
 * You give a way to draw a value, a text form and some moves; {@link Algorithm#ADAPTIVE} learns
 * which of the moves pay. Immutable; serializable if its functions are.
 *
 * <p>A value's text is its identity and its stored form: two values with one text are one design,
 * and your functions get what the text parses to. A text has at most 32,000 characters, no NUL and
 * no half of a surrogate pair, and parses to a value that has the same text.
 *
 * <p>The functions must not change their arguments, and take all chance from the generator that
 * they are given. They should be cheap, since they may run many times per evaluation. Several runs
 * or threads may call them at once. If one throws, returns null or breaks a rule above, the run
 * ends under every {@link FailurePolicy}, with an error that names it.
 *
 * @param <T> the immutable class of the values, which need not be serializable
 */
public interface CustomType<T> extends Serializable {
  /** Starts a type, which needs at least one {@link #mutation} before a problem takes it. */
  static <T> CustomType<T> of(
      Class<T> type, Sampler<T> sampler, Printer<T> printer, Parser<T> parser) {
    return Core.provider().customType(type, sampler, printer, parser);
  }

  /** Returns this type with one more mutation, under a name that no other of its moves has. */
  CustomType<T> mutation(String name, Mutation<T> move);

  /**
   * Returns this type with one more crossover, under a name that no other of its moves has. Without
   * any, a child takes its whole value from one parent.
   */
  CustomType<T> crossover(String name, Crossover<T> move);

  /** Draws the values that a search starts from. */
  @FunctionalInterface
  interface Sampler<T> extends Serializable {
    /** Returns any valid value. */
    T sample(RandomGenerator random);
  }

  /** Writes a value as text. */
  @FunctionalInterface
  interface Printer<T> extends Serializable {
    /** Returns the text, which may be empty, and is the same in every run. */
    String print(T value);
  }

  /** Reads a value from a text that the printer wrote, or that a person gave in a file or a map. */
  @FunctionalInterface
  interface Parser<T> extends Serializable {
    /**
     * Returns the value.
     *
     * @throws Exception if the text is no valid value
     */
    T parse(String text) throws Exception;
  }

  /** Makes a value from one other. */
  @FunctionalInterface
  interface Mutation<T> extends Serializable {
    /** Returns a valid value near the given one; that one itself if the move does not apply. */
    T mutate(T value, RandomGenerator random);
  }

  /** Makes a value from two others. */
  @FunctionalInterface
  interface Crossover<T> extends Serializable {
    /** Returns a valid value like the first, with something of the mate, which may equal it. */
    T cross(T value, T mate, RandomGenerator random);
  }
}

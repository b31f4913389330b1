package io.github.moeadray.core.problem.space;

import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * A design that takes long to compute. The engine has it written before the search is asked again,
 * unless a journal has that design already. So whether this is called must make no difference
 * later, except through the trial.
 */
@FunctionalInterface
public interface DeferredDesign {
  /**
   * Writes a valid design.
   *
   * @param random the only generator to draw from
   * @param passes whether a valid design passes the prechecks
   */
  void write(Trial trial, RandomGenerator random, Predicate<Trial> passes);
}

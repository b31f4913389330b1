package io.github.moeadray.core.search;

import io.github.moeadray.core.problem.space.Trial;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * A search whose candidates take long to compute. That work is a step of its own after {@link
 * #ask}, which a resume leaves out: the engine then writes the recorded designs into the trials.
 */
public interface CostlySearch extends Search {
  /** Takes a design of the initial sample whose evaluation failed, before {@link #start}. */
  void failedInSample(Trial trial);

  /** Returns whether the candidates of the last {@link #ask} are to be refined. */
  boolean refines();

  /**
   * Overwrites any candidates of the last {@link #ask} with better ones, which are valid. Whether
   * it was called must make no difference later, except through the trials.
   *
   * @param random the only generator to draw from
   * @param passes whether a valid design passes the prechecks
   * @param stopping holds once the run will evaluate no more, and then this returns promptly
   */
  void refine(
      Trial[] trials,
      int count,
      RandomGenerator random,
      Predicate<Trial> passes,
      BooleanSupplier stopping);
}

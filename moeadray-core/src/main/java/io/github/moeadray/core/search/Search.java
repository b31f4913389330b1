package io.github.moeadray.core.search;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import java.util.List;
import java.util.Map;

/**
 * An algorithm as a state machine: {@link #start} once, then {@link #ask} and {@link #tell} in
 * turn. It evaluates nothing, starts no thread and reads no clock. The engine draws the initial
 * sample, repairs what is asked and keeps the archive.
 */
public interface Search {
  /** Returns how many evaluated points it would like to start from. */
  int initialSize();

  /** Writes a valid design of the initial sample; false leaves it to the engine's uniform draw. */
  default boolean sample(Trial trial) {
    return false;
  }

  /** Takes the evaluated points to start from: at least one, and maybe more than it asked for. */
  void start(List<Point> known);

  /** Writes from 1 to {@code limit} candidates into the first trials, and returns how many. */
  int ask(Trial[] trials, int limit);

  /** Returns whether what it asks is always valid, so that the engine need not repair it. */
  default boolean repairsItsCandidates() {
    return false;
  }

  /**
   * Returns whether a longer run begins as a shorter one does. The engine then asks for a whole
   * batch even where the budget cuts it, and tells the outcomes of the first part only.
   */
  default boolean ignoresBudget() {
    return false;
  }

  /**
   * Takes the outcomes of the last {@link #ask}. They are in the archive already; some may have
   * failed.
   */
  void tell(Trial[] trials, int count);

  /** Returns a new list of the current population. */
  List<Point> population();

  /** Returns the generations completed since the start. */
  long generations();

  /** Returns the algorithm's options in effect, by their builder names, for people to read. */
  Map<String, String> settings();
}

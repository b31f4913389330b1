package io.github.moeadray.core.search;

import io.github.moeadray.core.problem.space.Trial;

/**
 * A search that proposes while earlier candidates are still out, and takes outcomes in any order. A
 * run uses either these methods or {@link #ask} and {@link #tell}.
 */
public interface AsynchronousSearch extends Search {
  /** Writes a candidate. The slot is a small number that no other has until this one is told. */
  void askOne(Trial trial, int slot);

  /** Takes the outcome of the trial that was asked with this slot. */
  void tellOne(Trial trial, int slot);

  /** Takes an outcome that it did not ask for, such as one of the sample after {@link #start}. */
  void adopt(Trial trial);
}

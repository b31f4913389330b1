package io.github.moeadray.core.pareto.index;

/** Answers dominance queries on mutually non-dominated vectors, each known by an id. */
public interface DominanceIndex {
  /** The new id of a member that is to be dropped. */
  int GONE = -1;

  /** Returns whether some member is nowhere worse than the vector. Allocates nothing. */
  boolean covers(double[] vector);

  /**
   * Adds the vector for which {@link #covers} has just returned false, and removes the members that
   * it dominates. The array must never change.
   */
  void add(double[] vector, int id);

  /** Replaces each id by {@code newIds[id]}, and drops those that are {@link #GONE}. */
  void renumber(int[] newIds);
}

package io.github.moeadray.core.search.portfolio;

import io.github.moeadray.core.search.SearchContext;

/** How long a search within the run works before its progress is judged again. */
public final class Probation {
  // So many of its own evaluations for each variable, or a share of its age if that is more.
  private static final long PER_VARIABLE = 30;
  private static final long LEAST = 200;
  private static final double AGE_SHARE = 0.3;

  private Probation() {}

  /** Returns the evaluations until the next judgement of a search that has made so many. */
  public static long length(SearchContext context, long age) {
    long least = Math.max(LEAST, PER_VARIABLE * context.space().variableCount());
    return Math.max(least, (long) (AGE_SHARE * (double) age));
  }
}

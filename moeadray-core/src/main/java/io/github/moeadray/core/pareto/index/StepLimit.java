package io.github.moeadray.core.pareto.index;

/** Counts the steps of one call, so that it gives up at the same point on every machine. */
public final class StepLimit {
  /** The documented limit of an indicator. */
  public static final long MOST_STEPS = 10_000_000_000L;

  private final String task;
  private final String remedy;
  private final long limit;
  private long spent;

  /** The task and the remedy are for the error. */
  public StepLimit(String task, String remedy, long limit) {
    this.task = task;
    this.remedy = remedy;
    this.limit = limit;
  }

  /** Counts steps, and throws an {@link IllegalStateException} past the limit. */
  public void spend(long steps) {
    spent += steps;
    if (spent > limit) {
      throw new IllegalStateException(task + " takes more than " + limit + " steps; " + remedy);
    }
  }
}

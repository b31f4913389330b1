package io.github.moeadray;

import java.util.List;

/**
 * A run whose loop the caller owns: ask for a batch, evaluate it anywhere, tell the outputs in any
 * order. The result equals that of {@link Optimizer#run}. Safe for use from several threads.
 *
 * <p>When a failure or the time limit ends the run in the middle of a batch, the candidates handed
 * out may still be answered, and count. The listeners hear of the end, and the journal is released,
 * after the last of them or on {@link #close}.
 */
public interface AskTell extends AutoCloseable {
  /**
   * Returns the candidates that await an answer: the rest of the current batch, or the next batch
   * once all are answered. An asynchronous run adds new ones until a batch's worth is out. Empty
   * exactly when the run has ended.
   *
   * @throws OptimizationException if the run has ended with an error
   */
  List<Candidate> ask();

  /**
   * Returns up to {@code count} candidates that this object has not returned before, while others
   * may still be out. After a resume, those that were left unanswered come first, with the ids that
   * they had, so skip any that a worker still holds. There are fewer or none once the run has
   * ended, and while it needs an answer first, as when the rest of the budget is out.
   *
   * @param count the number of free workers, 0 or more
   * @throws IllegalStateException unless the run is {@linkplain Optimizer.Builder#asynchronous
   *     asynchronous}; by default always
   * @throws OptimizationException if the run has ended with an error
   */
  default List<Candidate> ask(int count) {
    throw new IllegalStateException(
        "ask(" + count + ") needs a run without batches; set asynchronous(), or use ask()");
  }

  /**
   * Gives a candidate's objectives and constraints, in declaration order and the user's own signs.
   * A NaN or infinite value counts as a failure, except for {@link Outputs#UNSET} as an objective
   * under a violated constraint. The {@linkplain Problem.Builder#precheck prechecks} may be left
   * out, all together; the library then computes them.
   *
   * @throws IllegalArgumentException if the id is unknown or already answered, or the number of
   *     outputs is wrong; the run is unaffected
   * @throws IllegalStateException if the run was closed without this answer
   */
  void tell(long id, double... outputs);

  /**
   * Reports that a candidate could not be evaluated; the {@link FailurePolicy} decides what
   * follows. The default policy ends the run, so set {@link FailurePolicy#skip} if failures are
   * expected.
   *
   * @throws IllegalArgumentException if the id is unknown or already answered
   * @throws IllegalStateException if the run was closed without this answer
   */
  void fail(long id, Throwable cause);

  /** Returns whether the run has ended. If an error ended it, {@link #ask} throws that. */
  boolean isDone();

  /**
   * Returns the result so far, with every answer given. Callable at any moment, after an error too.
   */
  Result result();

  /** Ends the run if it has not ended, and releases the journal. {@link #result} still works. */
  @Override
  void close();
}

package io.github.moeadray;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Evaluations in the order in which they were proposed, each with its outputs or the cause of its
 * failure. Dominated, infeasible and repeated designs are all there. Immutable and safe to share
 * between threads. It prints as its counts and the causes of failure. The result of an {@linkplain
 * Optimizer.Builder#asynchronous asynchronous} run has them in the order in which they finished.
 */
public interface EvaluationLog extends List<EvaluationLog.Entry> {
  /**
   * Reads all that a journal of any release holds at this moment. A run may be writing to it, in
   * this process or another, and is not disturbed. The first 32 MB are kept in memory. The rest is
   * read when it is needed, so a larger file must stay in place while its log is used.
   *
   * @throws java.io.UncheckedIOException if the file cannot be read, is no journal or is damaged
   */
  static EvaluationLog read(Path journal) {
    return Core.provider().readLog(journal);
  }

  /**
   * Returns the problem. That of a log from {@link #read} has no functions, and its choices and
   * items are their labels, so read them as {@code String.class}.
   */
  Problem problem();

  /**
   * Returns whether the run made more evaluations than these, its first; see {@link
   * Optimizer.Builder#logCapacity}. False for a log from {@link #read}.
   */
  boolean isPartial();

  /**
   * Returns the failures in groups, the largest first; empty if there are none. It covers the whole
   * run, even if the log {@link #isPartial}.
   */
  List<FailureGroup> failuresByCause();

  /**
   * Estimates how much each variable drives an objective or a constraint, among the designs that
   * succeeded. The same log gives the same values. It takes up to a few seconds. With too few
   * successes, even none, it gives shares with a {@linkplain Importance#doubt doubt}.
   *
   * @throws IllegalArgumentException if no output has that name, or the problem has more than 2,000
   *     variables
   */
  Importance importance(String output);

  /**
   * Writes a row per evaluation: its id, the columns of {@link Solutions#writeCsv}, whether it is
   * feasible, and the cause of its failure. The file is replaced atomically.
   *
   * @throws java.io.UncheckedIOException if the file cannot be written
   */
  void writeCsv(Path file);

  /**
   * One evaluation. If it threw or timed out, every output is NaN. As for any solution, only its
   * variables and outputs count for equality, so {@link List#indexOf} finds a member of the front.
   */
  interface Entry extends Solution {
    /**
     * Returns its {@link Candidate#id}. Ids skip candidates that were never answered, and ascend
     * unless the run was asynchronous. Entries of {@link Result#reused} are numbered from 0.
     */
    long id();

    /**
     * Returns why it failed; empty if all outputs are finite. That is the exception with its root
     * cause, cut to 1,000 characters, or else the outputs that are not finite, as in {@code drag =
     * NaN}.
     */
    Optional<String> failure();

    /** Returns whether it was read from a journal, and not evaluated by the run at hand. */
    boolean replayed();
  }

  /**
   * Failures whose causes have the same first line. Five or more lines that differ only in their
   * numbers form one group too. Past 100 groups, the rest are gathered in one.
   */
  interface FailureGroup {
    /** Returns that line, cut to 200 characters, with {@code #} for each number that varies. */
    String cause();

    /** Returns the number of its failures, at least 1. */
    long count();

    /** Returns the earliest of them. */
    Entry first();
  }

  /**
   * Each variable's share in the variation of one output, by name, the largest first. None is
   * negative, and they sum to 1; where nothing can be told they are equal. A permutation or a
   * subset counts as one variable, but each of some shares has its own entry, as in {@code
   * "mix[3]"}. Immutable.
   *
   * <p>A share is in proportion to the variable's total Sobol index, which includes its
   * interactions, in a model that is fitted to the log. So it describes the region that was
   * evaluated, and not the whole of the bounds.
   */
  interface Importance extends Map<String, Double> {
    /**
     * Returns the part of the output's variance that the model predicts for evaluations that it was
     * not fitted to, from 0 to 1.
     */
    double explained();

    /**
     * Returns why the shares should not be trusted, in a sentence whose wording may change; empty
     * if nothing speaks against them.
     */
    Optional<String> doubt();
  }
}

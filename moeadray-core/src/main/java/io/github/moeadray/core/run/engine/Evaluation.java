package io.github.moeadray.core.run.engine;

import io.github.moeadray.core.problem.Design;
import org.jspecify.annotations.Nullable;

/**
 * A finished evaluation in the user's own terms, as a journal keeps it. The outputs never change.
 *
 * @param outputs finite or not; null if the evaluation threw or timed out
 * @param failure what was thrown; empty if there are outputs
 * @param unseen -1, unless it only notes that an asynchronous run proposed the candidate: then how
 *     many of the answers recorded before it had not reached the search
 */
public record Evaluation(
    long id, Design design, double @Nullable [] outputs, String failure, int unseen) {
  /** Makes a finished one. */
  public Evaluation(long id, Design design, double @Nullable [] outputs, String failure) {
    this(id, design, outputs, failure, -1);
  }

  /** Returns the note of a proposal. */
  public static Evaluation proposal(long id, Design design, int unseen) {
    return new Evaluation(id, design, null, "", unseen);
  }

  /**
   * Returns the note that no later candidate may get this id or a lower one. It has the form of a
   * proposal, of any valid design, that no run could have made.
   */
  public static Evaluation retirement(long id, Design design) {
    return proposal(id, design, Integer.MAX_VALUE);
  }

  /** Returns whether it only retires ids. */
  public boolean isRetirement() {
    return unseen == Integer.MAX_VALUE;
  }

  /** Returns whether it notes a proposal, and so has no answer. */
  public boolean isProposal() {
    return unseen >= 0;
  }

  /** Returns whether it threw, timed out or gave an output that is not finite. */
  public boolean failed() {
    return !isProposal() && (outputs == null || !design.problem().areUsable(outputs));
  }
}

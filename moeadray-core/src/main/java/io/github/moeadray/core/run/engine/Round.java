package io.github.moeadray.core.run.engine;

import io.github.moeadray.FailurePolicy;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.UsageException;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Candidates that may be evaluated at the same time, and their answers: at most one each, in any
 * order. It takes no lock, so that a run on one thread pays for none; a driver that answers from
 * several threads guards it.
 */
public final class Round {
  private final List<Attempt> attempts;
  private final long firstId;
  private final FailurePolicy policy;
  private final @Nullable Recorder recorder;
  private int answers;
  private int replayed;
  private boolean cutByShutdown;
  private @Nullable RunError error;

  Round(List<Attempt> attempts, long firstId, FailurePolicy policy, @Nullable Recorder recorder) {
    this.attempts = attempts;
    this.firstId = firstId;
    this.policy = policy;
    this.recorder = recorder;
  }

  /** Returns the number of candidates, at least 1. */
  public int size() {
    return attempts.size();
  }

  /** Returns the first candidate's id; the others follow in order. */
  public long firstId() {
    return firstId;
  }

  /** Returns a candidate's design. */
  public Design design(int index) {
    return attempts.get(index).design();
  }

  /** Returns whether a candidate has its answer. */
  public boolean isAnswered(int index) {
    return attempts.get(index).answered;
  }

  /** Returns whether every candidate has its answer. */
  public boolean isWhole() {
    return answers == attempts.size();
  }

  /** Answers with one value per output, finite or not. The array must never change. */
  public void succeed(int index, double[] outputs) {
    if (attempt(index).wouldSucceedWith(outputs) || !blameShutdown()) {
      accept(index).outputs = outputs;
      record(index);
    }
  }

  /**
   * Answers with what the evaluation threw. If that ends the run it is not recorded, so that a
   * resume tries again.
   */
  public void fail(int index, Throwable thrown) {
    if (blameShutdown()) {
      return;
    }
    Throwable cause = Causes.unwrap(thrown);
    accept(index).cause = cause;
    if (Causes.isFatal(cause)) {
      // The class of a usage error is the core's own, and would tell the user nothing.
      Object what = cause instanceof UsageException ? cause.getMessage() : cause;
      raise(new RunError("An evaluation failed: " + what, cause, design(index)));
    } else if (policy.stops()) {
      String remedy =
          RunError.sentenceEnd(cause)
              + "To go on past such failures, use onFailure(FailurePolicy.skip()) or retry()";
      raise(new RunError("An evaluation failed: " + cause + remedy, cause, design(index)));
    } else {
      record(index);
    }
  }

  /** Answers with a timeout, which is a failure under every policy but does not end the run. */
  public void timeOut(int index, TimeoutException cause) {
    if (!blameShutdown()) {
      accept(index).cause = cause;
      record(index);
    }
  }

  /** Makes the run end with an error after this round, for a reason other than one evaluation. */
  public void abort(String message, @Nullable Throwable cause) {
    raise(new RunError(message, cause, null));
  }

  /**
   * Answers from a record with a waiting candidate's id and design; returns false for any other.
   */
  boolean replay(Evaluation recorded) {
    if (recorded.id() < firstId || recorded.id() - firstId >= attempts.size()) {
      return false;
    }
    int index = (int) (recorded.id() - firstId);
    if (isAnswered(index) || !design(index).isSameEvaluation(recorded.design())) {
      return false;
    }
    accept(index).replay(recorded);
    replayed++;
    return true;
  }

  /** Returns new attempts at the designs that threw or timed out. */
  List<Attempt> retries() {
    return attempts.stream()
        .filter(attempt -> attempt.outputs == null)
        .map(Attempt::again)
        .toList();
  }

  Attempt attempt(int index) {
    return attempts.get(index);
  }

  int answers() {
    return answers;
  }

  int replayed() {
    return replayed;
  }

  @Nullable RunError error() {
    return error;
  }

  /**
   * Returns whether the JVM's shutdown ends the run. One with a journal can be resumed, and stops
   * at once. Any other goes on until something fails, since a server may be finishing its requests.
   */
  boolean isCutByShutdown() {
    return cutByShutdown || (recorder != null && blameShutdown());
  }

  /** Returns whether the JVM is shutting down. A failure then leaves its candidate unanswered. */
  private boolean blameShutdown() {
    cutByShutdown = cutByShutdown || JvmShutdown.hasBegun();
    return cutByShutdown;
  }

  private Attempt accept(int index) {
    Attempt attempt = attempts.get(index);
    if (attempt.answered) {
      throw new IllegalStateException("Candidate " + (firstId + index) + " has its answer already");
    }
    attempt.answered = true;
    answers++;
    return attempt;
  }

  private void record(int index) {
    if (recorder == null) {
      return;
    }
    Attempt attempt = attempts.get(index);
    try {
      recorder.record(
          new Evaluation(firstId + index, attempt.design(), attempt.outputs, attempt.failure()),
          firstId + attempts.size());
    } catch (IOException e) {
      abort(String.valueOf(e.getMessage()), e);
    }
  }

  private void raise(RunError raised) {
    if (error == null) {
      error = raised;
    }
  }
}

package io.github.moeadray.core.run.driver;

import io.github.moeadray.AskTell;
import io.github.moeadray.Candidate;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.core.run.engine.Engine;
import io.github.moeadray.core.run.engine.Round;
import io.github.moeadray.core.run.engine.Rounds;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ask and tell in batches. When an error or the time limit ends the run, a round that was handed
 * out stays open until it is whole or the run is closed, so that evaluations under way are not
 * lost.
 */
final class AskTellRun implements AskTell {
  private final Run run;
  private final Engine engine;
  private final Rounds rounds;
  private final List<Problem.Output> outputs;
  private @Nullable Answers latest;
  private boolean handedOut;
  private boolean settling;
  private @Nullable Result result;
  private @Nullable OptimizationException error;

  private AskTellRun(Run run) {
    this.run = run;
    engine = run.engine;
    rounds = run.resume(new Rounds(engine));
    outputs = run.problem.outputs();
  }

  static AskTell start(Run run) {

    var askTell = new AskTellRun(run);
    askTell.settle();
    return askTell;
  }

  @Override
  public synchronized List<Candidate> ask() {
    if (isDone()) {
      if (error != null) {
        throw error;
      }
      engine.throwPendingError(rounds.round());
      return List.of();
    }
    if (latest == null || settling) {
      throw calledBack();
    }
    handedOut = true;
    return latest.waiting();
  }

  @Override
  public synchronized void tell(long id, double... values) {
    answersFor(id).tell(id, values);
    // After a resume, answers may come for candidates that an earlier process asked for.
    handedOut = true;
    settle();
  }

  @Override
  public synchronized void fail(long id, Throwable cause) {
    answersFor(id).fail(id, cause);
    handedOut = true;
    settle();
  }

  @Override
  public synchronized boolean isDone() {
    settle();
    Round round = rounds.round();
    return round == null ? result != null : engine.isStopping(round);
  }

  @Override
  public synchronized Result result() {
    settle();
    return result != null ? result : engine.result(rounds.round());
  }

  @Override
  public synchronized void close() {
    if (result == null) {
      engine.cancel(isDone() ? result().stopReason() : StopReason.CANCELLED);
      settle();
    }
  }

  private Answers answersFor(long id) {
    if (settling) {
      throw calledBack();
    }
    if (latest == null) {
      throw new IllegalArgumentException(
          "The candidate id " + id + " is unknown or already answered; the run has ended");
    }
    latest.indexOf(id);
    if (result != null) {
      throw new IllegalStateException(
          "The answer for candidate " + id + " came too late; answer before close()");
    }
    return latest;
  }

  /** Moves on while no answer is awaited, and finishes the run at its end. */
  private synchronized void settle() {
    if (settling || result != null) {
      return;
    }
    settling = true;
    try {
      for (Round round = rounds.round(); round != null; round = rounds.round()) {
        latest = new Answers(round, outputs);
        if (!round.isWhole() && !engine.isCancelled() && (handedOut || !engine.isStopping(round))) {
          return;
        }
        handedOut = false;
        rounds.advance();
      }
      result = run.finish();
    } catch (OptimizationException e) {
      error = e;
      result = e.result();
    } finally {
      settling = false;
    }
  }

  static IllegalStateException calledBack() {
    return new IllegalStateException("A listener or termination may not ask or tell its own run");
  }
}

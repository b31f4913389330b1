package io.github.moeadray.core.run.driver;

import io.github.moeadray.AskTell;
import io.github.moeadray.Candidate;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.core.run.engine.CandidateStream;
import io.github.moeadray.core.run.engine.Round;
import io.github.moeadray.core.support.check.Checks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Ask and tell without batches. A run that has ended waits for its candidates, or to be closed. */
final class AsynchronousAskTell implements AskTell {
  private final Run run;
  private final CandidateStream stream;
  private final int usualCount;
  private final Map<Long, Candidate> handedOut = new LinkedHashMap<>();
  // Once the caller has asked or told, it may also hold candidates of an earlier process.
  private boolean awaitsCaller;
  private boolean insideRun;
  private @Nullable Result result;
  private @Nullable OptimizationException error;

  private AsynchronousAskTell(Run run, int usualCount) {
    this.run = run;
    stream = run.resume(new CandidateStream(run.engine));
    this.usualCount = usualCount;
  }

  static AskTell start(Run run, int usualCount) {

    var askTell = new AsynchronousAskTell(run, usualCount);
    askTell.settle();
    return askTell;
  }

  @Override
  public synchronized List<Candidate> ask() {
    ask(Math.max(0, usualCount - handedOut.size()));
    return isDone() ? List.of() : List.copyOf(handedOut.values());
  }

  @Override
  public synchronized List<Candidate> ask(int count) {
    Checks.inRange("count", count, 0, Integer.MAX_VALUE);
    List<Candidate> fresh = new ArrayList<>();
    enter(
        () -> {
          for (Round round; result == null && fresh.size() < count; ) {
            round = stream.take();
            if (round == null) {
              break;
            }
            fresh.addAll(new Answers(round, run.problem.outputs()).waiting());
            awaitsCaller = true;
          }
        });
    fresh.forEach(candidate -> handedOut.put(candidate.id(), candidate));
    if (isDone() && fresh.isEmpty()) {
      if (error != null) {
        throw error;
      }
      run.engine.throwPendingError(null);
    }
    return List.copyOf(fresh);
  }

  @Override
  public synchronized void tell(long id, double... outputs) {
    answer(id, answers -> answers.tell(id, outputs));
  }

  @Override
  public synchronized void fail(long id, Throwable cause) {
    answer(id, answers -> answers.fail(id, cause));
  }

  private void answer(long id, Consumer<Answers> answer) {
    Round round = stream.openRound(id);
    if (round == null) {
      throw new IllegalArgumentException(
          "The candidate id "
              + id
              + (id >= 0 && id < run.engine.nextId()
                  ? " is already answered, or of a search that was begun anew; answer each once"
                  : " is unknown; answer those that ask() gave"));
    }
    if (result != null) {
      throw new IllegalStateException(
          "The answer for candidate " + id + " came too late; answer before close()");
    }
    enter(
        () -> {
          answer.accept(new Answers(round, run.problem.outputs()));
          handedOut.remove(id);
          awaitsCaller = true;
          stream.finish(round);
        });
    settle();
  }

  @Override
  public synchronized boolean isDone() {
    settle();
    return !run.engine.isRunning();
  }

  @Override
  public synchronized Result result() {
    settle();
    return result != null ? result : run.engine.result(null);
  }

  @Override
  public synchronized void close() {
    run.engine.cancel(StopReason.CANCELLED);
    settle();
  }

  private synchronized void settle() {
    if (result == null && !insideRun) {
      enter(this::finishIfOver);
    }
  }

  private void finishIfOver() {
    boolean waits = awaitsCaller && stream.hasOpenRounds() && !run.engine.isCancelled();
    if (stream.isStopping() && !waits) {
      try {
        result = run.finish();
      } catch (OptimizationException e) {
        error = e;
        result = e.result();
      }
    }
  }

  /** Does something that may call the user's listeners and termination. */
  private void enter(Runnable step) {
    if (insideRun) {
      throw AskTellRun.calledBack();
    }
    insideRun = true;
    try {
      step.run();
    } finally {
      insideRun = false;
    }
  }
}

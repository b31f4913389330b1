package io.github.moeadray.core.run.driver;

import io.github.moeadray.Candidate;
import io.github.moeadray.Evaluator;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Problem;
import io.github.moeadray.core.run.engine.Engine;
import io.github.moeadray.core.run.engine.Round;
import io.github.moeadray.core.support.check.Checks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands each round to the user's {@link Evaluator}, on the run's own thread. */
record EvaluatorDriver(Engine engine, Problem problem, Evaluator evaluator, FailurePolicy policy)
    implements Driver {
  @Override
  public void answer(Round round) {
    if (!SequentialDriver.mayStart(engine, round)) {
      return;
    }
    var answers = new Answers(round, problem.outputs());
    var batch = new OpenBatch(engine, problem, answers);
    Throwable thrown = null;
    try {
      evaluator.evaluate(batch);
    } catch (Throwable e) {
      thrown = e;
    }
    boolean aborted = batch.close();
    boolean cutShort = thrown != null && SequentialDriver.wasCutShort(engine, thrown);
    if (!aborted && !cutShort) {
      settle(answers, thrown);
    }
  }

  private void settle(Answers answers, @Nullable Throwable thrown) {
    Round round = answers.round();
    if (thrown == null) {
      if (!round.isWhole() && SequentialDriver.mayStart(engine, round)) {
        round.abort(
            "The evaluator returned without answering the candidates "
                + Checks.listing(answers.waiting().stream().map(Candidate::id).toList())
                + "; call tell() or fail() for each before returning",
            null);
      }
    } else {
      for (Candidate candidate : answers.waiting()) {
        answers.fail(candidate.id(), thrown);
      }
      // This counts only if no candidate was left to carry the error.
      if (policy.stops() || thrown instanceof Error) {
        round.abort("The evaluator failed: " + thrown, thrown);
      }
    }
  }

  private static final class OpenBatch implements Evaluator.Batch {
    private final Thread runThread = Thread.currentThread();
    private final Engine engine;
    private final Problem problem;
    private final Answers answers;
    private final List<Candidate> candidates;
    private boolean closed;
    private boolean aborted;

    OpenBatch(Engine engine, Problem problem, Answers answers) {
      this.engine = engine;
      this.problem = problem;
      this.answers = answers;
      candidates = answers.waiting();
    }

    @Override
    public Problem problem() {
      return problem;
    }

    @Override
    public List<Candidate> candidates() {
      return candidates;
    }

    @Override
    public synchronized void tell(long id, double... outputs) {
      refuseIfClosed(id);
      answers.tell(id, outputs);
    }

    @Override
    public synchronized void fail(long id, Throwable cause) {
      refuseIfClosed(id);
      answers.indexOf(id);
      if (!wasCutShort(Checks.notNull("cause", cause))) {
        answers.fail(id, cause);
      }
    }

    @Override
    public synchronized void abort(Throwable cause) {
      if (closed) {
        throw new IllegalStateException("The batch is over; abort it before evaluate() returns");
      }
      if (!wasCutShort(Checks.notNull("cause", cause))) {
        aborted = true;
        answers.round().abort("The evaluator failed: " + cause, cause);
      }
    }

    private boolean wasCutShort(Throwable cause) {
      return Thread.currentThread().equals(runThread)
          ? SequentialDriver.wasCutShort(engine, cause)
          : engine.isCancelled() || runThread.isInterrupted();
    }

    /** Refuses further answers, and returns whether the evaluator aborted the run. */
    synchronized boolean close() {
      closed = true;
      return aborted;
    }

    private void refuseIfClosed(long id) {
      if (closed) {
        throw new IllegalStateException(
            "The answer for candidate " + id + " came too late; answer before evaluate() returns");
      }
    }
  }
}

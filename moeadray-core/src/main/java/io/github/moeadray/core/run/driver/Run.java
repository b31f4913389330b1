package io.github.moeadray.core.run.driver;

import io.github.moeadray.Evaluator;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.core.plugin.termination.BuiltInTerminations;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.run.engine.CandidateStream;
import io.github.moeadray.core.run.engine.Engine;
import io.github.moeadray.core.run.engine.Recorder;
import io.github.moeadray.core.run.engine.Round;
import io.github.moeadray.core.run.engine.Rounds;
import io.github.moeadray.core.run.engine.Schedule;
import io.github.moeadray.core.run.engine.Settings;
import io.github.moeadray.core.run.journal.Journal;
import java.io.IOException;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** An engine with its journal, from opening to the result. */
final class Run {
  /** As many threads as the builder allows. */
  private static final int MOST_WORKERS = 4096;

  final Engine engine;
  final DefinedProblem problem;
  private final Settings settings;
  private final Execution execution;
  private final @Nullable Journal journal;

  private Run(Settings settings, Execution execution, long seed, @Nullable Journal journal) {
    this.settings = settings;
    this.execution = execution;
    this.journal = journal;
    problem = settings.encoding().problem();
    engine = new Engine(settings, seed, journal);
    if (journal != null && settings.asynchronous()) {
      journal.expectAnyOrder();
    }
  }

  /** Takes hold of the journal, if there is one, until {@link #finish}. */
  static Run open(Settings settings, Execution execution) {
    Long given = execution.seed();
    long seed = given != null ? given : new SplittableRandom().nextLong();
    if (execution.journal() == null) {
      return new Run(settings, execution, seed, null);
    }
    Journal journal =
        Journal.open(execution.journal(), settings.encoding().problem(), seed, given != null);
    try {
      return new Run(settings, execution, journal.seed(), journal);
    } catch (RuntimeException | Error e) {
      journal.closeAfter(e);
      throw e;
    }
  }

  /** Runs to the end on this thread. The gate, if any, is open only while a round is evaluated. */
  Result drive(@Nullable InterruptGate gate) {
    boolean interrupted = false;
    engine.heedInterrupts();
    try (Driver driver = newDriver()) {
      interrupted =
          settings.asynchronous()
              ? answerAll(resume(new CandidateStream(engine)), driver, gate)
              : answerAll(resume(new Rounds(engine)), driver, gate);
    } catch (Throwable e) {
      engine.abortForDriver(e);
    }
    interrupted |= Thread.interrupted();
    try {
      return finish();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Answers candidate after candidate, and returns whether this thread was interrupted. */
  private boolean answerAll(CandidateStream stream, Driver driver, @Nullable InterruptGate gate) {
    return workersMaySearch()
        ? runCrew(new StreamTasks(engine, stream), workers(), gate)
        : new Coordinator(engine, stream, driver, workers()).run();
  }

  /** Answers round after round, and returns whether this thread was interrupted. */
  private boolean answerAll(Rounds rounds, Driver driver, @Nullable InterruptGate gate) {
    if (workersMaySearch() && threads() > 1) {
      return runCrew(new BatchTasks(engine, rounds), usefulThreads(), gate);
    }
    boolean interrupted = false;
    for (Round round = rounds.round(); round != null; round = rounds.round()) {
      Round open = round;
      within(gate, () -> driver.answer(open));
      // The status is put aside, so that listeners can still write their files.
      if (Thread.interrupted()) {
        interrupted = true;
        engine.cancel(StopReason.INTERRUPTED);
      }
      rounds.advance();
    }
    return interrupted;
  }

  /**
   * A user's listeners and conditions stay on the run's thread, whose state they may read. So do
   * prechecks, which its interrupt has to reach.
   */
  private boolean workersMaySearch() {
    return execution.executor() == null
        && execution.evaluator() == null
        && execution.timeout() == null
        && settings.listeners().isEmpty()
        && BuiltInTerminations.isBuiltIn(settings.termination())
        && problem.precheckIndexes().length == 0;
  }

  private boolean runCrew(Tasks tasks, int size, @Nullable InterruptGate gate) {
    within(gate, new Crew(engine, problem, tasks, size)::run);
    return Thread.interrupted();
  }

  private static void within(@Nullable InterruptGate gate, Runnable work) {
    if (gate == null) {
      work.run();
      return;
    }
    gate.enter();
    try {
      work.run();
    } finally {
      gate.leave();
    }
  }

  private int threads() {
    return Objects.requireNonNullElse(execution.threads(), 1);
  }

  private int usefulThreads() {
    return Math.min(threads(), Math.max(settings.batchSize(), settings.sampleBatchSize()));
  }

  private int workers() {
    boolean elsewhere = execution.executor() != null || execution.evaluator() != null;
    int threads = Objects.requireNonNullElse(execution.threads(), elsewhere ? MOST_WORKERS : 1);
    return Math.min(threads, settings.batchSize());
  }

  private Driver newDriver() {
    Evaluator evaluator = execution.evaluator();
    if (evaluator != null) {
      return new EvaluatorDriver(engine, problem, evaluator, settings.failurePolicy());
    }
    boolean evaluatesInPlace = threads() == 1 || settings.asynchronous();
    if (evaluatesInPlace && execution.executor() == null && execution.timeout() == null) {
      return new SequentialDriver(engine, problem);
    }
    return new ParallelDriver(
        engine, problem, execution.executor(), usefulThreads(), execution.timeout());
  }

  /** Says that the caller evaluates, and so may exit at any moment in good order. */
  void expectExit() {
    if (journal != null) {
      journal.expectExit(engine::nextId);
    }
  }

  /** Gives a new schedule what the journal holds, and returns it. */
  <S extends Schedule> S resume(S schedule) {
    if (journal != null) {
      journal.replayInto(engine, schedule);
    }
    return schedule;
  }

  /** Releases the journal and returns the result, as {@link Engine#finish} does. */
  Result finish() {
    if (journal != null) {
      try (journal) {
        Recorder.Doubt doubt = engine.doubt();
        if (doubt != null) {
          journal.withdraw(doubt);
        }
      } catch (IOException e) {
        engine.abort(String.valueOf(e.getMessage()), e);
      }
    }
    return engine.finish();
  }
}

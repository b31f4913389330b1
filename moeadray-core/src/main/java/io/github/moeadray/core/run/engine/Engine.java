package io.github.moeadray.core.run.engine;

import io.github.moeadray.OptimizationException;
import io.github.moeadray.Progress;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.result.RunEvaluations;
import io.github.moeadray.core.result.RunFacts;
import io.github.moeadray.core.result.RunOutcome;
import io.github.moeadray.core.result.RunProgress;
import io.github.moeadray.core.result.RunResult;
import io.github.moeadray.core.result.RunState;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run as a state machine. A driver answers the open {@link #round}, calls {@link #advance},
 * repeats until there is no round, and calls {@link #finish}. Answers are applied in the order
 * asked, so the result does not depend on the driver. An asynchronous run has a {@link #stream} in
 * place of that one round.
 *
 * <p>One thread at a time may call it, except where a method says otherwise.
 */
public final class Engine {
  private final Settings settings;
  private final @Nullable Recorder recorder;
  private final StopRule rule;
  private final HeapNeed heap;
  private final RunFacts facts;
  private final ResultCollector collector;
  private final Precheck precheck;
  private final Refiner refiner;
  private final Proposer proposer;
  private final ProgressReporter reporter;
  private final ConvergenceHistory history;
  private final RunLog log;
  private final @Nullable CandidateStream stream;

  private volatile @Nullable StopReason requestedStop;
  private @Nullable Round round;
  private final OutageWatch outageWatch;
  private List<Point> reused = List.of();
  private int retriesLeft;
  // The retries that wait while a control is evaluated.
  private Attempt @Nullable [] postponed;
  private long nextId;
  private boolean diverged;
  private StopReason stopReason = StopReason.RUNNING;
  private @Nullable RunError error;

  // Kept apart from the error, since a journal's further records may yet disprove it.
  private @Nullable RunError allFailed;

  /** Opens the first round. The recorder is null where nothing is to be recorded. */
  public Engine(Settings settings, long seed, @Nullable Recorder recorder) {
    this.settings = settings;
    this.recorder = recorder;
    Encoding encoding = settings.encoding();
    rule = new StopRule(settings.termination().forRun(encoding.problem()));
    heap = new HeapNeed(settings, rule);
    int frontSize = settings.search().populationSize();
    facts =
        new RunFacts(
            encoding,
            frontSize,
            settings.search().aim(),
            seed,
            rule.evaluationLimit,
            rule.timeLimit);
    collector = new ResultCollector(settings);
    precheck =
        new Precheck(
            settings,
            () ->
                requestedStop != null
                    || rule.isOutOfTime()
                    || Thread.currentThread().isInterrupted());
    refiner =
        new Refiner(
            encoding, precheck, () -> nextId, () -> requestedStop != null || rule.isOutOfTime());
    proposer = new Proposer(settings, collector, seed, rule.evaluationLimit, precheck, refiner);
    reporter = new ProgressReporter(settings.listeners(), encoding.problem());
    outageWatch = new OutageWatch(encoding.space().isDiscrete());
    history = new ConvergenceHistory(frontSize, encoding.problem().objectives().size());
    log = new RunLog(settings, reporter);
    stream =
        settings.asynchronous()
            ? new CandidateStream(this, settings, proposer, outageWatch, recorder)
            : null;
    if (settings.reuse().log().isEmpty()) {
      openBatch();
    } else {
      startFromReused();
    }
  }

  private void startFromReused() {
    try {
      reused = Seeding.from(settings, proposer, collector);
      // What is known may be all there is, or meet a target already.
      stopReason = proposer.isExhausted() ? StopReason.EXHAUSTED : rule.verdict(0, progress());
      if (stopReason == StopReason.RUNNING) {
        openBatch();
      }
    } catch (RuntimeException | Error e) {
      abortForPlugIn(e);
    }
  }

  /** Returns the round that awaits answers; null once the run has ended. */
  public @Nullable Round round() {
    return round;
  }

  /** Returns the part that computes a costly search's candidates, or recalls them. */
  public Refiner refiner() {
    return refiner;
  }

  /** Returns the candidates of an asynchronous run; null for a run in batches. */
  public @Nullable CandidateStream stream() {
    return stream;
  }

  /** Returns whether it has yet to find a reason to stop. */
  public boolean isRunning() {
    return stopReason == StopReason.RUNNING;
  }

  /** Hands the watcher the present state, and then the state after every round. */
  public void watch(Consumer<Progress> watcher) {
    reporter.watch(watcher);
    watcher.accept(progress());
  }

  /** Asks the run to end at the next {@link #advance}. Any thread may call this. */
  public synchronized void cancel(StopReason reason) {
    if (requestedStop == null) {
      requestedStop = reason;
    }
  }

  /** Returns whether {@link #cancel} was called. Any thread may call this. */
  public boolean isCancelled() {
    return requestedStop != null;
  }

  /** Returns whether to start no more of a round's evaluations. For whichever thread holds it. */
  public boolean isStopping(Round open) {
    return open.error() != null
        || open.isCutByShutdown()
        || isCut(open.firstId() + open.answers() > 0);
  }

  /** Returns whether a cancel or the time limit stops the run. */
  boolean isCut(boolean hasBegun) {
    // The first evaluation is always made, so that the shortest limit still gives an answer.
    return requestedStop != null || (hasBegun && rule.isOutOfTime());
  }

  /**
   * Applies the open round's answers, then ends the run or opens the next round. A round may lack
   * answers only if {@link #isStopping}.
   */
  public void advance() {
    Round done = round;
    if (done == null) {
      return;
    }
    try {
      closeRound();
      boolean whole = done.isWhole();
      if (done.attempts[0].isControl) {
        proceed(whole, postponed);
        return;
      }
      Attempt[] retries = whole && retriesLeft > 0 ? done.retries(allowance()) : null;
      if (retries == null) {
        proposer.tell(whole);
      }
      proceed(whole, retries);
    } catch (RuntimeException | Error e) {
      abortForPlugIn(e);
    }
  }

  /** Answers the open round from a record, if that is of a waiting candidate; false otherwise. */
  public boolean replay(Evaluation recorded) {
    if (stream != null) {
      return stream.replay(recorded);
    }
    Round open = round;
    if (open == null || recorded.isProposal() || !open.replay(recorded)) {
      return false;
    }
    if (open.isWhole()) {
      advance();
    }
    return true;
  }

  /** Counts recorded evaluations that replay did not reach, and goes on from the best of all. */
  public void absorb(Iterator<Evaluation> recorded) {
    Round cut = round;
    // A replay that was cut short from outside is no sign of another search.
    diverged |= cut != null || (error == null && requestedStop == null);
    try {
      closeRound();
      if (stream != null) {
        stream.abandon();
        stopReason = StopReason.RUNNING;
      }
      if (cut != null
          && !cut.attempts[0].isControl
          && retriesLeft == settings.failurePolicy().retries()) {
        proposer.withdraw(cut.attempts);
      }
      nextId =
          Math.max(
              nextId,
              Recovery.absorb(
                  recorded, settings, proposer, collector, reused, this::countAbsorbed));
      outageWatch.beginAt(nextId);
      if (stream != null) {
        stream.skipTo(nextId);
      }
      error = error != null ? error : reporter.failure();
      proceed(true, null);
    } catch (RuntimeException | Error e) {
      heap.relieve(e);
      abort("Resuming from the journal failed: " + e, e);
    }
  }

  /** Ends the run with an error, keeping the open round's answers. The first error stands. */
  public void abort(String message, Throwable cause) {
    heap.relieve(cause);
    try {
      closeRound();
    } catch (OutOfMemoryError e) {
      // The answers that did not fit are in the journal, which the run must live to close.
      heap.relieve(e);
    }
    raise(new RunError(message, cause, null));
  }

  /** Is {@link #abort}, for whatever a driver did not expect. */
  public void abortForDriver(Throwable thrown) {
    heap.relieve(thrown); // First, since even a literal takes memory.
    abort("The run failed: " + thrown, thrown);
  }

  void abortForPlugIn(Throwable thrown) {
    heap.relieve(thrown);
    abort("A plug-in, termination or listener failed: " + thrown, thrown);
  }

  void raise(@Nullable RunError raised) {
    if (raised != null) {
      error = error != null ? error : raised;
      stopReason = StopReason.ERROR;
    }
  }

  /** Returns the result so far, with the open round's answers and its reason to stop, if any. */
  public Result result() {
    Round open = round;
    RunState state = collector.state(proposer.generations(), rule.elapsedNanos());
    StopReason reason = stopReason;
    if (open != null) {
      state = collector.withAnswers(state, open);
      reason = isStopping(open) ? reasonToCut(open.error()) : reason;
    }
    boolean endedInDoubt = open == null && stopReason != StopReason.ERROR && doubt() != null;
    long unchecked = endedInDoubt ? outageWatch.streak() : 0;
    List<Point> population = proposer.population();
    return new RunResult(
        facts,
        state,
        new RunOutcome(
            reason,
            population,
            settings.describe(facts.seed(), proposer.searchSettings()),
            history.before(state.evaluations()),
            diverged,
            new RunEvaluations(
                log.snapshot(open), settings.reuse(), settings.paidStarts(), unchecked)));
  }

  /**
   * Returns the last failures of a run that has ended, if they may be an outage's; else null. A run
   * that could have gone on keeps them, since its resume makes the control.
   */
  public Recorder.@Nullable Doubt doubt() {
    boolean spent = stopReason == StopReason.EVALUATIONS || stopReason == StopReason.EXHAUSTED;
    return !spent && allFailed == null ? null : outageWatch.doubt();
  }

  /** Throws the error that will end the run when the open round is applied, if there is one. */
  public void throwPendingError() {
    RunError pending = round == null ? error : round.error();
    if (pending != null) {
      throw explained(pending).toException(result());
    }
  }

  /**
   * Tells the listeners of the end and returns the result. Call it once, when there is no round.
   *
   * @throws OptimizationException if the run ended with an error
   */
  public Result finish() {
    heap.relieve(error == null ? null : error.cause());
    Result result;
    try {
      result = result();
    } catch (OutOfMemoryError e) {
      throw heap.withoutResult(e, collector.evaluations(), recorder != null);
    }
    RunError late = reporter.finish(result);
    RunError first = error != null ? error : allFailed != null ? allFailed : late;
    if (first != null) {
      throw explained(first).toException(result);
    }
    return result;
  }

  private RunError explained(RunError raised) {
    return heap.explain(raised, collector.evaluations(), recorder != null);
  }

  private void closeRound() {
    Round done = round;
    if (done != null) {
      round = null;
      collect(done);
    }
  }

  /** Counts a round's answers, and gives their trials the outcomes. */
  void collect(Round done) {
    error = error != null ? error : done.error();
    for (int i = 0; i < done.size(); i++) {
      Attempt attempt = done.attempts[i];
      if (attempt.answered) {
        collector.add(attempt);
        log.add(done.firstId() + i, attempt);
        outageWatch.add(attempt, done.firstId(), done.firstId() + done.size());
      }
    }
    error = error != null ? error : reporter.failure();
  }

  private void countAbsorbed(Attempt attempt, long id) {
    collector.add(attempt);
    log.add(id, attempt);
    // Another search's failures say nothing of how long a streak this one may expect.
    if (attempt.usableOutputs() != null) {
      outageWatch.add(attempt, id, id + 1);
    }
  }

  /**
   * Decides whether the run goes on, and tells the listeners.
   *
   * @param whole whether the last round got all its answers
   * @param othersOpen whether more answers will come, of which one may yet succeed
   */
  void judge(boolean whole, boolean retrying, boolean othersOpen) {
    long evaluations = collector.evaluations();
    Progress now = rule.needsProgress(evaluations) || !reporter.isEmpty() ? progress() : null;
    if (history.isDue(evaluations)) {
      history.add(evaluations, collector.archive);
    }
    // A stream's first reason stands while its last answers come in.
    if (stream == null || isRunning() || error != null) {
      if (!whole || error != null || requestedStop != null) {
        stopReason = reasonToCut(error);
      } else if (!retrying && !othersOpen && proposer.isExhausted()) {
        stopReason = StopReason.EXHAUSTED;
      } else {
        stopReason = rule.verdict(evaluations, now);
      }
    }
    allFailed = othersOpen ? null : breakdown(!isRunning());
    if (allFailed != null) {
      stopReason = StopReason.ERROR;
    }
    if (now != null) {
      reporter.report(now, proposer.isSearching(), !isRunning() && !othersOpen);
    }
  }

  private @Nullable RunError breakdown(boolean over) {
    RunError none = requestedStop == null ? collector.allFailed(over) : null;
    return none != null ? none : outageWatch.outage();
  }

  /** Returns whether the failures so far would end the run, if no more answers were to come. */
  boolean seemsBroken() {
    return breakdown(false) != null;
  }

  /** Returns how many evaluations are left in the budget. */
  long allowance() {
    return rule.budget - collector.evaluations();
  }

  private void proceed(boolean whole, Attempt @Nullable [] retries) {
    judge(whole, retries != null, false);
    if (!isRunning() || stream != null) {
      return;
    }
    Design control = outageWatch.control();
    if (control != null) {
      postponed = retries;
      open(new Attempt[] {proposer.controlAt(control)});
    } else if (retries != null) {
      retriesLeft--;
      open(Arrays.copyOf(retries, (int) Math.min(retries.length, allowance())));
    } else {
      openBatch();
    }
  }

  private StopReason reasonToCut(@Nullable RunError raised) {
    if (raised != null) {
      return StopReason.ERROR;
    }
    StopReason requested = requestedStop;
    if (requested != null) {
      return requested;
    }
    return JvmShutdown.hasBegun() && !rule.isOutOfTime() ? StopReason.SHUTDOWN : StopReason.TIME;
  }

  private Progress progress() {
    return new RunProgress(facts, collector.state(proposer.generations(), rule.elapsedNanos()));
  }

  private void openBatch() {
    if (stream != null) {
      return;
    }
    retriesLeft = settings.failurePolicy().retries();
    Attempt[] batch = proposer.propose(allowance());
    if (batch.length > 0 && precheck.error() == null) {
      open(batch);
    } else {
      endWithoutCandidates();
    }
  }

  void endWithoutCandidates() {
    if (Thread.currentThread().isInterrupted()) {
      cancel(StopReason.INTERRUPTED);
    }
    error = precheck.error();
    if (error == null && requestedStop == null) {
      // A journal's records may yet disprove either.
      allFailed =
          collector.evaluations() == 0 && reused.isEmpty()
              ? precheck.nonePassed()
              : collector.allFailed(true);
    }
    if (error != null || allFailed != null) {
      stopReason = StopReason.ERROR;
    } else if (requestedStop != null || rule.isOutOfTime()) {
      stopReason = reasonToCut(null);
    } else {
      stopReason = proposer.isExhausted() ? StopReason.EXHAUSTED : StopReason.STAGNATION;
    }
  }

  private void open(Attempt[] attempts) {
    round = new Round(attempts, nextId, settings.failurePolicy(), recorder);
    nextId += attempts.length;
  }
}

package io.github.moeadray.core.run.engine;

import io.github.moeadray.Progress;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.core.problem.space.Point;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run. A {@link Schedule} opens rounds of candidates and closes them once they are answered;
 * after each, the {@link StopJudge} decides whether the run goes on. Whatever the user's plug-ins
 * throw on the way ends the run with its result so far.
 *
 * <p>One thread at a time may call it, except where a method says otherwise.
 */
public final class Engine {
  private final Settings settings;
  private final @Nullable Recorder recorder;
  private final StopRule rule;
  private final HeapNeed heap;
  private final ResultCollector collector;
  private final Admission admission;
  private final Proposer proposer;
  private final Observer observer;
  private final Lifecycle lifecycle;
  private final StopJudge judge;
  private List<Point> reused = List.of();
  private boolean diverged;

  /** Makes a run that has proposed nothing. The recorder is null if nothing is to be recorded. */
  public Engine(Settings settings, long seed, @Nullable Recorder recorder) {
    this.settings = settings;
    this.recorder = recorder;
    rule = new StopRule(settings.termination().forRun(settings.encoding().problem()));
    heap = new HeapNeed(settings, rule);
    collector = new ResultCollector(settings);
    admission = new Admission(settings, rule);
    proposer = new Proposer(settings, collector, admission, seed, rule);
    observer = new Observer(settings, seed, rule, collector, proposer);
    lifecycle = new Lifecycle(settings, proposer, collector, observer.log, rule.budget);
    judge = new StopJudge(rule, lifecycle, collector);
    if (!settings.reuse().log().isEmpty()) {
      guarded(
          () -> {
            reused = Seeding.from(settings, proposer, collector);
            // What is known may be all there is, or meet a target already.
            judge.review(false, observer.progress());
          });
    }
  }

  /** Sends out up to so many candidates; null if there are none for now, or for good. */
  @Nullable Round open(int most, @Nullable Recorder answers) {
    try {
      Round round = lifecycle.open(most, answers);
      judge.raise(admission.precheck.error());
      if (round == null && !lifecycle.anyOut()) {
        judge.endWithoutCandidates(reused.isEmpty() ? admission.precheck.nonePassed() : null);
      }
      return round;
    } catch (RuntimeException | Error e) {
      abortForPlugIn(e);
      return null;
    }
  }

  /** Applies the answers of a round that is out, and decides whether the run goes on. */
  void close(Round round) {
    judge.raise(round.error());
    guarded(
        () -> {
          lifecycle.close(round);
          review(!round.isWhole());
        });
  }

  /** Counts recorded evaluations that replay did not reach, and begins a search from the best. */
  void absorb(Iterator<Evaluation> recorded) {
    // A cancel or the time limit may have cut the making of a candidate, and the judge not heard.
    diverged |= !judge.wasCutShort() && !(proposer.isStuck() && rule.isCut());
    try {
      lifecycle.abandon();
      Recovery.absorb(recorded, settings, proposer, collector, reused, lifecycle);
      judge.reopen();
      review(false);
    } catch (RuntimeException | Error e) {
      heap.relieve(e);
      abort("Resuming from the journal failed: " + e, e);
    }
  }

  /** Ends the run if a cancel, the time limit or the JVM's shutdown has come between answers. */
  void stopIfCut() {
    if (isRunning() && (isCut(nextId() > 0) || (recorder != null && JvmShutdown.hasBegun()))) {
      guarded(() -> review(true));
    }
  }

  private void review(boolean wasCut) {
    judge.raise(observer.reporter.failure());
    Progress now = observer.checkpoint();
    judge.review(wasCut, now);
    if (now != null) {
      observer.reporter.report(now, proposer.isSearching(), !isRunning() && !lifecycle.anyOut());
    }
  }

  /**
   * Failures tend to be quick and successes slow. So when nothing seems to work, the candidates
   * that are out decide whether that is so, and meanwhile no more of the budget is spent.
   */
  boolean awaitsVerdict() {
    return lifecycle.anyOut() && (judge.seemsBroken() || lifecycle.awaitsControl());
  }

  @Nullable Recorder recorder() {
    return recorder;
  }

  /** Sets the record from which to take designs that are costly to compute. */
  public void recall(RecordedDesigns designs) {
    admission.recall(designs);
  }

  /**
   * Makes an interrupt stop costly work. With ask and tell, the thread is not the run's to judge.
   */
  public void heedInterrupts() {
    admission.heedInterrupts();
  }

  /** Returns the most candidates that the search proposes together. */
  public int batchSize() {
    return settings.batchSize();
  }

  /** Returns the least id that no candidate has had. Any thread may call this. */
  public long nextId() {
    return lifecycle.nextId();
  }

  /** Keeps later candidates from getting this id or a lower one. */
  public void retire(long id) {
    lifecycle.retire(id);
  }

  /** Hands the watcher the present state, and then the state after every round. */
  public void watch(Consumer<Progress> watcher) {
    observer.reporter.watch(watcher);
    watcher.accept(observer.progress());
  }

  /** Returns whether it has yet to find a reason to stop. */
  public boolean isRunning() {
    return judge.isRunning();
  }

  /** Asks the run to end once its open rounds are back. Any thread may call this. */
  public void cancel(StopReason reason) {
    rule.cancel(reason);
  }

  /** Returns whether {@link #cancel} was called. Any thread may call this. */
  public boolean isCancelled() {
    return rule.isCancelled();
  }

  /** Returns whether to start no more of a round's evaluations. For whichever thread holds it. */
  public boolean isStopping(Round open) {
    return open.error() != null
        || open.isCutByShutdown()
        || isCut(open.firstId() + open.answers() > 0);
  }

  private boolean isCut(boolean hasBegun) {
    // The first evaluation is always made, so that the shortest limit still gives an answer.
    return hasBegun ? rule.isCut() : rule.isCancelled();
  }

  /** Ends the run with an error. The first error stands. */
  public void abort(String message, Throwable cause) {
    heap.relieve(cause);
    raise(new RunError(message, cause, null));
  }

  /** Is {@link #abort}, for whatever a driver did not expect. */
  public void abortForDriver(Throwable thrown) {
    heap.relieve(thrown); // First, since even a literal takes memory.
    abort("The run failed: " + thrown, thrown);
  }

  private void abortForPlugIn(Throwable thrown) {
    heap.relieve(thrown);
    abort("A plug-in, termination or listener failed: " + thrown, thrown);
  }

  private void guarded(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException | Error e) {
      abortForPlugIn(e);
    }
  }

  void raise(@Nullable RunError raised) {
    judge.raise(raised);
  }

  /** Returns the result so far. That of an open round, if one is given, includes its answers. */
  public Result result(@Nullable Round open) {
    StopReason reason = judge.reason();
    if (open != null && isStopping(open)) {
      reason = open.error() != null ? StopReason.ERROR : rule.reasonToCut();
    }
    boolean endedInDoubt = reason != StopReason.ERROR && doubt() != null;
    return observer.result(
        reason, open, diverged, endedInDoubt ? lifecycle.outageWatch.streak() : 0);
  }

  /** Returns the last failures of a run that has ended, if they may be an outage's; else null. */
  public Recorder.@Nullable Doubt doubt() {
    return judge.doubt();
  }

  /** Throws the error that ends the run, or that will once an open round is applied, if any. */
  public void throwPendingError(@Nullable Round open) {
    RunError pending = open == null ? judge.error() : open.error();
    if (pending != null) {
      throw explained(pending).toException(result(open));
    }
  }

  /**
   * Tells the listeners of the end and returns the result. Call it once, when nothing touches any
   * round.
   *
   * @throws io.github.moeadray.OptimizationException if the run ended with an error
   */
  public Result finish() {
    RunError error = judge.error();
    heap.relieve(error == null ? null : error.cause());
    Result result;
    try {
      // An error may have left answers out, which are paid for.
      lifecycle.abandon();
      result = result(null);
    } catch (OutOfMemoryError e) {
      throw heap.withoutResult(e, collector.evaluations(), recorder != null);
    }
    RunError late = observer.reporter.finish(result);
    RunError first = error != null ? error : late;
    if (first != null) {
      throw explained(first).toException(result);
    }
    return result;
  }

  private RunError explained(RunError raised) {
    return heap.explain(raised, collector.evaluations(), recorder != null);
  }
}

package io.github.moeadray.core.run.engine;

import com.google.common.collect.Lists;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.problem.space.Trial;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The life of every candidate: it is proposed in a {@link Batch}, goes out in a {@link Round}, is
 * answered, is perhaps tried again in a later round, and is then told to the search. A {@link
 * Schedule} only decides when a round goes out and when it comes back.
 */
final class Lifecycle {

  /** Attempts that belong together; a control belongs to no batch. */
  private record Outing(List<Attempt> attempts, @Nullable Batch batch, int retriesMade) {}

  final OutageWatch outageWatch = new OutageWatch();

  private final Settings settings;
  private final Proposer proposer;
  private final ResultCollector collector;
  private final RunLog log;
  private final long budget;
  private final Map<Round, Outing> out = new LinkedHashMap<>();
  private final Deque<Outing> retries = new ArrayDeque<>();
  private int attemptsOut;
  private boolean controlIsOut;
  // The journal's shutdown hook reads it.
  private volatile long nextId;

  Lifecycle(
      Settings settings, Proposer proposer, ResultCollector collector, RunLog log, long budget) {
    this.settings = settings;
    this.proposer = proposer;
    this.collector = collector;
    this.log = log;
    this.budget = budget;
  }

  /**
   * Sends out up to so many candidates: a control if one is due, else retries, else new ones.
   * Returns null if the budget or the search has none.
   */
  @Nullable Round open(int most, @Nullable Recorder recorder) {
    int limit = (int) Math.min(most, budget - collector.evaluations() - attemptsOut);
    Outing outing = limit > 0 ? next(limit) : null;
    if (outing == null) {
      return null;
    }
    var round = new Round(outing.attempts, nextId, settings.failurePolicy(), recorder);
    nextId = round.firstId() + round.size();
    attemptsOut += round.size();
    out.put(round, outing);
    return round;
  }

  private @Nullable Outing next(int limit) {
    Design control = controlIsOut ? null : outageWatch.control();
    if (control != null) {
      controlIsOut = true;
      return new Outing(List.of(proposer.controlAt(control)), null, 0);
    }
    Outing retry = retries.poll();
    if (retry != null) {
      int count = Math.min(limit, retry.attempts.size());
      return new Outing(retry.attempts.subList(0, count), retry.batch, retry.retriesMade);
    }
    Batch batch = proposer.propose(limit, nextId);
    return batch.trials().isEmpty() ? null : new Outing(attemptsAt(batch.trials()), batch, 0);
  }

  private List<Attempt> attemptsAt(List<Trial> trials) {
    Encoding encoding = settings.encoding();
    long bytes = (long) Double.BYTES * trials.size() * encoding.problem().variables().size();
    List<Attempt> attempts = new ArrayList<>(trials.size());
    for (Trial trial : trials) {
      attempts.add(
          new Attempt(
              trial,
              encoding,
              bytes <= Proposer.MOST_DECODED_BYTES ? encoding.decode(trial) : null));
    }
    return attempts;
  }

  /** Takes a round back and counts its answers. Its batch then awaits a retry, or is told. */
  void close(Round round) {
    Outing outing = collect(round);
    Batch batch = outing.batch;
    if (batch == null) {
      controlIsOut = false;
      return;
    }
    boolean mayRetry =
        round.isWhole()
            && outing.retriesMade < settings.failurePolicy().retries()
            && collector.evaluations() < budget;
    List<Attempt> again = mayRetry ? round.retries() : List.of();
    if (again.isEmpty()) {
      proposer.tell(batch, round.isWhole());
    } else {
      retries.add(new Outing(again, batch, outing.retriesMade + 1));
    }
  }

  private Outing collect(Round round) {
    Outing outing = Objects.requireNonNull(out.remove(round), "The round is not out");
    attemptsOut -= round.size();
    for (int i = 0; i < round.size(); i++) {
      Attempt attempt = round.attempt(i);
      if (attempt.answered) {
        count(attempt, round.firstId() + i);
        outageWatch.add(attempt, round.firstId(), round.firstId() + round.size());
      }
    }
    return outing;
  }

  private void count(Attempt attempt, long id) {
    collector.add(attempt);
    log.add(id, attempt);
  }

  /** Ends the present search: counts the answers that are out, and withdraws the rest. */
  void abandon() {
    List<Outing> outings = List.copyOf(out.keySet()).stream().map(this::collect).toList();
    for (Outing outing : Lists.reverse(outings)) {
      // A control or a retry is of a design that has been evaluated.
      if (outing.batch != null && outing.retriesMade == 0) {
        for (int i = outing.attempts.size() - 1; i >= 0; i--) {
          if (!outing.attempts.get(i).answered) {
            proposer.withdraw(outing.attempts.get(i), i < outing.batch.starts());
          }
        }
      }
    }
    retries.clear();
    controlIsOut = false;
  }

  /** Counts a recorded evaluation that this search did not ask for. */
  void absorb(Attempt attempt, long id) {
    count(attempt, id);
    // Another search's failures say nothing of how long a streak this one may expect.
    if (attempt.usableOutputs() != null) {
      outageWatch.add(attempt, id, id + 1);
    }
  }

  /** Keeps later candidates from getting this id or a lower one. */
  void retire(long id) {
    nextId = Math.max(nextId, id + 1);
  }

  long nextId() {
    return nextId;
  }

  boolean anyOut() {
    return !out.isEmpty();
  }

  /** Returns whether every design has been evaluated, as often as it will be. */
  boolean isExhausted() {
    return out.isEmpty() && retries.isEmpty() && proposer.isExhausted();
  }

  /** Returns whether a control is out whose answer will tell whether the function still works. */
  boolean awaitsControl() {
    return controlIsOut && outageWatch.control() != null;
  }
}

package io.github.moeadray.core.run.engine;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The candidates of an asynchronous run: each is a {@link Round} of its own, and many are open at
 * once. The run's state depends only on the order in which candidates are proposed and answers are
 * applied. A journal holds that order, so a replay is exact with any number of workers.
 *
 * <p>One thread at a time may call it, while others answer the rounds.
 */
public final class CandidateStream {
  private record Open(Round round, Proposal proposal) {}

  private final Engine engine;
  private final Settings settings;
  private final Proposer proposer;
  private final OutageWatch outageWatch;
  private final @Nullable Arrivals arrivals;
  private final Map<Long, Open> open = new LinkedHashMap<>();
  // Open since an earlier process proposed them, and with no worker yet.
  private final Set<Round> orphans = new LinkedHashSet<>();
  private final Deque<Proposal> retries = new ArrayDeque<>();
  private final BitSet slots = new BitSet();
  private boolean controlIsOpen;
  private long nextId;

  CandidateStream(
      Engine engine,
      Settings settings,
      Proposer proposer,
      OutageWatch outageWatch,
      @Nullable Recorder recorder) {
    this.engine = engine;
    this.settings = settings;
    this.proposer = proposer;
    this.outageWatch = outageWatch;
    arrivals = recorder == null ? null : new Arrivals(recorder);
  }

  /**
   * Returns a round for a free worker. Null means that the run is stopping, or that there is no
   * candidate until an open round is finished.
   */
  public @Nullable Round take() {
    if (isStopping()) {
      return null;
    }
    Iterator<Round> waiting = orphans.iterator();
    if (waiting.hasNext()) {
      Round orphan = waiting.next();
      waiting.remove();
      return orphan;
    }
    try {
      return awaitsVerdict() ? null : proposeOnRecord();
    } catch (IOException e) {
      engine.abort(String.valueOf(e.getMessage()), e);
    } catch (RuntimeException | Error e) {
      engine.abortForPlugIn(e);
    }
    return null;
  }

  /**
   * Takes back a round that nothing touches any more. It may lack its answer if it was stopping.
   */
  public void finish(Round round) {
    applyArrivals(0);
    // An answer that ended the run, or has no journal to go to, is not among the arrivals.
    if (open.containsKey(round.firstId())) {
      apply(round.firstId());
    } else {
      engine.raise(round.error());
    }
  }

  /** Returns whether the run will hand out no more rounds. */
  public boolean isStopping() {
    applyArrivals(0);
    boolean cut = engine.isCut(nextId > 0) || (arrivals != null && JvmShutdown.hasBegun());
    if (cut && engine.isRunning()) {
      judge(false);
    }
    return !engine.isRunning();
  }

  /** Returns the open round with this id; null if there is none. */
  public @Nullable Round openRound(long id) {
    Open found = open.get(id);
    return found == null ? null : found.round;
  }

  /** Returns whether any round is open. */
  public boolean hasOpenRounds() {
    return !open.isEmpty();
  }

  /** Returns whether a candidate with this id has been proposed. */
  public boolean hasProposed(long id) {
    return id >= 0 && id < nextId;
  }

  /**
   * Failures tend to be quick and successes slow. So when nothing seems to work, the candidates
   * that are out decide whether that is so, and meanwhile no more of the budget is spent.
   */
  private boolean awaitsVerdict() {
    return !open.isEmpty()
        && (engine.seemsBroken() || (controlIsOpen && outageWatch.control() != null));
  }

  private @Nullable Round proposeOnRecord() throws IOException {
    Round round = propose();
    if (round == null && open.isEmpty()) {
      engine.endWithoutCandidates();
    }
    if (round != null && arrivals != null) {
      try {
        arrivals.recordProposal(round.firstId(), round.design(0).toArray());
      } catch (IOException e) {
        open.remove(round.firstId());
        throw e;
      }
    }
    return round;
  }

  private @Nullable Round propose() {
    Proposal proposal = open.size() < engine.allowance() ? nextProposal() : null;
    if (proposal == null) {
      return null;
    }
    Attempt[] alone = {proposal.attempt()};
    var round = new Round(alone, nextId++, settings.failurePolicy(), arrivals);
    open.put(round.firstId(), new Open(round, proposal));
    return round;
  }

  private @Nullable Proposal nextProposal() {
    var control = controlIsOpen ? null : outageWatch.control();
    if (control != null) {
      controlIsOpen = true;
      return new Proposal(proposer.controlAt(control), Proposal.Origin.CONTROL, -1, 0);
    }
    if (!retries.isEmpty()) {
      return retries.remove();
    }
    Proposal fresh = proposer.proposeOne(slots.nextClearBit(0));
    if (fresh != null) {
      slots.set(fresh.slot());
    }
    return fresh;
  }

  private void applyArrivals(int left) {
    if (arrivals != null) {
      for (Long id = arrivals.next(left); id != null; id = arrivals.next(left)) {
        apply(id);
      }
    }
  }

  private void apply(long id) {
    Open done = open.remove(id);
    if (done == null) {
      return;
    }
    orphans.remove(done.round);
    try {
      engine.collect(done.round);
      if (done.round.isWhole()) {
        passOn(done.proposal);
      }
    } catch (RuntimeException | Error e) {
      engine.abortForPlugIn(e);
    }
    judge(done.round.isWhole());
  }

  private void passOn(Proposal answered) {
    if (answered.origin() == Proposal.Origin.CONTROL) {
      controlIsOpen = false;
    } else if (answered.needsRetry()) {
      retries.add(answered.retry());
    } else {
      slots.clear(answered.slot());
      proposer.tellOne(answered);
    }
  }

  private void judge(boolean whole) {
    try {
      engine.judge(whole, !retries.isEmpty(), !open.isEmpty());
    } catch (RuntimeException | Error e) {
      engine.abortForPlugIn(e);
    }
  }

  /** Repeats a recorded proposal or answer; returns false if this run would not have had it. */
  boolean replay(Evaluation recorded) {
    boolean follows = recorded.isProposal() ? proposesAgain(recorded) : answersAgain(recorded);
    if (follows && arrivals != null) {
      arrivals.replay(recorded);
    }
    return follows;
  }

  private boolean proposesAgain(Evaluation recorded) {
    applyArrivals(recorded.unseen());
    if (!engine.isRunning() || recorded.id() != nextId) {
      return false;
    }
    Round round;
    engine.refiner().recall((first, count) -> List.<double[]>of(recorded.numbers()));
    try {
      round = propose();
    } catch (RuntimeException | Error e) {
      engine.abortForPlugIn(e);
      return false;
    } finally {
      engine.refiner().recall(null);
    }
    if (round == null) {
      return false;
    }
    orphans.add(round);
    return Arrays.equals(round.design(0).toArray(), recorded.numbers());
  }

  private boolean answersAgain(Evaluation recorded) {
    Round round = openRound(recorded.id());
    return round != null && round.replay(recorded);
  }

  /** Applies what was replayed and takes back the rest, since the search is to begin anew. */
  void abandon() {
    applyArrivals(0);
    proposer.withdraw(open.values().stream().map(Open::proposal).toList());
    open.clear();
    orphans.clear();
    retries.clear();
    slots.clear();
    controlIsOpen = false;
  }

  /** Keeps the ids of further candidates from falling below one. */
  void skipTo(long id) {
    nextId = Math.max(nextId, id);
  }
}

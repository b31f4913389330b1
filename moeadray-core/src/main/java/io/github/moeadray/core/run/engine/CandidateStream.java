package io.github.moeadray.core.run.engine;

import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The schedule of an asynchronous run: each candidate is a {@link Round} of its own, and many are
 * out at once. The run's state depends only on the order in which candidates are proposed and
 * answers are applied. A journal holds that order, so a replay is exact with any number of workers.
 *
 * <p>One thread at a time may call it, while others answer the rounds.
 */
public final class CandidateStream implements Schedule {
  private final Engine engine;
  private final @Nullable Arrivals arrivals;
  private final Map<Long, Round> open = new HashMap<>();
  // Open since an earlier process proposed them, and with no worker yet.
  private final Set<Round> orphans = new LinkedHashSet<>();

  /** Starts with no candidate out. */
  public CandidateStream(Engine engine) {
    this.engine = engine;
    Recorder recorder = engine.recorder();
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
    Round round = engine.awaitsVerdict() ? null : propose();
    if (round != null && arrivals != null) {
      try {
        arrivals.recordProposal(round.firstId(), round.design(0));
      } catch (IOException e) {
        engine.abort(String.valueOf(e.getMessage()), e);
        apply(round.firstId());
        return null;
      }
    }
    return round;
  }

  /**
   * Takes back a round that nothing touches any more. It may lack its answer if it was stopping.
   */
  public void finish(Round round) {
    applyArrivals(0);
    // An answer that ended the run, or has no journal to go to, is not among the arrivals.
    apply(round.firstId());
    engine.raise(round.error());
  }

  /** Returns whether the run will hand out no more rounds. */
  public boolean isStopping() {
    applyArrivals(0);
    engine.stopIfCut();
    return !engine.isRunning();
  }

  /** Returns the open round with this id; null if there is none. */
  public @Nullable Round openRound(long id) {
    return open.get(id);
  }

  /** Returns whether any round is open. */
  public boolean hasOpenRounds() {
    return !open.isEmpty();
  }

  @Override
  public boolean replay(Evaluation recorded) {
    boolean follows = recorded.isProposal() ? proposesAgain(recorded) : answersAgain(recorded);
    if (follows && arrivals != null) {
      arrivals.replay(recorded);
    }
    return follows;
  }

  @Override
  public void absorb(Iterator<Evaluation> recorded) {
    applyArrivals(0);
    open.clear();
    orphans.clear();
    engine.absorb(recorded);
  }

  private @Nullable Round propose() {
    Round round = engine.open(1, arrivals);
    if (round != null) {
      open.put(round.firstId(), round);
    }
    return round;
  }

  private void applyArrivals(int left) {
    if (arrivals != null) {
      for (Long id = arrivals.next(left); id != null; id = arrivals.next(left)) {
        apply(id);
      }
    }
  }

  private void apply(long id) {
    Round done = open.remove(id);
    if (done != null) {
      orphans.remove(done);
      engine.close(done);
    }
  }

  private boolean proposesAgain(Evaluation recorded) {
    applyArrivals(recorded.unseen());
    if (!engine.isRunning() || recorded.id() != engine.nextId()) {
      return false;
    }
    engine.recall(id -> recorded.design());
    Round round = propose();
    engine.recall(RecordedDesigns.NONE);
    if (round == null) {
      return false;
    }
    orphans.add(round);
    return round.design(0).isSameEvaluation(recorded.design());
  }

  private boolean answersAgain(Evaluation recorded) {
    Round round = openRound(recorded.id());
    return round != null && round.replay(recorded);
  }
}

package io.github.moeadray.core.run.engine;

import io.github.moeadray.core.problem.Design;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Puts an asynchronous run's proposals and answers on record in one order, from any thread.
 *
 * <p>A worker records its answer at once, even while the search computes a candidate that knows
 * nothing of it. So each proposal's record says how many answers before it were still unseen.
 */
final class Arrivals implements Recorder {
  private final Recorder recorder;
  private final Deque<Long> unseen = new ArrayDeque<>();
  private long horizon;

  Arrivals(Recorder recorder) {
    this.recorder = recorder;
  }

  @Override
  public synchronized void record(Evaluation answer, long endOfRound) throws IOException {
    recorder.record(answer, horizon);
    unseen.add(answer.id());
  }

  synchronized void recordProposal(long id, Design design) throws IOException {
    horizon = id + 1;
    recorder.record(Evaluation.proposal(id, design, unseen.size()), horizon);
  }

  /** Takes a proposal or an answer that is on record already. */
  synchronized void replay(Evaluation recorded) {
    if (recorded.isProposal()) {
      horizon = recorded.id() + 1;
    } else {
      unseen.add(recorded.id());
    }
  }

  /** Returns the id of the oldest unseen answer, which is now seen; null if so many are left. */
  synchronized @Nullable Long next(int left) {
    return unseen.size() > left ? unseen.poll() : null;
  }
}

package io.github.moeadray.core.run.engine;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * The schedule of a run in batches: one round is out at a time, and its answers are applied in the
 * order asked, so the result does not depend on the driver. A driver answers the {@link #round},
 * calls {@link #advance}, and repeats until there is no round.
 */
public final class Rounds implements Schedule {
  private final Engine engine;
  private @Nullable Round round;

  /** Opens the first round. */
  public Rounds(Engine engine) {
    this.engine = engine;
    openNext();
  }

  /** Returns the round that awaits answers; null once the run has ended. */
  public @Nullable Round round() {
    return engine.isRunning() ? round : null;
  }

  /**
   * Applies the open round's answers, then ends the run or opens the next round. A round may lack
   * answers only if the engine {@linkplain Engine#isStopping is stopping}.
   */
  public void advance() {
    if (round != null) {
      engine.close(round);
      openNext();
    }
  }

  @Override
  public boolean replay(Evaluation recorded) {
    Round open = round();
    if (open == null || recorded.isProposal() || !open.replay(recorded)) {
      return false;
    }
    if (open.isWhole()) {
      advance();
    }
    return true;
  }

  @Override
  public void absorb(Iterator<Evaluation> recorded) {
    engine.absorb(recorded);
    openNext();
  }

  private void openNext() {
    round = engine.isRunning() ? engine.open(Integer.MAX_VALUE, engine.recorder()) : null;
  }
}

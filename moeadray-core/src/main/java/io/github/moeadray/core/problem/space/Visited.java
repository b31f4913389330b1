package io.github.moeadray.core.problem.space;

import io.github.moeadray.core.support.check.Cancellation;
import java.util.random.RandomGenerator;

/** Keeps a design from being evaluated twice. All trials must be valid. */
public final class Visited {
  private static final int NEARBY_TRIES = 24;

  // Reals can have few values too, as shares of which one is used do, and nothing lists those. So
  // many samples in a row without a new design, and so many more for each known one, show that.
  private static final int FRUITLESS_SAMPLES = 1000;
  private static final int FRUITLESS_SAMPLES_PER_DESIGN = 30;

  // Each try calls the functions of a custom type, which may take tens of microseconds.
  private static final int MOST_CUSTOM_TRIES = 200_000;

  private final Space space;
  private final DesignSet designs;
  private final Cancellation cancellation;
  private long count;
  private boolean sampledOut;

  /** Starts with nothing visited. */
  public Visited(Encoding encoding, Cancellation cancellation) {
    this.cancellation = cancellation;
    space = encoding.space();
    designs =
        space.isDiscrete() && !space.isStructured()
            ? new GridSet(space)
            : new FingerprintSet(encoding);
  }

  /** Returns whether every design has been claimed. */
  public boolean isFull() {
    return sampledOut || designs.isFull();
  }

  /** Returns whether a design is claimed. */
  public boolean contains(Trial trial) {
    return designs.contains(trial);
  }

  /** Marks a design; returns false if it was marked already. */
  public boolean claim(Trial trial) {
    boolean isNew = designs.add(trial);
    count += isNew ? 1 : 0;
    return isNew;
  }

  /** Frees a claimed design that was never evaluated. */
  public void release(Trial trial) {
    designs.remove(trial);
    count--;
    sampledOut = false;
  }

  /**
   * Claims the trial's design, or moves the trial to a free one, nearby if it can. Returns false if
   * the space turns out to be full, which one that can be listed must not be.
   */
  public boolean claimNearest(Trial trial, RandomGenerator random) {
    long patience = FRUITLESS_SAMPLES + FRUITLESS_SAMPLES_PER_DESIGN * count;
    for (int tries = 0; !claim(trial); tries++) {
      cancellation.check();
      if (tries < NEARBY_TRIES) {
        space.step(trial, space.drawVariable(trial.choices, random), random);
      } else if (space.hasCustom() && tries < Math.min(patience, MOST_CUSTOM_TRIES)) {
        wander(trial, tries, random);
      } else if (space.isListable() || (!space.hasCustom() && tries < patience)) {
        designs.jump(trial, tries - NEARBY_TRIES, random);
      } else {
        sampledOut = true;
        return false;
      }
    }
    return true;
  }

  /**
   * Takes one step in a search for any new design. A custom type's sampler may give few values, and
   * leave the rest to its moves. So samples and walks take turns, each twice as long as the last.
   */
  private void wander(Trial trial, int tries, RandomGenerator random) {
    int turn = Integer.highestOneBit(tries);
    if (tries - turn < turn / 4) {
      space.sample(trial, random);
    } else if (tries % 4 == 0) {
      space.crossCustomWithSample(trial, random);
    } else {
      space.step(trial, space.drawVariable(trial.choices, random), random);
    }
  }
}

package io.github.moeadray.core.problem.space;

import java.util.random.RandomGenerator;

/** Keeps a design from being evaluated twice. All trials must be valid. */
public final class Visited {
  private static final int NEARBY_TRIES = 24;

  private final Space space;
  private final DesignSet designs;

  /** Starts with nothing visited. The space must be one that {@link #isNeeded}. */
  public Visited(Space space) {
    this.space = space;
    designs = space.isStructured() ? new FingerprintSet(space) : new GridSet(space);
  }

  /** Returns whether repeats are likely: without reals, or where the reals may be inactive. */
  public static boolean isNeeded(Space space) {
    return space.isDiscrete() || space.isStructured();
  }

  /** Returns whether every design has been claimed. */
  public boolean isFull() {
    return designs.isFull();
  }

  /** Returns whether a design is claimed. */
  public boolean contains(Trial trial) {
    return designs.contains(trial);
  }

  /** Marks a design; returns false if it was marked already. */
  public boolean claim(Trial trial) {
    return designs.add(trial);
  }

  /** Frees a claimed design that was never evaluated. */
  public void release(Trial trial) {
    designs.remove(trial);
  }

  /**
   * Claims the trial's design, or moves the trial to a free one, nearby if it can. Not when full.
   */
  public void claimNearest(Trial trial, RandomGenerator random) {
    for (int tries = 0; !claim(trial); tries++) {
      if (tries < NEARBY_TRIES) {
        space.step(trial, space.drawVariable(trial.choices, random), random);
      } else if (space.isDiscrete() || tries < 2 * NEARBY_TRIES) {
        designs.jump(trial, tries - NEARBY_TRIES, random);
      } else {
        // Reals can have few values too, as shares of which one is used do; nothing lists those.
        return;
      }
    }
  }
}

package io.github.moeadray.core.problem.space;

import java.util.random.RandomGenerator;

/** A set of a space's valid designs, in at most 32 MB. */
interface DesignSet {
  /** The bits of the largest table. */
  int MOST_BITS = 1 << 28;

  /** Odd and irregular: the multiplier of Knuth's 64-bit generator. */
  long HASH_BASE = 6364136223846793005L;

  /** Adds a design; returns false if the set has it, or cannot tell it from one that it has. */
  boolean add(Trial trial);

  /** Returns whether {@link #add} would refuse a design. */
  boolean contains(Trial trial);

  /** Removes a design that was added. */
  void remove(Trial trial);

  /** Returns whether it holds every design. */
  boolean isFull();

  /**
   * Moves a trial anywhere, and if it can to a design that is not in the set. Not when full.
   *
   * @param earlierJumps how many jumps in a row have found none
   */
  void jump(Trial trial, int earlierJumps, RandomGenerator random);

  /** Refuses to go on with a hash table so full that it would pass over most designs. */
  static void requireRoom(long count) {
    if (count >= MOST_BITS / 2) {
      throw new IllegalStateException(
          "A large discrete space takes at most " + count + " evaluations; use a smaller budget");
    }
  }
}

package io.github.moeadray.core.search.population;

/**
 * The hashes of the latest few thousand designs. A repair maps many candidates to one corner of the
 * feasible region, and the engine knows of repeats only in a discrete space, and after the batch.
 */
final class RecentDesigns {
  private static final int SLOT_BITS = 12;
  // Odd and irregular: the multiplier of Knuth's 64-bit generator.
  private static final long BASE = 6364136223846793005L;

  private final long[] hashes = new long[1 << SLOT_BITS];

  /** Notes a design; returns false if it is among the latest. */
  boolean add(double[] position, int[] choices) {
    long hash = 1;
    for (double u : position) {
      // Designs that differ by rounding alone count as one.
      hash = hash * BASE + (Double.doubleToRawLongBits(u) >>> 4);
    }
    for (int choice : choices) {
      hash = hash * BASE + choice;
    }

    int slot = (int) ((hash * BASE) >>> (Long.SIZE - SLOT_BITS));
    boolean isNew = hashes[slot] != hash;
    hashes[slot] = hash;
    return isNew;
  }
}

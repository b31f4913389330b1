package io.github.moeadray.core.problem.space;

import io.github.moeadray.core.problem.kind.ItemList;
import java.util.random.RandomGenerator;

/**
 * The designs of a space with reals, structures or conditions, by their 64-bit hashes.
 *
 * <p>Without reals or custom values, such a space is hard to count or number, but easy to list. So
 * a cursor rests on the first design of that list which is not in the set, and the set is full when
 * the cursor runs out. Each design is passed once, so that costs a constant per design.
 *
 * <p>A full table becomes one bit per hash, as in a large {@link GridSet}. With real variables,
 * where a repeat is only a waste, it starts afresh instead.
 */
final class FingerprintSet implements DesignSet {
  private static final int MOST_SLOTS = MOST_BITS / Long.SIZE;
  private static final long EMPTY = 0;
  private static final long REMOVED = 1;

  // So many samples find a free design unless nearly all are taken.
  private static final int RANDOM_JUMPS = 8;

  private final Encoding encoding;
  private final Space space;
  private final Trial cursor;
  private final long[] keys;
  private long[] table = new long[64];
  private boolean bitsOnly;
  private int count;
  private long cursorHash;
  private boolean full;

  FingerprintSet(Encoding encoding) {
    this.encoding = encoding;
    space = encoding.space();
    cursor = new Trial(space, 0);
    keys = new long[space.variableCount()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = Xoshiro.mix((i + 1) * HASH_BASE) | 1;
    }
    rewind();
  }

  @Override
  public boolean add(Trial trial) {
    long hash = hashOf(trial);
    if (contains(hash)) {
      return false;
    }
    count++;
    if (bitsOnly) {
      DesignSet.requireRoom(count);
    }
    insert(hash);
    // Seven eighths of the largest table hold every order of ten items.
    if (!bitsOnly && count > (table.length < MOST_SLOTS ? table.length / 2 : MOST_SLOTS / 8 * 7)) {
      grow();
    }
    skipTaken();
    return true;
  }

  @Override
  public boolean contains(Trial trial) {
    return contains(hashOf(trial));
  }

  @Override
  public void remove(Trial trial) {
    long hash = hashOf(trial);
    if (bitsOnly) {
      table[wordOf(hash)] &= ~(1L << (hash >>> 58));
    } else if (contains(hash)) {
      table[slotOf(hash)] = REMOVED;
    }
    rewind();
  }

  @Override
  public boolean isFull() {
    if (!full) {
      skipTaken();
    }
    return full;
  }

  @Override
  public void jump(Trial trial, int earlierJumps, RandomGenerator random) {
    if (earlierJumps < RANDOM_JUMPS || !space.isListable()) {
      space.sample(trial, random);
    } else {
      skipTaken();
      trial.copy(cursor);
    }
  }

  private void rewind() {
    for (int part : space.parts.all) {
      space.reset(part, cursor);
    }
    cursorHash = hashOf(cursor);
    full = false;
  }

  private void skipTaken() {
    while (space.isListable() && !full && contains(cursorHash)) {
      full = !advanceCursor();
      cursorHash = hashOf(cursor);
    }
  }

  /** Counts like an odometer whose inactive wheels stand still; false after the last design. */
  private boolean advanceCursor() {
    int[] parts = space.parts.all;
    for (int k = parts.length - 1; k >= 0; k--) {
      if (space.parts.isActive(parts[k], cursor.choices) && advance(parts[k])) {
        return true;
      }
    }
    return false;
  }

  private boolean advance(int part) {
    if (space.parts.blockOf(part) instanceof StructureBlock block) {
      double[] values = block.read(cursor.position, cursor.choices);
      boolean more = ((ItemList) block.structure).advance(values);
      block.write(values, cursor);
      return more;
    }
    if (part < space.dimensions()) {
      Grid grid = space.grids[part];
      long level = (grid.nearestLevel(cursor.position[part]) + 1) % (grid.steps() + 1);
      cursor.position[part] = grid.positionOf(level);
      return level > 0;
    }
    int choice = part - space.dimensions();
    cursor.choices[choice] = (cursor.choices[choice] + 1) % space.optionCount(choice);
    return cursor.choices[choice] > 0;
  }

  /** A sum of products with random keys, whose terms need not wait for each other. */
  private long hashOf(Trial trial) {
    long hash = 0;
    for (int i = 0; i < trial.position.length; i++) {
      // Positions that differ may stand for one value, so a real goes by what the user gets.
      long word =
          space.steps(i) > 0
              ? space.grids[i].nearestLevel(trial.position[i])
              : Double.doubleToRawLongBits(encoding.numberAt(i, trial) + 0.0);
      // The high bits are folded down, since reals may differ in those alone.
      hash += keys[i] * (word ^ (word >>> Integer.SIZE));
    }
    for (int i = 0; i < trial.choices.length; i++) {
      hash += keys[trial.position.length + i] * trial.choices[i];
    }
    hash = Xoshiro.mix(hash);
    return hash == EMPTY || hash == REMOVED ? ~hash : hash;
  }

  private boolean contains(long hash) {
    return bitsOnly
        ? (table[wordOf(hash)] & (1L << (hash >>> 58))) != 0
        : table[slotOf(hash)] == hash;
  }

  private void insert(long hash) {
    if (bitsOnly) {
      table[wordOf(hash)] |= 1L << (hash >>> 58);
    } else {
      table[slotOf(hash)] = hash;
    }
  }

  private void grow() {
    long[] old = table;
    table = new long[Math.min(MOST_SLOTS, 2 * old.length)];
    if (old.length == MOST_SLOTS && !space.isDiscrete()) {
      count = 0;
      return;
    }
    bitsOnly = old.length == MOST_SLOTS;
    for (long hash : old) {
      if (hash != EMPTY && hash != REMOVED) {
        insert(hash);
      }
    }
  }

  /** Returns the slot that holds a hash, or else the empty one where it belongs. */
  private int slotOf(long hash) {
    int slot = wordOf(hash);
    while (table[slot] != EMPTY && table[slot] != hash) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private int wordOf(long hash) {
    return (int) hash & (table.length - 1);
  }
}

package io.github.moeadray.core.search.walk;

import org.jspecify.annotations.Nullable;

/** Remembers vectors by their hashes, in bounded memory: a new one displaces one in its place. */
final class Memo {
  private static final int MOST_ENTRIES = 1 << 16;
  private static final int MOST_NUMBERS = 1 << 18;
  // So that hardly anything is forgotten while there is room.
  private static final int PLACES_PER_KEY = 4;

  private final long[] keys;
  private final double[] @Nullable [] vectors;

  Memo(int length) {
    int size = Integer.highestOneBit(Math.max(1, Math.min(MOST_ENTRIES, MOST_NUMBERS / length)));
    keys = new long[size];
    vectors = new double[size][];
  }

  void put(long key, double[] vector) {
    int place = place(key);
    keys[place] = key;
    vectors[place] = vector;
  }

  double @Nullable [] get(long key) {
    int place = place(key);
    return keys[place] == key ? vectors[place] : null;
  }

  /** Returns the key's place, or a free one nearby, or else the one to clear for it. */
  private int place(long key) {
    for (int k = 0; k < PLACES_PER_KEY; k++) {
      int place = ((int) key + k) & (keys.length - 1);
      if (keys[place] == key || keys[place] == 0) {
        return place;
      }
    }
    return (int) key & (keys.length - 1);
  }
}

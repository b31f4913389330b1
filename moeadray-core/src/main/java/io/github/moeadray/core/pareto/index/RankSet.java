package io.github.moeadray.core.pareto.index;

/**
 * A set of small numbers that always holds 0, and finds a predecessor in a few steps. It is a tree
 * of bits: each bit tells whether a word of the level below has any.
 */
final class RankSet {
  private static final int WORD_BITS = 6;

  private final long[][] levels;

  /** Makes the set of 0 alone, for numbers up to a greatest one. */
  RankSet(int greatest) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(greatest | 1);
    levels = new long[(bits + WORD_BITS - 1) / WORD_BITS][];
    for (int level = 0; level < levels.length; level++) {
      levels[level] = new long[(int) ((long) greatest >>> (WORD_BITS * (level + 1))) + 1];
    }
    add(0);
  }

  void add(int number) {
    int at = number;
    for (long[] words : levels) {
      words[at >>> WORD_BITS] |= 1L << at;
      at >>>= WORD_BITS;
    }
  }

  /** Removes a member other than 0. */
  void remove(int number) {
    int at = number;
    long emptied = 1;
    for (long[] words : levels) {
      long left = words[at >>> WORD_BITS] & ~(emptied << at);
      words[at >>> WORD_BITS] = left;
      emptied = ~(left | -left) >>> 63; // 1 if none is left, without a branch.
      at >>>= WORD_BITS;
    }
  }

  /** Returns the greatest member that is at most a number. */
  int floor(int number) {
    int level = 0;
    int at = number;
    // Shifting left drops the bits above the place.
    long word = levels[0][at >>> WORD_BITS] << ~at;
    while (word == 0) {
      at = (at >>> WORD_BITS) - 1;
      word = levels[++level][at >>> WORD_BITS] << ~at;
    }
    at -= Long.numberOfLeadingZeros(word);
    while (level > 0) {
      at = (at << WORD_BITS) + Long.SIZE - 1 - Long.numberOfLeadingZeros(levels[--level][at]);
    }
    return at;
  }
}

package io.github.moeadray.core.problem.space;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The designs of a discrete space whose variables are all plain and always active.
 *
 * <p>A space of up to 2^28 designs has a bit for each. A larger one is hashed onto as many bits; a
 * collision makes the search pass over a design, and never repeat one.
 */
final class GridSet implements DesignSet {
  private static final int PAGE_SHIFT = 12;
  private static final long[] UNTOUCHED = new long[0];

  private final Space space;
  private final boolean exact;
  private final int size;
  private final long[][] pages;
  private int count;

  GridSet(Space space) {
    this.space = space;
    double designs = 1;
    for (int v = 0; v < space.variableCount(); v++) {
      designs *= (double) radix(v);
    }
    exact = designs <= MOST_BITS;
    size = exact ? (int) designs : MOST_BITS;
    pages = new long[(size >> PAGE_SHIFT) + 1][];
    Arrays.fill(pages, UNTOUCHED);
  }

  @Override
  public boolean isFull() {
    return count == size;
  }

  @Override
  public boolean add(Trial trial) {
    int bit = bitOf(trial);
    if (isSet(bit)) {
      return false;
    }
    if (!exact) {
      DesignSet.requireRoom(count);
    }
    flip(bit);
    count++;
    return true;
  }

  @Override
  public boolean contains(Trial trial) {
    return isSet(bitOf(trial));
  }

  @Override
  public void remove(Trial trial) {
    flip(bitOf(trial));
    count--;
  }

  @Override
  public void jump(Trial trial, int earlierJumps, RandomGenerator random) {
    if (exact) {
      place(trial, nextFree(random.nextInt(size)));
    } else {
      space.sample(trial, random);
    }
  }

  private int nextFree(int from) {
    int bit = from;
    while (isSet(bit)) {
      boolean wordFull = pages[bit >> PAGE_SHIFT][word(bit)] == -1L;
      bit = wordFull ? (bit | 63) + 1 : bit + 1;
      bit = bit >= size ? 0 : bit;
    }
    return bit;
  }

  private int bitOf(Trial trial) {
    long key = 0;
    for (int v = 0; v < space.variableCount(); v++) {
      long digit =
          v < space.dimensions()
              ? space.grids[v].nearestLevel(trial.position[v])
              : trial.choices[v - space.dimensions()];
      key = key * (exact ? radix(v) : HASH_BASE) + digit;
    }
    return (int) (exact ? key : Xoshiro.mix(key) & (MOST_BITS - 1));
  }

  private void place(Trial trial, int bit) {
    long rest = bit;
    for (int v = space.variableCount() - 1; v >= 0; v--) {
      long digit = rest % radix(v);
      rest /= radix(v);
      if (v < space.dimensions()) {
        trial.position[v] = space.grids[v].positionOf(digit);
      } else {
        trial.choices[v - space.dimensions()] = (int) digit;
      }
    }
  }

  private long radix(int variable) {
    return variable < space.dimensions()
        ? space.steps(variable) + 1
        : space.optionCount(variable - space.dimensions());
  }

  private boolean isSet(int bit) {
    long[] page = pages[bit >> PAGE_SHIFT];
    return page.length > 0 && (page[word(bit)] & (1L << (bit & 63))) != 0;
  }

  private void flip(int bit) {
    if (pages[bit >> PAGE_SHIFT].length == 0) {
      pages[bit >> PAGE_SHIFT] = new long[1 << (PAGE_SHIFT - 6)];
    }
    pages[bit >> PAGE_SHIFT][word(bit)] ^= 1L << (bit & 63);
  }

  private static int word(int bit) {
    return (bit & ((1 << PAGE_SHIFT) - 1)) >> 6;
  }
}

package io.github.moeadray.core.problem.kind;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;

/** Random draws of indexes, which are the same on every JDK. */
final class Picks {
  static final int NONE = -1;

  private Picks() {}

  /** Returns any index below the count that passes a test, each as likely; or {@link #NONE}. */
  static int any(int count, IntPredicate test, RandomGenerator random) {
    int passing = 0;
    for (int i = 0; i < count; i++) {
      passing += test.test(i) ? 1 : 0;
    }
    if (passing == 0) {
      return NONE;
    }
    int index = NONE;
    for (int left = random.nextInt(passing); left >= 0; left -= test.test(index) ? 1 : 0) {
      index++;
    }
    return index;
  }

  /** Returns the indexes below the count that pass a test, in random order. */
  static int[] shuffled(int count, IntPredicate test, RandomGenerator random) {
    int[] indexes = new int[count];
    int found = 0;
    for (int i = 0; i < count; i++) {
      if (test.test(i)) {
        int place = random.nextInt(found + 1);
        indexes[found++] = indexes[place];
        indexes[place] = i;
      }
    }
    return Arrays.copyOf(indexes, found);
  }

  /** Returns an index below the count, at least 2, other than the given one. */
  static int other(int count, int index, RandomGenerator random) {
    int drawn = random.nextInt(count - 1);
    return drawn < index ? drawn : drawn + 1;
  }
}

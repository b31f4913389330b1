package io.github.moeadray.core.plugin.operator;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Shuffles that give the same order on every JDK, unlike those of {@code Collections}. */
public final class Shuffles {
  private Shuffles() {}

  /** Returns the numbers from 0 to {@code count - 1} in random order. */
  public static int[] permutation(int count, RandomGenerator random) {
    int[] order = new int[count];
    Arrays.setAll(order, i -> i);
    for (int i = 0; i < count - 1; i++) {
      moveRandomTo(i, order, random);
    }
    return order;
  }

  /** Swaps an entry with a random one at or after it: one step of a Fisher-Yates shuffle. */
  static void moveRandomTo(int index, int[] order, RandomGenerator random) {
    int other = index + random.nextInt(order.length - index);
    int drawn = order[other];
    order[other] = order[index];
    order[index] = drawn;
  }
}

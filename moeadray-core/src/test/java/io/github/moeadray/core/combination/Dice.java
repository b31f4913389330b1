package io.github.moeadray.core.combination;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded draws. Each feature has dice of its own, so a new one does not shift the others. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed, String feature) {
    random = new SplittableRandom(new SplittableRandom(seed).nextLong() + feature.hashCode());
  }

  /** Returns a number from 0 to 1 that depends on the design alone. */
  static double luckOf(double[] design) {
    return new SplittableRandom(Arrays.hashCode(design)).nextDouble();
  }

  boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  /** Both ends are inclusive. */
  int between(int least, int most) {
    return (int) random.nextLong(least, most + 1L);
  }

  double fraction() {
    return random.nextDouble();
  }

  <T> T pick(List<T> values) {
    return values.get(random.nextInt(values.size()));
  }

  /** Returns the numbers below the count, in any order. */
  double[] order(int count) {
    return random.ints(0, count).distinct().limit(count).asDoubleStream().toArray();
  }
}

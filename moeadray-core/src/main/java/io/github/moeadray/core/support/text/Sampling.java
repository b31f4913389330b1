package io.github.moeadray.core.support.text;

import java.util.List;
import java.util.stream.IntStream;

/** Thins lists that are too long to show. */
public final class Sampling {
  private Sampling() {}

  /** Returns at most {@code most} evenly spaced items; of two or more, the first and last too. */
  public static <T> List<T> evenly(List<T> items, int most) {
    return indexes(items.size(), most).mapToObj(items::get).toList();
  }

  static IntStream indexes(int size, int most) {
    int count = Math.min(size, most);
    return IntStream.range(0, count).map(k -> (int) (k * (size - 1L) / Math.max(1, count - 1)));
  }
}

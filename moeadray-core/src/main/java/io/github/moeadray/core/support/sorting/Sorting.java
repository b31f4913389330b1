package io.github.moeadray.core.support.sorting;

import java.util.Arrays;

/**
 * Radix and merge sort, quickselect and bisection on primitive arrays, where the JDK would box or
 * sort everything. They compare without a branch, which would be mispredicted half of the time.
 */
public final class Sorting {
  /** From about this many values on, the radix sort's tables pay for themselves. */
  private static final int LEAST_BY_RADIX = 512;

  private static final int MOST_BY_INSERTION = 24;

  // Three digits tell apart values that differ in their seventh figure, whatever their range.
  private static final int DIGITS = 3;
  private static final int DIGIT_BITS = 11;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;
  private static final int INDEX_BITS = Long.SIZE - DIGITS * DIGIT_BITS;

  private Sorting() {}

  /** Returns 0, 1, ... up to the count. */
  public static int[] identity(int count) {
    int[] indexes = new int[count];
    for (int i = 0; i < count; i++) {
      indexes[i] = i;
    }
    return indexes;
  }

  /** Returns 1 if {@code a < b} and else 0, without a branch; -0.0 is below 0.0. */
  public static int below(double a, double b) {
    return (int) (Double.doubleToRawLongBits(a - b) >>> 63);
  }

  /** Returns the end of the values in a range that are at most a limit, by bisection. */
  public static int endOfAtMost(double[] ascending, int from, int to, double limit) {
    double bound = limit + 0.0; // A negative zero would give a difference the wrong sign.
    int end = from;
    for (int span = to - from; span > 0; span >>= 1) {
      int step = (span + 1) >> 1;
      end += step & (below(bound, ascending[end + step - 1]) - 1);
    }
    return end;
  }

  /** Returns the indexes by ascending finite value; equal values keep their order. */
  public static int[] ascending(double[] values) {
    return values.length < LEAST_BY_RADIX ? byMerging(values) : byRadix(values);
  }

  /** Sorts by the leading bits in which the values differ, and then each run that ties in those. */
  private static int[] byRadix(double[] values) {
    long[] keys = sortedByDigits(keysOf(values));
    int[] order = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      order[i] = (int) keys[i] & Integer.MAX_VALUE;
    }
    for (int from = 0, to = 1; to <= keys.length; to++) {
      if (to == keys.length || (keys[to] ^ keys[from]) >>> INDEX_BITS != 0) {
        if (to - from > 1) {
          sortTies(values, order, from, to);
        }
        from = to;
      }
    }
    return order;
  }

  /** Returns for each value its digits, followed by its index. */
  private static long[] keysOf(double[] values) {
    long[] keys = new long[values.length];
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int i = 0; i < keys.length; i++) {
      long bits = Double.doubleToRawLongBits(values[i]);
      keys[i] = bits ^ (bits >> 63 >>> 1); // Orders as the value does.
      least = Math.min(least, keys[i]);
      most = Math.max(most, keys[i]);
    }
    int unused = Long.numberOfLeadingZeros((most - least) | 1);
    for (int i = 0; i < keys.length; i++) {
      keys[i] = ((keys[i] - least) << unused & -1L << INDEX_BITS) | i;
    }
    return keys;
  }

  private static long[] sortedByDigits(long[] keys) {
    long[] source = keys;
    long[] target = new long[keys.length];
    for (int shift = INDEX_BITS; shift < Long.SIZE; shift += DIGIT_BITS) {
      int[] starts = new int[DIGIT_MASK + 2];
      for (long key : source) {
        starts[((int) (key >>> shift) & DIGIT_MASK) + 1]++;
      }
      for (int digit = 1; digit < starts.length; digit++) {
        starts[digit] += starts[digit - 1];
      }
      for (long key : source) {
        target[starts[(int) (key >>> shift) & DIGIT_MASK]++] = key;
      }
      long[] sorted = target;
      target = source;
      source = sorted;
    }
    return source;
  }

  private static void sortTies(double[] values, int[] order, int from, int to) {
    if (to - from <= MOST_BY_INSERTION) {
      for (int next = from + 1; next < to; next++) {
        int index = order[next];
        int at = next;
        for (; at > from && below(values[index], values[order[at - 1]]) == 1; at--) {
          order[at] = order[at - 1];
        }
        order[at] = index;
      }
      return;
    }
    int[] run = Arrays.copyOfRange(order, from, to);
    double[] tied = new double[run.length];
    Arrays.setAll(tied, k -> values[run[k]]);
    int[] sorted = byMerging(tied);
    for (int k = 0; k < run.length; k++) {
      order[from + k] = run[sorted[k]];
    }
  }

  private static int[] byMerging(double[] values) {
    int count = values.length;
    int[] source = identity(count);
    int[] target = new int[count];
    for (int run = 1; run < count; run *= 2) {
      for (int from = 0; from < count; from += 2 * run) {
        int middle = Math.min(from + run, count);
        int to = Math.min(middle + run, count);
        int left = from;
        int right = middle;
        int out = from;
        while (left < middle && right < to) {
          int takeRight = below(values[source[right]], values[source[left]]);
          target[out++] = source[left + ((right - left) & -takeRight)];
          right += takeRight;
          left += 1 - takeRight;
        }
        System.arraycopy(source, left < middle ? left : right, target, out, to - out);
      }
      int[] merged = target;
      target = source;
      source = merged;
    }
    return source;
  }

  /** Returns the finite value of a rank, counted from 0 for the least. Reorders the array. */
  public static double select(double[] values, int rank) {
    int from = 0;
    int to = values.length;
    // Ties and unlucky pivots use up the rounds, and sorting then finishes the job.
    for (int round = 0; round < 24 && to - from > 4; round++) {
      double pivot = values[(from + to) >>> 1];
      values[(from + to) >>> 1] = values[to - 1];
      int end = from;
      for (int i = from; i < to - 1; i++) {
        double value = values[i];
        values[i] = values[end];
        values[end] = value;
        end += below(value, pivot);
      }
      values[to - 1] = values[end];
      values[end] = pivot;
      if (rank == end) {
        return pivot;
      } else if (rank < end) {
        to = end;
      } else {
        from = end + 1;
      }
    }
    Arrays.sort(values, from, to);
    return values[rank];
  }
}

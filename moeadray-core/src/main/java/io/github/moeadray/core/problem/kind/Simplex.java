package io.github.moeadray.core.problem.kind;

import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.vector.Vectors;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The valid values of shares, and the way back to them.
 *
 * <p>The way back keeps the largest shares that the cap allows, and shifts those by one amount as
 * far as their bounds let them. That is the Euclidean projection onto their simplex. Unlike
 * dividing by the sum it yields exact zeros, and a share at zero stays there if the rest suffice.
 */
final class Simplex implements Serializable {
  private static final long serialVersionUID = 1;

  final double total;
  final double[] lower;
  final double[] upper;
  final int most;

  /** The error allowed in the sum: a few units in the last place for each share. */
  final double tolerance;

  Simplex(String name, double total, double[] lower, double[] upper, int most) {
    this.total = total;
    this.lower = lower;
    this.upper = upper;
    this.most = most;
    tolerance = total * 4e-16 * (lower.length + 8);
    String of = " of '" + name + "'";
    if (Vectors.sum(lower) > total + tolerance / 2) {
      throw Checks.refusal(
          "The sum of the lower bounds" + of,
          Vectors.sum(lower),
          "lower them to fit the total " + total);
    }
    if (used(lower) > most) {
      throw Checks.refusal(
          "mostUsed" + of,
          most,
          used(lower) + " shares have a positive lower bound, so allow as many");
    }
    double reach = capacity(byRoom(0), most);
    if (reach < total - tolerance / 2) {
      throw Checks.refusal(
          "The greatest possible sum" + of,
          reach,
          "raise the upper bounds"
              + (most < lower.length ? " or mostUsed" : "")
              + " to reach the total "
              + total);
    }
  }

  /** Returns whether the limits leave just one value. */
  boolean isPoint() {
    if (Vectors.sum(lower) >= total - tolerance) {
      return true;
    }
    int[] shares = byRoom(0);
    double reach = capacity(shares, most);
    if (most < shares.length && used(lower) < most) {
      double reserve = upper[shares[most]];
      if (reserve > 0 && reach - upper[shares[most - 1]] + reserve >= total - tolerance / 2) {
        return false; // Another share can stand in for one of those with most room.
      }
    }
    long free = Arrays.stream(shares, 0, most).filter(i -> lower[i] < upper[i]).count();
    return free < 2 || reach <= total + tolerance;
  }

  /** Returns whether values within their bounds meet the total and the cap. */
  boolean contains(double[] values) {
    return Math.abs(Vectors.sum(values) - total) <= tolerance && used(values) <= most;
  }

  /**
   * Makes values within their bounds valid.
   *
   * @param first the share from which on ties are decided
   */
  void project(double[] values, int first) {
    boolean[] kept = support(values, first);
    for (int i = 0; i < values.length; i++) {
      values[i] = kept[i] ? values[i] : 0;
    }
    // Each pass meets the total or takes a share to its bound; two more mend the rounding.
    for (int pass = 0; pass < values.length + 2; pass++) {
      double gap = total - Vectors.sum(values);
      double[] bound = gap > 0 ? upper : lower;
      int movable = 0;
      for (int i = 0; i < values.length; i++) {
        movable += kept[i] && values[i] != bound[i] ? 1 : 0;
      }
      if (movable == 0 || Math.abs(gap) <= tolerance / 4) {
        return;
      }
      for (int i = 0; i < values.length; i++) {
        if (kept[i]) {
          values[i] = Math.max(lower[i], Math.min(upper[i], values[i] + gap / movable));
        }
      }
    }
  }

  /** Returns which shares to use: no more than the cap, and with room for the total. */
  private boolean[] support(double[] values, int first) {
    boolean[] kept = new boolean[values.length];
    double room = 0;
    for (int i = 0; i < values.length; i++) {
      kept[i] = values[i] > 0;
      room += kept[i] ? upper[i] : 0;
    }
    if (used(values) <= most && room >= total - tolerance / 2) {
      return kept;
    }
    if (most == values.length) {
      Arrays.fill(kept, true);
      return kept;
    }
    int[] bySize = ranked(values, first);
    int[] byRoom = byRoom(first);
    // The more places go to the shares with most room, the more the chosen ones can hold.
    int tooFew = -1;
    int enough = most;
    while (enough - tooFew > 1) {
      int tried = tooFew < 0 ? 0 : (tooFew + enough) / 2;
      if (capacity(merged(byRoom, tried, bySize), most) >= total - tolerance / 2) {
        enough = tried;
      } else {
        tooFew = tried;
      }
    }
    Arrays.fill(kept, false);
    IntStream.of(merged(byRoom, enough, bySize)).forEach(i -> kept[i] = true);
    return kept;
  }

  /** Returns as many shares as may be used: the first few of one list, then those of another. */
  private int[] merged(int[] preferred, int count, int[] others) {
    return IntStream.concat(Arrays.stream(preferred, 0, count), IntStream.of(others))
        .distinct()
        .limit(most)
        .toArray();
  }

  private int[] byRoom(int first) {
    return ranked(upper, first);
  }

  /** Returns the shares that must be used, then the others by a falling key. */
  private int[] ranked(double[] key, int first) {
    return IntStream.range(0, key.length)
        .mapToObj(k -> (first + k) % key.length)
        .sorted(Comparator.comparingDouble(i -> lower[i] > 0 ? Double.NEGATIVE_INFINITY : -key[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private double capacity(int[] shares, int count) {
    double capacity = 0;
    for (int k = 0; k < count; k++) {
      capacity += upper[shares[k]];
    }
    return capacity;
  }

  static int used(double[] values) {
    int used = 0;
    for (double value : values) {
      used += value > 0 ? 1 : 0;
    }
    return used;
  }
}

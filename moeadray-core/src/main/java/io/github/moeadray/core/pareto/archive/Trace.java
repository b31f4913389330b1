package io.github.moeadray.core.pareto.archive;

import io.github.moeadray.core.pareto.index.DimensionSweep;
import io.github.moeadray.core.pareto.selection.Columns;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The objectives that an archive held at one moment, with those that waited to be compared with
 * them. It holds no point, so the designs can be collected. Immutable, and safe to read from any
 * thread.
 */
public final class Trace {
  private final double[][] columns;
  private final int[] removedAt;
  private final int settled;
  private final int members;
  private final int waiting;

  /** Takes a {@link MemberLog}'s arrays and counts. */
  Trace(double[][] columns, int[] removedAt, int settled, int members, int waiting) {
    this.columns = columns;
    this.removedAt = removedAt;
    this.settled = settled;
    this.members = members;
    this.waiting = waiting;
  }

  /** Returns the non-dominated vectors, or an even sample of at most so many. */
  public List<double[]> vectors(int most) {
    int[] ids = waiting == 0 ? ids() : nonDominated(ids());
    Columns sample = columnsOf(evenly(ids, most));
    return IntStream.range(0, sample.size()).mapToObj(sample::vector).toList();
  }

  /** Returns an even sample of members and waiting points alike, in arrays of its own. */
  Trace sample(int most) {
    int[] ids = evenly(ids(), most);
    return new Trace(columnsOf(ids).values(), new int[ids.length], ids.length, ids.length, 0);
  }

  int members() {
    return members;
  }

  /** Returns the ids of the members, then of the waiting points. */
  int[] ids() {
    int[] ids = new int[members + waiting];
    for (int id = 0, count = 0; count < members; id++) {
      // The archive may be stamping this entry now, but only from 0 to a value above our count:
      // either reading means that it was a member.
      int stamp = removedAt[id];
      ids[count] = id;
      count += ((stamp - 1) | (settled - stamp)) >>> 31; // Whether it is 0 or above.
    }
    for (int k = 0; k < waiting; k++) {
      ids[members + k] = settled + k;
    }
    return ids;
  }

  Columns columnsOf(int[] ids) {
    return new Columns(gather(columns, ids, ids.length));
  }

  /** Returns new columns of a length that start with the values of some ids. */
  static double[][] gather(double[][] columns, int[] ids, int length) {
    double[][] gathered = new double[columns.length][];
    for (int j = 0; j < columns.length; j++) {
      double[] source = columns[j];
      double[] target = new double[length];
      for (int k = 0; k < ids.length; k++) {
        target[k] = source[ids[k]];
      }
      gathered[j] = target;
    }
    return gathered;
  }

  private int[] nonDominated(int[] ids) {
    int[] coverers = new DimensionSweep(columns, ids).coverers(ids.length);
    return IntStream.range(0, ids.length)
        .filter(place -> coverers[place] == DimensionSweep.NONE)
        .map(place -> ids[place])
        .toArray();
  }

  private static int[] evenly(int[] ids, int most) {
    int[] sample = new int[Math.min(most, ids.length)];
    for (int k = 0; k < sample.length; k++) {
      sample[k] = ids[(int) ((long) k * ids.length / sample.length)];
    }
    return sample;
  }
}

package io.github.moeadray.core.pareto.archive;

import static io.github.moeadray.core.pareto.index.DimensionSweep.NONE;

import io.github.moeadray.core.pareto.index.DimensionSweep;
import io.github.moeadray.core.pareto.index.TreeIndex;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Settles the waiting points of a log with three objectives in bulk, with the very outcome of
 * taking them one by one.
 *
 * <p>Their order matters only if the members exceed the capacity on the way. A {@link
 * DimensionSweep} names a coverer for each point that does not survive, and such a point is out
 * once both have arrived. That bounds the number of members at every moment, so all points are
 * settled at once for as long as the bound is within the capacity. The rest enter one by one until
 * the capacity is exceeded, and meet only the few members that do not survive them all.
 */
final class Sweep {
  private final MemberLog log;
  private final int capacity;
  // The members, then the waiting points. A place is an index into this.
  private final int[] ids;
  private final int members;

  private Sweep(MemberLog log, int capacity) {
    this.log = log;
    this.capacity = capacity;
    ids = log.liveIds();
    members = log.size();
  }

  /** Settles all waiting points, or those up to the one that takes the log past the capacity. */
  static void settle(MemberLog log, int capacity) {
    new Sweep(log, capacity).run();
  }

  private void run() {
    var points = new DimensionSweep(log.columns(), ids);
    int[] inTheEnd = points.coverers(ids.length);
    int safe = safeCount(inTheEnd);
    int[] bySafe = safe == ids.length ? inTheEnd : points.coverers(safe);
    log.admit(safe - members);
    for (int place = 0; place < safe; place++) {
      if (bySafe[place] != NONE) {
        log.remove(ids[place]);
      }
    }
    if (safe < ids.length) {
      fillToCapacity(safe, bySafe, inTheEnd);
    }
  }

  /** Returns how many of the first points surely never make more members than the capacity. */
  private int safeCount(int[] coverers) {
    if (ids.length <= capacity) {
      return ids.length;
    }
    int[] leaving = new int[ids.length];
    for (int place = 0; place < ids.length; place++) {
      leaving[Math.max(place, coverers[place])] += coverers[place] == NONE ? 0 : 1;
    }
    int most = 0;
    for (int place = 0; place < ids.length; place++) {
      most += 1 - leaving[place];
      if (most > capacity) {
        return place;
      }
    }
    return ids.length;
  }

  private void fillToCapacity(int safe, int[] bySafe, int[] inTheEnd) {
    int[] mortal =
        IntStream.range(0, safe)
            .filter(place -> bySafe[place] == NONE && inTheEnd[place] != NONE)
            .map(place -> ids[place])
            .toArray();
    double[][] vectors = new double[mortal.length][];
    Arrays.setAll(vectors, k -> log.objectives(mortal[k]));
    var index = new TreeIndex(vectors, mortal, log::remove);
    for (int place = safe; place < ids.length && log.size() <= capacity; place++) {
      double[] objectives = log.objectives(ids[place]);
      log.admit(1);
      if (bySafe[place] != NONE || index.covers(objectives)) {
        log.remove(ids[place]);
      } else {
        index.add(objectives, ids[place]);
      }
    }
  }
}

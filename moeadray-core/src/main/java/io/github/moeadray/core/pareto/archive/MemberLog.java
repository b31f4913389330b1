package io.github.moeadray.core.pareto.archive;

import io.github.moeadray.core.pareto.index.DominanceIndex;
import io.github.moeadray.core.problem.space.Point;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An archive's points in order of arrival: first the settled ones, which are members or have been
 * removed, then those that wait. A point's id is its place in the log. What a snapshot can see is
 * never overwritten, only stamped as removed, so it needs just the arrays and their length.
 */
final class MemberLog {
  /** Spare entries, so that a tiny archive is not copied at every insertion. */
  private static final int LEAST_ROOM = 64;

  /** Of removed points that the log still holds. It matters with thousands of variables. */
  private static final long MOST_REMOVED_BYTES = 4L << 20;

  private final int mostLive;
  private @Nullable Point[] points = new Point[LEAST_ROOM];
  private double[][] columns;
  // The number of settled entries when one was removed; 0 for the others.
  private int[] removedAt = new int[LEAST_ROOM];
  private int length;
  private int settled;
  private int size;
  // The entries that a snapshot can see, and how many of them were removed since.
  private int shared;
  private int sharedRemoved;
  private int mostSharedRemoved = Integer.MAX_VALUE;
  // Snapshots share this array, so a change replaces it.
  private double[] least;
  private @Nullable Snapshot snapshot;

  /** Starts empty. Members and waiting points will together be about so many at most. */
  MemberLog(int objectiveCount, int mostLive) {
    this.mostLive = mostLive;
    columns = new double[objectiveCount][LEAST_ROOM];
    least = new double[objectiveCount];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
  }

  /** Returns the number of members. */
  int size() {
    return size;
  }

  int waiting() {
    return length - settled;
  }

  /** Returns the id of the first waiting point. */
  int next() {
    return settled;
  }

  /** Returns the least value of an objective, among members and waiting points. */
  double least(int objective) {
    return least[objective];
  }

  /** Returns whether one point has the least value of every objective. */
  boolean holdsIdeal() {
    for (int id = 0; id < length; id++) {
      int j = 0;
      while (j < least.length && columns[j][id] == least[j]) {
        j++;
      }
      if (j == least.length) {
        return true;
      }
    }
    return false;
  }

  /** Returns each objective's values by id. */
  double[][] columns() {
    return columns;
  }

  /** Returns the objectives of a member or a waiting point. */
  double[] objectives(int id) {
    return Objects.requireNonNull(points[id]).objectives;
  }

  /** Returns the ids of the members, then of the waiting points. */
  int[] liveIds() {
    return trace().ids();
  }

  /** Returns whether {@link #compact} must come before the next {@link #append}. */
  boolean isFull() {
    return length == points.length || sharedRemoved > mostSharedRemoved;
  }

  /** Adds a point that waits. */
  void append(Point point) {
    if (length == 0) {
      mostSharedRemoved = (int) (MOST_REMOVED_BYTES / point.bytes());
    }
    for (int j = 0; j < columns.length; j++) {
      double value = point.objectives[j];
      columns[j][length] = value;
      if (value < least[j]) {
        least = least.clone();
        least[j] = value;
      }
    }
    points[length++] = point;
  }

  /** Makes members of some of the first waiting points. */
  void admit(int count) {
    snapshot = null;
    settled += count;
    size += count;
  }

  /** Removes a member that another covers, of which the later has just been admitted. */
  void remove(int id) {
    removedAt[id] = settled;
    size--;
    if (id < shared) {
      sharedRemoved++;
    } else {
      points[id] = null;
    }
  }

  /** Returns the members. No point may be waiting. */
  Snapshot snapshot() {
    if (snapshot == null) {
      shared = settled;
      snapshot = new Snapshot(points, trace(), least);
    }
    return snapshot;
  }

  /** Returns the objectives of the members and the waiting points, without copying. */
  Trace trace() {
    return new Trace(columns, removedAt, settled, size, waiting());
  }

  /** Moves to fresh arrays without the removed entries, and returns each old id's new one. */
  int[] compact() {
    return moveToFreshArrays(liveIds());
  }

  /** Is {@link #compact}, but keeps only the members of some ascending ranks by arrival. */
  int[] retain(int[] ranks) {
    int[] live = liveIds();
    int[] kept = new int[ranks.length + waiting()];
    for (int k = 0; k < ranks.length; k++) {
      kept[k] = live[ranks[k]];
    }
    System.arraycopy(live, size, kept, ranks.length, waiting());
    int[] newIds = moveToFreshArrays(kept);
    least = new double[least.length];
    Arrays.setAll(least, j -> Arrays.stream(columns[j], 0, length).min().orElseThrow());
    return newIds;
  }

  private int[] moveToFreshArrays(int[] ids) {
    int capacity = Math.max(ids.length, (int) Math.min(2L * ids.length, mostLive)) + LEAST_ROOM;
    int[] newIds = new int[length];
    Arrays.fill(newIds, DominanceIndex.GONE);
    @Nullable Point[] moved = new Point[capacity];
    // A run at a time, since the collector's barrier then works on a whole range.
    for (int start = 0, end = 0; start < ids.length; start = end) {
      do {
        newIds[ids[end]] = end;
        end++;
      } while (end < ids.length && ids[end] == ids[end - 1] + 1);
      System.arraycopy(points, ids[start], moved, start, end - start);
    }
    // Nothing changes before the last allocation, so a run that lacks memory still has a result.
    int[] stamps = new int[capacity];
    columns = Trace.gather(columns, ids, capacity);
    points = moved;
    removedAt = stamps;
    size = ids.length - waiting();
    settled = size;
    length = ids.length;
    shared = 0;
    sharedRemoved = 0;
    snapshot = null;
    return newIds;
  }
}

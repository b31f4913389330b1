package io.github.moeadray.core.pareto.archive;

import io.github.moeadray.core.pareto.index.DimensionSweep;
import io.github.moeadray.core.pareto.index.DominanceIndex;
import io.github.moeadray.core.pareto.index.SortedIndex;
import io.github.moeadray.core.pareto.index.TreeIndex;
import io.github.moeadray.core.pareto.selection.FrontSelection;
import io.github.moeadray.core.problem.space.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The non-dominated points offered so far, one per objective vector: the first one offered. One
 * thread at a time may use an archive; any may read its snapshots.
 *
 * <p>A {@link MemberLog} stores the members, and a {@link DominanceIndex} finds those that cover a
 * newcomer or that it displaces. Thinning and clearing out displaced members copy the log. Both
 * wait for a number of insertions in proportion to the size, which spreads the cost. The index is
 * renumbered then: building it anew made insertions take up to 1.7 times as long.
 *
 * <p>With three objectives, submitted points wait until somebody looks, and a {@link Sweep} then
 * settles them for a tenth of what the index takes for each. When one looks changes only the time.
 */
public final class Archive {
  /** Thinning frees one place in this many, so that its cost spreads over as many insertions. */
  private static final int THINNING_SHARE = 4;

  /** A sweep pays if it reads at most this many members for each waiting point. */
  private static final int MEMBERS_PER_SWEPT = 8;

  /** Building the index costs about this many sweeps, so a few short ones need not cause it. */
  private static final int SWEEPS_PER_INDEX = 3;

  /** Points wait only where there is room for this many, in number and in memory. */
  private static final int LEAST_WAITING = 256;

  /** Half of what the members may take by default. Most waiting points may be dominated. */
  private static final long MOST_WAITING_BYTES = 32L << 20;

  /** Nor may they take more than one part in this many of a small heap. */
  private static final int WAITING_SHARE_OF_HEAP = 16;

  private final int objectiveCount;
  private final int capacity;
  private final int thinnedSize;
  // Of members and waiting points together.
  private final int mostLive;
  private final MemberLog log;
  // Built when first needed, which after a run's last sweep is never.
  private @Nullable DominanceIndex index;
  private int shortSweeps;
  // Known from the first point.
  private long mostWaiting = -1;

  /** Makes an empty archive that thins itself past the capacity, which is at least 1. */
  public Archive(int objectiveCount, int capacity) {
    this(objectiveCount, capacity, 1);
  }

  /** Makes one whose thinning leaves at least enough members for a front of some size. */
  public Archive(int objectiveCount, int capacity, int frontSize) {
    this.objectiveCount = objectiveCount;
    this.capacity = capacity;
    int least = Math.min(capacity, Math.max(objectiveCount, frontSize));
    thinnedSize = Math.max(capacity - capacity / THINNING_SHARE, least);
    mostLive = (int) Math.min(Integer.MAX_VALUE, capacity * 3L / 2);
    log = new MemberLog(objectiveCount, mostLive);
  }

  /**
   * Adds a point unless a member covers it; the point is asked for only then.
   *
   * @return whether no member covered it, even if thinning then dropped it
   */
  public boolean offer(double[] objectives, Supplier<Point> point) {
    settle();
    if (log.isFull()) {
      renumber(log.compact());
    }
    if (index().covers(objectives)) {
      return false;
    }
    log.append(point.get());
    admitNext();
    thinIfOver();
    return true;
  }

  /** Has the effect of {@link #offer}, but may put the work off until somebody looks. */
  public void submit(double[] objectives, Supplier<Point> point) {
    if (mostWaiting < 0) {
      boolean sweeps = objectiveCount == DimensionSweep.OBJECTIVES;
      mostWaiting = sweeps ? Math.min(mostLive, mostWaitingBytes() / point.get().bytes()) : 0;
    }
    if (mostWaiting < LEAST_WAITING) {
      offer(objectives, point);
      return;
    }
    while (log.waiting() >= mostWaiting || log.size() + log.waiting() >= mostLive) {
      settleSome();
    }
    if (log.isFull()) {
      renumber(log.compact());
    }
    log.append(point.get());
  }

  /** Returns the most memory that waiting points take. */
  public static long mostWaitingBytes() {
    return Math.min(MOST_WAITING_BYTES, Runtime.getRuntime().maxMemory() / WAITING_SHARE_OF_HEAP);
  }

  /** Returns whether a member is nowhere worse than these objectives. */
  public boolean covers(double[] objectives) {
    settle();
    return index().covers(objectives);
  }

  /** Returns the number of members. */
  public int size() {
    settle();
    return log.size();
  }

  /**
   * Returns whether one point is best in every objective, and so the only member. Unlike {@link
   * #size} it settles nothing, which for a few dozen looks saves a tenth of a run.
   */
  public boolean holdsIdeal() {
    return log.holdsIdeal();
  }

  /** Returns the least value of an objective; positive infinity if there is no member. */
  public double least(int objective) {
    return log.least(objective);
  }

  /** Returns the members as they are now, without copying; the same object until they change. */
  public Snapshot snapshot() {
    settle();
    return log.snapshot();
  }

  /**
   * Returns the objectives as they are now, at no cost in time. The trace keeps the archive's
   * present arrays of objectives from being collected.
   */
  public Trace trace() {
    return log.trace();
  }

  /**
   * Returns a copy of the objectives of the members and of the points that wait, or of an even
   * sample of at most so many. It lets points go on waiting while they do not swamp the members.
   */
  public Trace sample(int most) {
    if (log.size() + log.waiting() > most && log.waiting() > log.size()) {
      settle();
    }
    return log.trace().sample(most);
  }

  /** Returns what the members would be after these offers, unthinned, and changes nothing. */
  public Snapshot preview(List<Point> offers) {
    settle();
    var added = new Archive(objectiveCount, Integer.MAX_VALUE);
    for (Point point : offers) {
      if (!index().covers(point.objectives)) {
        added.offer(point.objectives, () -> point);
      }
    }
    if (added.size() == 0) {
      return log.snapshot();
    }
    List<Point> members = new ArrayList<>(log.snapshot().points());
    members.removeIf(member -> added.index().covers(member.objectives));
    members.addAll(added.snapshot().points());
    return snapshotOf(members, objectiveCount);
  }

  /** Returns a snapshot of exactly these points, even if some dominate others. */
  public static Snapshot snapshotOf(List<Point> members, int objectiveCount) {
    var all = new MemberLog(objectiveCount, Integer.MAX_VALUE);
    for (Point member : members) {
      if (all.isFull()) {
        all.compact();
      }
      all.append(member);
    }
    all.admit(members.size());
    return all.snapshot();
  }

  private void settle() {
    while (log.waiting() > 0) {
      settleSome();
    }
  }

  /** Settles one waiting point, or by a sweep all up to the next thinning. */
  private void settleSome() {
    boolean many = log.waiting() >= Math.max(LEAST_WAITING / 4, log.size() / MEMBERS_PER_SWEPT);
    if (many || (index == null && shortSweeps < SWEEPS_PER_INDEX)) {
      shortSweeps = many ? 0 : shortSweeps + 1;
      index = null;
      Sweep.settle(log, capacity);
    } else if (index().covers(log.objectives(log.next()))) {
      log.admit(1);
      log.remove(log.next() - 1);
    } else {
      admitNext();
    }
    thinIfOver();
  }

  /** Makes a member of the first waiting point, which the index has just found uncovered. */
  private void admitNext() {
    int id = log.next();
    log.admit(1);
    index().add(log.objectives(id), id);
  }

  private DominanceIndex index() {
    if (index == null) {
      int[] ids = memberIds();
      double[][] vectors = new double[ids.length][];
      Arrays.setAll(vectors, k -> log.objectives(ids[k]));
      // With two objectives, only a lack of memory leaves members without an index.
      index =
          objectiveCount == 2 && ids.length == 0
              ? new SortedIndex(log::remove)
              : new TreeIndex(vectors, ids, log::remove);
    }
    return index;
  }

  private void thinIfOver() {
    if (log.size() > capacity) {
      renumber(log.retain(FrontSelection.even(log.trace().columnsOf(memberIds()), thinnedSize)));
    }
  }

  private int[] memberIds() {
    return Arrays.copyOf(log.liveIds(), log.size());
  }

  private void renumber(int[] newIds) {
    // If memory runs out on the way, no index is better than one with the wrong ids.
    DominanceIndex stale = index;
    index = null;
    if (stale != null) {
      stale.renumber(newIds);
      index = stale;
    }
  }
}

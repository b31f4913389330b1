package io.github.moeadray.core.pareto.archive;

import io.github.moeadray.core.pareto.selection.Aspiration;
import io.github.moeadray.core.pareto.selection.FrontSelection;
import io.github.moeadray.core.problem.space.Point;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The members of an archive at one moment. Immutable, and safe to read from any thread. */
public final class Snapshot {
  private final @Nullable Point[] log;
  private final Trace trace;
  private final double[] least;

  Snapshot(@Nullable Point[] log, Trace trace, double[] least) {
    this.log = log;
    this.trace = trace;
    this.least = least;
  }

  /** Returns the members' objectives alone. */
  public Trace trace() {
    return trace;
  }

  /** Returns the number of members. */
  public int size() {
    return trace.members();
  }

  /** Returns the members in the order they were added. Each call lists them anew. */
  public List<Point> points() {
    return pointsOf(trace.ids());
  }

  /**
   * Returns a run's front: a {@link FrontSelection} of all members, or of the region that is aimed
   * at.
   */
  public List<Point> front(int size, @Nullable Aspiration aim) {
    int[] ids = trace.ids();
    return pointsOf(
        ids,
        aim == null
            ? FrontSelection.indexes(trace.columnsOf(ids), size)
            : FrontSelection.front(FrontSelection.objectivesOf(pointsOf(ids)), size, aim));
  }

  /** Returns the members that {@link FrontSelection#rough} picks. */
  public List<Point> rough(int size) {
    int[] ids = trace.ids();
    return pointsOf(ids, FrontSelection.rough(trace.columnsOf(ids), size));
  }

  /** Returns the least value of an objective; positive infinity if there is no member. */
  public double least(int objective) {
    return least[objective];
  }

  private List<Point> pointsOf(int[] ids, int[] picks) {
    Arrays.setAll(picks, k -> ids[picks[k]]);
    return pointsOf(picks);
  }

  private List<Point> pointsOf(int[] ids) {
    Point[] members = new Point[ids.length];
    for (int k = 0; k < ids.length; k++) {
      members[k] = Objects.requireNonNull(log[ids[k]]);
    }
    return Collections.unmodifiableList(Arrays.asList(members));
  }
}

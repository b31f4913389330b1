package io.github.moeadray.core.pareto.selection;

import com.google.common.primitives.Ints;
import io.github.moeadray.core.support.sorting.MaxHeap;
import java.util.Arrays;

/**
 * Selection in four or more dimensions. There, hypervolume alone puts every pick on the rim of a
 * concave front, and distance alone misses the knees of a convex one. So a share of the places goes
 * to the greatest gains in hypervolume, and {@link MedoidSelection} covers what those leave bare.
 *
 * <p>Both work on a few cells of equal width for each pick. That bounds the time, and makes a
 * crowded part of the set count no more than a sparse one.
 */
final class ManyObjectiveSelection {
  /** With more, the sphere's middle thins out; with fewer, its hypervolume falls quickly. */
  private static final double HYPERVOLUME_SHARE = 0.3;

  /** Finer cells would hold single points, and so bring the crowding back. */
  private static final int CELLS_PER_PICK = 4;

  /** In a small subset each pick matters, and this many cells cost little. */
  private static final int LEAST_CELLS = 200;

  /** The work is quadratic, so more picks than this are made in separate parts of the set. */
  private static final int MOST_PICKS_AT_ONCE = 600;

  /** Enough to rank gains that differ by a good part, as those of the first picks do. */
  private static final int RAYS = 64;

  private ManyObjectiveSelection() {}

  static void pick(NormalizedPoints set, PartialSubset picks) {
    int count = Math.min(set.size(), Math.max(LEAST_CELLS, CELLS_PER_PICK * picks.target));
    SpacePartition cells = SpacePartition.ofEqualWidth(set, count);
    int[] central = new int[count];
    int[] cellOf = new int[set.size()];
    for (int cell = 0; cell < count; cell++) {
      central[cell] = cells.central(cell);
      cellOf[central[cell]] = cell;
    }
    int[] extremes = picks.toArray();
    int places = picks.target - extremes.length;
    long partSize = (long) count * MOST_PICKS_AT_ONCE / places;
    var parts = SpacePartition.ofLimitedSize(set, central, (int) Math.min(partSize, count));
    for (int part = 0; part < parts.count(); part++) {
      int from = parts.start(part);
      int to = parts.start(part + 1);
      int share = (int) ((long) places * to / count - (long) places * from / count);
      int[] own = new int[to - from];
      int[] lowest = new int[own.length];
      int[] sites = Arrays.copyOfRange(parts.points, from, to);
      for (int i = 0; i < own.length; i++) {
        own[i] = cellOf[sites[i]];
        lowest[i] = cells.lowest(own[i]);
      }
      int[] given = byHypervolume(set, extremes, lowest, (int) (HYPERVOLUME_SHARE * share));
      for (int point : given) {
        picks.add(point);
      }
      new MedoidSelection(set, cells, own, sites)
          .pick(given, extremes.length + share - given.length, picks);
    }
  }

  /** Returns the given points and then up to so many candidates, by lazy greedy gains. */
  private static int[] byHypervolume(
      NormalizedPoints set, int[] given, int[] candidates, int places) {
    int[] points = Ints.concat(given, candidates);
    var estimator = new RayEstimator(set.columnsOf(points), given.length + places, RAYS);
    var best = new MaxHeap(points.length);
    for (int i = 0; i < points.length; i++) {
      if (i < given.length) {
        estimator.choose(i);
      } else {
        best.push(i, estimator.boxVolume(i));
      }
    }
    int[] chosen = Arrays.copyOf(given, given.length + places);
    int count = given.length;
    int[] ratedAt = new int[points.length];
    Arrays.fill(ratedAt, -1);
    while (count < chosen.length && best.topPriority() > 0) {
      int i = best.pop();
      if (ratedAt[i] == count) {
        estimator.choose(i);
        chosen[count++] = points[i];
      } else {
        ratedAt[i] = count;
        best.push(i, estimator.gain(i));
      }
    }
    return Arrays.copyOf(chosen, count);
  }
}

package io.github.moeadray.core.pareto.selection;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.support.sorting.Sorting;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Picks well-spread members of a set: by the hypervolume that they cover together and, with four
 * objectives or more, also by distance. Every rule is deterministic and independent of the
 * objectives' units, returns as many members as were asked for or all there are, in their given
 * order, and includes a best one in each objective if these fit.
 */
public final class FrontSelection {
  private static final int NONE = -1;

  private FrontSelection() {}

  /** Returns the subset of most hypervolume for two objectives, and one close to it for three. */
  public static List<Point> of(List<Point> points, int size) {
    return pointsAt(points, indexes(objectivesOf(points), size));
  }

  /**
   * Returns the ascending indexes of a run's front: {@link #of} all vectors, or of the region that
   * is aimed at.
   */
  public static int[] front(double[][] vectors, int size, @Nullable Aspiration aim) {
    if (aim == null || size >= vectors.length) {
      return indexes(vectors, size);
    }
    int[] region = new RegionOfInterest(aim, vectors).members(size);
    double[][] members = new double[region.length][];
    Arrays.setAll(members, i -> vectors[region[i]]);
    int[] picks = indexes(members, size);
    Arrays.setAll(picks, k -> region[picks[k]]);
    return picks;
  }

  /**
   * Like {@link #of}, but several times as quick with three objectives, for a little less
   * hypervolume.
   */
  public static List<Point> rough(List<Point> points, int size) {
    return pointsAt(points, pick(objectivesOf(points), size, true, NONE));
  }

  /** Like {@link #rough(List, int)}; returns ascending indexes. */
  public static int[] rough(Columns vectors, int size) {
    return pick(vectors, size, true, NONE);
  }

  /** Like {@link #indexes(double[][], int)}. */
  public static int[] indexes(Columns vectors, int size) {
    return pick(vectors, size, false, NONE);
  }

  /**
   * Like {@link #of}, for finite minimized vectors of one length; returns ascending indexes. With
   * up to three objectives, dominated and repeated vectors are picked last.
   */
  public static int[] indexes(double[][] vectors, int size) {
    return pick(vectors, size, false, NONE);
  }

  /**
   * Like {@link #indexes}, and with three objectives or more includes one more vector if it fits.
   * There a small subset of most hypervolume can miss the middle; with two it cannot.
   */
  public static int[] withMiddle(double[][] vectors, int size, int middle) {
    return pick(vectors, size, false, middle);
  }

  /** Returns the ascending indexes of a subset that is evenly spaced, whatever its hypervolume. */
  public static int[] even(Columns vectors, int size) {
    NormalizedPoints set = RobustNormalization.normalize(vectors);
    var picks = new PartialSubset(set, size);
    GridThinning.pick(set, picks);
    return picks.completed();
  }

  /** Returns the points' own objective vectors, in a new array. */
  public static double[][] objectivesOf(List<Point> points) {
    double[][] vectors = new double[points.size()][];
    for (int i = 0; i < vectors.length; i++) {
      vectors[i] = points.get(i).objectives;
    }
    return vectors;
  }

  private static int[] pick(double[][] vectors, int size, boolean rough, int middle) {
    return vectors.length == 0 ? new int[0] : pick(Columns.of(vectors), size, rough, middle);
  }

  private static int[] pick(Columns vectors, int size, boolean rough, int middle) {
    if (size <= 0 || size >= vectors.size()) {
      return Sorting.identity(size <= 0 ? 0 : vectors.size());
    }
    NormalizedPoints set = RobustNormalization.normalize(vectors);
    var picks = new PartialSubset(set, size);
    if (middle != NONE && set.dimensions() > 2) {
      picks.fix(middle);
    }
    if (!picks.isFull()) {
      switch (set.dimensions()) {
        case 0, 1 -> {}
        case 2 -> ExactSelection2d.pick(set, picks);
        case 3 -> GreedySelection3d.pick(set, picks, rough);
        default -> ManyObjectiveSelection.pick(set, picks);
      }
    }
    return picks.completed();
  }

  private static List<Point> pointsAt(List<Point> points, int[] indexes) {
    return Arrays.stream(indexes).mapToObj(points::get).collect(Collectors.toList());
  }
}

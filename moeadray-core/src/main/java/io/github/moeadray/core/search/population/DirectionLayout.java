package io.github.moeadray.core.search.population;

import io.github.moeadray.Scalarizer;
import io.github.moeadray.core.pareto.archive.Snapshot;
import io.github.moeadray.core.pareto.selection.Aspiration;
import io.github.moeadray.core.pareto.selection.FrontSelection;
import io.github.moeadray.core.pareto.selection.RegionOfInterest;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.search.Normalization;
import io.github.moeadray.core.search.SearchContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Which directions a population gets. Some are even, to find parts of the front that the archive
 * lacks. The others pass through a subset of the archive, and so fill in a front of any shape. With
 * aspiration levels most point at the {@link RegionOfInterest}.
 *
 * @param directions each summing to 1; the last ones pass through the points, in order
 * @param normalization the one in which they do
 * @param inner how many of the first directions are there to fill the middle of the front
 */
record DirectionLayout(
    double[][] directions, List<Point> points, Normalization normalization, int inner) {
  // Tuned on the scoreboard of docs/quality.md.
  private static final double EVEN_SHARE = 0.4;
  // With many objectives they also have the middle to fill.
  private static final double MANY_EVEN_SHARE = 0.5;
  // An aimed search still needs the whole front's extent, and mates from outside the region.
  private static final double AIMED_EVEN_SHARE = 0.25;

  // The usual value, from Zhang and Li (2007).
  private static final double PBI_PENALTY = 5;

  /** Lays out about a count of directions, and no fewer than the old population has. */
  static DirectionLayout of(SearchContext context, int count, Population old) {
    Snapshot archive = context.archive().snapshot();
    Aspiration aim = context.options().aim();
    if (aim != null) {
      return aimed(context, count, archive.points(), aim, old.normalization());
    }
    int objectives = context.objectiveCount();
    double share = EvenDirections.isMany(objectives) ? MANY_EVEN_SHARE : EVEN_SHARE;
    int even = evenCount(count, objectives, share);
    List<Point> points = archive.rough(count - even);
    even = Math.max(even, old.members.length - points.size());
    return withPoints(
        EvenDirections.of(even, objectives),
        points,
        old.normalization().fit(points.toArray(Point[]::new), 0, context.archive()),
        EvenDirections.innerCount(even, objectives));
  }

  /**
   * Returns the scalarizer for a direction. With many objectives an achievement function hardly
   * minds a small share of one being 0, so its members drift to the rim of the front. PBI holds the
   * inner ones to their directions; the others keep the usual one, which converges better.
   */
  Scalarizer scalarizer(int direction, Scalarizer usual) {
    return direction < inner ? Scalarizer.pbi(PBI_PENALTY) : usual;
  }

  /** Returns whether the scale must stay between layouts, since another would turn the aim. */
  static boolean keepsItsScale(SearchContext context) {
    return context.options().aim() != null && context.archive().size() > context.objectiveCount();
  }

  /** Half of the aimed directions fill in the region, and half reach for what it lacks. */
  private static DirectionLayout aimed(
      SearchContext context, int count, List<Point> archive, Aspiration aim, Normalization old) {
    int objectives = context.objectiveCount();
    int even = evenCount(count, objectives, AIMED_EVEN_SHARE);
    var region = new RegionOfInterest(aim, FrontSelection.objectivesOf(archive));
    Point[] sound =
        archive.stream()
            .filter(point -> region.extent().holds(point.objectives))
            .toArray(Point[]::new);
    Normalization normalization = old.fit(sound, 0, context.archive());
    List<Point> members = Arrays.stream(region.members(1)).mapToObj(archive::get).toList();
    List<Point> points = FrontSelection.rough(members, Math.max(1, (count - even) / 2));
    List<double[]> open = new ArrayList<>(EvenDirections.of(even, objectives));
    for (int k = 0; open.size() + points.size() < count; k++) {
      double[] near = points.get(k % points.size()).objectives;
      open.add(through(region.drawTarget(near, context.random()), normalization));
    }
    return withPoints(open, points, normalization, 0);
  }

  private static DirectionLayout withPoints(
      List<double[]> open, List<Point> points, Normalization normalization, int inner) {
    List<double[]> all = new ArrayList<>(open);
    points.forEach(point -> all.add(through(point.objectives, normalization)));
    return new DirectionLayout(all.toArray(double[][]::new), points, normalization, inner);
  }

  private static int evenCount(int count, int objectives, double share) {
    return Math.min(count / 2, Math.max(objectives, (int) (share * count)));
  }

  private static double[] through(double[] objectives, Normalization normalization) {
    double[] direction = new double[objectives.length];
    normalization.normalize(objectives, direction);
    Arrays.setAll(direction, j -> Math.max(0, direction[j]));
    return WeightTransformation.toSimplex(direction);
  }
}

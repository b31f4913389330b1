package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pareto local search (Paquete, Chiarandini and Stützle, 2004): it proposes the neighbours of the
 * archive's members that are forecast to join the archive. That fills in what weighted sums miss.
 */
final class FrontWalk {
  private static final int DRAWS_PER_MEMBER = 8;
  private static final double MATING_SHARE = 0.5;
  // A mate is the nearest of up to so many members.
  private static final int MOST_SUITORS = 16;
  // The members are listed anew after one evaluation for every so many of them.
  private static final int MEMBERS_PER_EVALUATION = 8;

  private final Terrain terrain;
  private final Change change = new Change();
  private final double[] y;
  private List<Point> members = List.of();
  private long nextListing;
  private @Nullable Spot here;
  private int draws;

  FrontWalk(Terrain terrain) {
    this.terrain = terrain;
    y = new double[terrain.responses.count];
  }

  /** Returns the archive's members as they were a short while ago. */
  private List<Point> members() {
    long evaluations = terrain.context.evaluations().getAsLong();
    if (evaluations >= nextListing || members.isEmpty()) {
      members = terrain.context.archive().snapshot().points();
      nextListing = evaluations + 1 + members.size() / MEMBERS_PER_EVALUATION;
    }
    return members;
  }

  /** Draws one move, and writes it into the trial if it is promising. */
  @Nullable Proposal step(Trial trial) {
    if (here == null || draws++ % DRAWS_PER_MEMBER == 0) {
      here = terrain.spotOf(drawMember());
      terrain.work += here.x.length;
    }
    Neighbourhood part = terrain.drawPart();
    change.clear();
    if (terrain.random.nextDouble() < MATING_SHARE) {
      part.adopt(drawMate(here.y), here.x, change);
    } else {
      part.draw(part.drawMove(), here.x, change);
    }
    return change.size > 0
            && terrain.forecast(here, part, change, 0, y) != Terrain.Forecast.EVALUATED
            && terrain.isNews(y)
            && terrain.write(here, change, trial)
        ? new Proposal(
            null,
            here,
            part,
            0,
            change.key,
            here.hash + change.hashShift(),
            Vectors.minus(y, here.y),
            0)
        : null;
  }

  private Point drawMate(double[] outputs) {
    Point mate = drawMember();
    for (int left = terrain.random.nextInt(MOST_SUITORS); left > 0; left--) {
      Point other = drawMember();
      mate = distance(other, outputs) < distance(mate, outputs) ? other : mate;
    }
    return mate;
  }

  private double distance(Point point, double[] outputs) {
    double sum = 0;
    for (int j = 0; j < point.objectives.length; j++) {
      sum += Math.abs(point.objectives[j] - outputs[j]) / terrain.responses.typical(j);
    }
    return sum > 0 ? sum : Double.POSITIVE_INFINITY;
  }

  private Point drawMember() {
    List<Point> all = members();
    return all.get(terrain.random.nextInt(all.size()));
  }
}

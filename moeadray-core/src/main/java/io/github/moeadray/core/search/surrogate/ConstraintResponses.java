package io.github.moeadray.core.search.surrogate;

import io.github.moeadray.core.problem.space.Constraints;
import io.github.moeadray.core.problem.space.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Bounds the number of models: the constraints that are missed most get one each, the rest share
 * one.
 */
final class ConstraintResponses {
  // Each model takes as long as an objective's; designs seldom press on more limits at once.
  private static final int MOST = 16;

  // Of the spread of a constraint's values. Few of a pick's candidates would land in such a band.
  private static final double NARROW = 0.02;

  private ConstraintResponses() {}

  /** Returns whether a constraint's limits lie close together, compared with its values. */
  static boolean hasEquality(Constraints constraints, List<Point> sample) {
    return IntStream.range(0, constraints.count())
        .anyMatch(
            c -> {
              var halves =
                  sample.stream().mapToDouble(p -> constraints.value(p, c) / 2).summaryStatistics();
              double halfWidth = constraints.upper(c) / 2 - constraints.lower(c) / 2;
              return halfWidth <= NARROW * (halves.getMax() - halves.getMin());
            });
  }

  /** Returns what to model of the constraints. Some observation must have succeeded. */
  static List<Response> of(Constraints constraints, List<Observation> observations) {
    List<Response> each =
        IntStream.range(0, constraints.count())
            .mapToObj(
                c ->
                    new Response(
                        point -> constraints.value(point, c),
                        constraints.lower(c),
                        constraints.upper(c)))
            .toList();
    if (each.size() <= MOST) {
      return each;
    }
    List<Point> points =
        observations.stream().filter(Observation::succeeded).map(Observation::point).toList();
    List<Tally> ranked =
        each.stream()
            .map(response -> Tally.of(response, points))
            .sorted(Comparator.comparingLong(Tally::misses).reversed())
            .toList();
    List<Response> responses = new ArrayList<>();
    ranked.subList(0, MOST - 1).forEach(tally -> responses.add(tally.response));
    List<Tally> rest = ranked.subList(MOST - 1, ranked.size());
    responses.add(new Response(point -> worstExcess(rest, point), Double.NEGATIVE_INFINITY, 0));
    return responses;
  }

  private static double worstExcess(List<Tally> tallies, Point point) {
    double worst = -Double.MAX_VALUE;
    for (Tally tally : tallies) {
      worst = Math.max(worst, tally.response.halfExcess(point) / tally.usualExcess);
    }
    return Math.min(Double.MAX_VALUE, worst);
  }

  /** How a constraint has fared. */
  private record Tally(Response response, long misses, double usualExcess) {
    static Tally of(Response response, List<Point> points) {
      double[] sizes =
          points.stream()
              .mapToDouble(point -> Math.abs(response.halfExcess(point)))
              .filter(size -> size > 0 && Double.isFinite(size))
              .sorted()
              .toArray();
      return new Tally(
          response,
          points.stream().filter(point -> response.halfExcess(point) > 0).count(),
          sizes.length == 0 ? 1 : sizes[sizes.length / 2]);
    }
  }
}

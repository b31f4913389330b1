package io.github.moeadray.core.search.restart;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.search.Normalization;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.portfolio.Commons;
import io.github.moeadray.core.search.portfolio.Frontier;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws {@link TargetLine}s where the front has most room, and keeps the scale in which they lie.
 *
 * <p>From its objectives alone, a front that has collapsed onto a corner looks like a small whole
 * one. So the scale is bounded by that of a random sample, which no search can shrink, and some
 * targets lie as far out as the sample does.
 */
final class TargetLines {
  /** So many designs outline a front well enough, and are quick to search. */
  static final int OUTLINE = 200;

  // Picking them from a large archive is slow, so that waits until the run has grown by such a
  // part.
  private static final int OUTLINE_PARTS = 8;

  // Of the way from the ideal to a typical random design: the least that counts as the range of a
  // front.
  private static final double LEAST_RANGE = 1e-3;
  // For every second target, and for all in a corner, that least range is drawn log-uniformly from
  // this share up to all.
  private static final double LEAST_WIDE_RANGE = 0.05;

  // Places are drawn from a front that is so much wider than the known one.
  private static final double REACH = 1.2;
  private static final int PLACES_COMPARED = 6;
  // The last few count as taken, so that a true gap does not get every try.
  private static final int PLACES_REMEMBERED = 6;

  // A soft penalty lets a start slide onto the nearest piece, and a stiff one crosses high ridges.
  private static final double LEAST_STIFFNESS = 2;
  private static final double STIFFNESS_SPAN = 30;

  // Setting out from the front extends a piece, and a sample finds one that lies elsewhere.
  private static final double FROM_FRONT_SHARE = 0.5;

  private final SearchContext context;
  private final Frontier frontier;
  private final List<double[]> tried = new ArrayList<>();
  // The median objectives of a sample.
  private final double[] typical;
  private long drawn;
  private List<Point> outline = List.of();
  private long nextOutline;

  TargetLines(Commons commons) {
    context = commons.context();
    frontier = commons.frontier();
    typical = new double[context.objectiveCount()];
  }

  /** Takes a sample in place of the last. The run's first may have been a front that was given. */
  void measure(List<Point> sample) {
    for (int j = 0; j < typical.length && !sample.isEmpty(); j++) {
      int objective = j;
      typical[j] =
          sample.stream()
              .mapToDouble(point -> point.objectives[objective])
              .sorted()
              .toArray()[sample.size() / 2];
    }
  }

  /** Returns the scale of the front, but for ranges that are tiny beside a sample's. */
  Normalization scale() {
    return frontier.normalization().spanning(LEAST_RANGE, typical);
  }

  /** Returns whether the front is so small in every objective that it may be a mere corner. */
  boolean isFrontTiny() {
    Normalization bounded = scale();
    return canDraw()
        && (context.archive().holdsIdeal()
            || IntStream.range(0, context.objectiveCount())
                .allMatch(j -> frontier.normalization().slope(j) > bounded.slope(j)));
  }

  /** Returns a recent outline of the front; empty while nothing is feasible. */
  List<Point> outline() {
    long now = context.evaluations().getAsLong();
    if (now >= nextOutline || outline.size() < OUTLINE) {
      nextOutline = now + now / OUTLINE_PARTS;
      outline = context.archive().snapshot().rough(OUTLINE);
    }
    return outline;
  }

  /** Returns whether there is a front, and the user wants all of it. */
  boolean canDraw() {
    return context.objectiveCount() > 1
        && frontier.isFeasible()
        && context.options().aim() == null
        && context.options().weights() == null;
  }

  TargetLine draw() {
    RandomGenerator random = context.random();
    boolean wide = drawn++ % 2 == 1 || isFrontTiny();
    double least = wide ? StrictMath.pow(LEAST_WIDE_RANGE, random.nextDouble()) : 0;
    Normalization scale = scale().spanning(least, typical);
    List<Point> front = outline();
    List<double[]> taken = new ArrayList<>(tried);
    front.forEach(point -> taken.add(placeOf(point, scale)));
    double[] place =
        Collections.max(
            Stream.generate(this::drawPlace).limit(PLACES_COMPARED).toList(),
            Comparator.comparingDouble(
                free -> taken.stream().mapToDouble(t -> distance(t, free)).min().orElseThrow()));
    tried.add(place);
    if (tried.size() > PLACES_REMEMBERED) {
      tried.remove(0);
    }
    Point nearest =
        Collections.min(
            front, Comparator.comparingDouble(point -> distance(placeOf(point, scale), place)));
    return new TargetLine(
        scale,
        place,
        LEAST_STIFFNESS * StrictMath.pow(STIFFNESS_SPAN, random.nextDouble()),
        random.nextDouble() < FROM_FRONT_SHARE ? nearest : null);
  }

  /** Draws evenly from a simplex, by normalizing exponential numbers. */
  private double[] drawPlace() {
    double[] shares = new double[context.objectiveCount()];
    Arrays.setAll(shares, j -> -StrictMath.log(1 - context.random().nextDouble()));
    return TargetLine.placeOf(
        Vectors.times(REACH / (Vectors.sum(shares) + Double.MIN_NORMAL), shares));
  }

  private static double[] placeOf(Point point, Normalization scale) {
    return TargetLine.placeOf(scale.normalized(point.objectives));
  }

  private static double distance(double[] a, double[] b) {
    return Vectors.norm(Vectors.minus(a, b));
  }
}

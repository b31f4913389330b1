package io.github.moeadray.core.pareto.front;

import io.github.moeadray.Front;
import io.github.moeadray.Problem.Output.Goal;
import io.github.moeadray.core.pareto.index.BoundingBox;
import io.github.moeadray.core.pareto.index.Distance;
import io.github.moeadray.core.pareto.index.NonDominated;
import io.github.moeadray.core.pareto.index.StepLimit;
import io.github.moeadray.core.pareto.indicator.DistanceIndicators;
import io.github.moeadray.core.pareto.indicator.Hypervolume;
import io.github.moeadray.core.pareto.indicator.HypervolumeSampler;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.text.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Front}. It keeps its points minimized. */
public final class PointSet implements Front {
  private final Axes axes;
  private final double[][] points;

  private PointSet(Axes axes, Stream<double[]> minimized) {
    this.axes = axes;
    points = minimized.toArray(double[][]::new);
  }

  /** Returns a front of copies of finite points, given in the user's signs. */
  public static Front of(Axes axes, List<double[]> points) {
    return new PointSet(axes, points.stream().map(axes::flip));
  }

  /** Returns a front that takes over finite points, each already flipped by the axes. */
  public static Front ofMinimized(Axes axes, List<double[]> points) {
    return new PointSet(axes, points.stream());
  }

  @Override
  public int size() {
    return points.length;
  }

  @Override
  public List<String> names() {
    return axes.names();
  }

  @Override
  public List<Goal> goals() {
    return axes.goals();
  }

  @Override
  public double[][] toArray() {
    return Stream.of(points).map(axes::flip).toArray(double[][]::new);
  }

  @Override
  public Front maximizing(int... objectives) {
    if (axes.count() == 0) {
      return this;
    }
    var goals = new ArrayList<>(Collections.nCopies(axes.count(), Goal.MINIMIZE));
    for (int j : Checks.notNull("objectives", objectives)) {
      goals.set(Checks.inRange("The index of an objective", j, 0, axes.count() - 1), Goal.MAXIMIZE);
    }
    return of(new Axes(names(), List.copyOf(goals)), Arrays.asList(toArray()));
  }

  @Override
  public Front nonDominated() {
    return new PointSet(axes, IntStream.of(NonDominated.indexes(points)).mapToObj(i -> points[i]));
  }

  @Override
  public Front union(Front other) {
    PointSet that = like("other", other);
    return new PointSet(
        axes.count() > 0 ? axes : that.axes,
        Stream.concat(Stream.of(points), Stream.of(that.points)));
  }

  @Override
  public double[] best() {
    return axes.flip(range().low());
  }

  @Override
  public double[] worst() {
    return axes.flip(range().high());
  }

  @Override
  public Front normalizedBy(Front scale) {
    Axes scaled = Axes.minimized(names());
    if (points.length == 0) {
      like("The scale", scale);
      return new PointSet(scaled, Stream.empty());
    }
    BoundingBox range = filled("The scale", scale).range();
    return new PointSet(
        scaled,
        Stream.of(points).map(point -> scaled.checked("A normalized point", range.scale(point))));
  }

  @Override
  public double hypervolume(double... reference) {
    axes.checked("The reference point", reference);
    String task =
        "The exact hypervolume of " + size() + " points in " + axes.count() + " objectives";
    var steps = new StepLimit(task, "use estimateHypervolume()", StepLimit.MOST_STEPS);
    return points.length == 0 ? 0 : Hypervolume.of(points, axes.flip(reference), steps);
  }

  @Override
  public Estimate estimateHypervolume(double[] reference, long seed) {
    axes.checked("The reference point", reference);
    return points.length == 0
        ? new Estimate(0, 0)
        : HypervolumeSampler.of(points, axes.flip(reference), seed);
  }

  @Override
  public double igd(Front reference) {
    return against(
        reference, known -> DistanceIndicators.mean(Distance.SQUARED_EUCLIDEAN, known, points));
  }

  @Override
  public double igdPlus(Front reference) {
    return against(
        reference, known -> DistanceIndicators.mean(Distance.SQUARED_PLUS, known, points));
  }

  @Override
  public double gd(Front reference) {
    return against(
        reference, known -> DistanceIndicators.mean(Distance.SQUARED_EUCLIDEAN, points, known));
  }

  @Override
  public double additiveEpsilon(Front reference) {
    return against(reference, known -> DistanceIndicators.additiveEpsilon(known, points));
  }

  @Override
  public double spacing() {
    return points.length < 2 ? 0 : DistanceIndicators.spacing(points);
  }

  private double against(Front reference, ToDoubleFunction<double[][]> indicator) {
    double[][] known = filled("The reference front", reference).points;
    return points.length == 0 ? Double.POSITIVE_INFINITY : indicator.applyAsDouble(known);
  }

  private BoundingBox range() {
    if (points.length == 0) {
      throw new IllegalStateException("The front is empty; check size() first");
    }
    return BoundingBox.of(Arrays.asList(points));
  }

  private PointSet like(String item, Front other) {
    if (!(Checks.notNull(item, other) instanceof PointSet that)) {
      throw Checks.refusal(item + "'s class", other.getClass().getName(), "use Front.of()");
    }
    axes.requireLike(that.axes);
    return that;
  }

  private PointSet filled(String item, Front other) {
    PointSet that = like(item, other);
    if (that.size() == 0) {
      throw Checks.refusal(item, "empty", "give at least one point");
    }
    return that;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PointSet that
        && goals().equals(that.goals())
        && Arrays.deepEquals(points, that.points);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(points);
  }

  @Override
  public String toString() {
    if (points.length == 0) {
      return "No points";
    }
    var table = new Table(size(), -1);
    table.numbers("#", row -> (double) row);
    List<String> headings = axes.headings();
    IntStream.range(0, axes.count())
        .forEach(j -> table.numbers(headings.get(j), row -> axes.flip(points[row])[j]));
    return table.render("", "toArray() gives all");
  }
}

package io.github.moeadray.core.search.population;

import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.Normalization;
import io.github.moeadray.core.search.Scalarizations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The best point so far for each direction. Violations up to a level count as none.
 *
 * <p>A child competes where it lands, not where its parent was: the global replacement of Wang et
 * al. (2016). Long steps would else be wasted on a subproblem that they do not suit.
 */
public final class Population {
  // More would spread a good point sooner, and cost the variety that the moves live on.
  private static final int MOST_REPLACED = 3;

  // Matching points to subproblems is quadratic, so very large populations look at a sample.
  private static final int MOST_PAIRS = 250_000;
  private static final int LEAST_SAMPLE = 50;

  // Of the range. A stray point of the archive leads by far less than this.
  private static final double LOST_END = 0.5;

  // A step of a tenth of the front's range counts in full.
  private static final double PROGRESS_PER_LEAD = 10;

  final ReferenceDirections directions;
  final Point[] members;
  final ResourceAllocation allocation;
  private final double[] values;
  private final double[] normalized;
  private final int[] extremes;
  private Normalization normalization;
  private double level;
  private double progress;

  /** Starts with no members; {@link #assignDistinct} or {@link #assign} must follow. */
  Population(
      ReferenceDirections directions, Normalization normalization, int objectives, double level) {
    this.directions = directions;
    this.normalization = normalization;
    this.level = level;
    members = new Point[directions.count()];
    allocation = new ResourceAllocation(members.length);
    values = new double[members.length];
    normalized = new double[objectives];
    extremes = new int[objectives];
  }

  /** Gives each subproblem in turn the best point left, so that as many as possible differ. */
  void assignDistinct(List<Point> points, int[] order) {
    List<Point> left = new ArrayList<>();
    for (int subproblem : order) {
      if (left.isEmpty()) {
        left.addAll(points);
      }
      members[subproblem] = left.remove(bestOf(left, subproblem));
    }
    rescore();
  }

  /** Gives the last subproblems these points in order, and each other one the best candidate. */
  void assign(List<Point> last, List<Point> candidates) {
    int open = members.length - last.size();
    for (int i = 0; i < members.length; i++) {
      members[i] = i < open ? candidates.get(bestOf(candidates, i)) : last.get(i - open);
    }
    rescore();
  }

  /**
   * Lets a trial replace the members that it beats nearest its own direction; returns their
   * relative gain.
   */
  double offer(Trial trial, int origin) {
    if (trial.failed()) {
      return 0;
    }
    normalization.normalize(trial.objectives, normalized);
    double violation = counted(trial.violation());
    int[] neighbourhood = directions.neighbourhood(directions.nearest(normalized, origin));

    double gain = 0;
    for (int k = 0, replaced = 0; k < neighbourhood.length && replaced < MOST_REPLACED; k++) {
      int i = neighbourhood[k];
      double value = directions.value(i, normalized);
      double held = counted(members[i].violation);
      // Less violation wins only once, or a barely better point would wipe out a neighbourhood.
      if (violation < held && replaced == 0) {
        double relative = relativeGain(held, violation);
        gain += relative;
        progress += relative;
      } else if (violation == held
          && Scalarizations.replaces(value, trial.objectives, values[i], members[i])) {
        double relative = relativeGain(values[i], value);
        gain += relative;
        progress += Math.min(relative, PROGRESS_PER_LEAD * lead(trial, members[i]));
      } else {
        continue;
      }
      members[i] = trial.get();
      values[i] = value;
      replaced++;
    }
    return gain;
  }

  /**
   * Returns the members' gain since the last call, as far as it shows on the front. A member at an
   * end sits on the ideal point, so its relative gain is nearly 1 for a step of any size.
   */
  double takeProgress() {
    double taken = progress;
    progress = 0;
    return taken;
  }

  /** Returns the most by which a trial beats a member in an objective, in ranges of the front. */
  private double lead(Trial trial, Point member) {
    double most = 0;
    for (int j = 0; j < normalized.length; j++) {
      most = Math.max(most, (member.objectives[j] - trial.objectives[j]) * normalization.slope(j));
    }
    return most;
  }

  private static double relativeGain(double before, double after) {
    double gain = (before - after) / Math.abs(before);
    return gain > 0 ? Math.min(1, gain) : 0;
  }

  /**
   * Takes back the archive's best in an objective if no member is near it. Members that have all
   * converged on one end make the scale so fine that no point of the rest could return by itself.
   */
  void restoreEnds(Archive archive) {
    for (int j = 0; j < extremes.length; j++) {
      normalization.normalize(members[extremes[j]].objectives, normalized);
      if (normalized[j] > LOST_END && archive.size() > 1) {
        int objective = j;
        Arrays.setAll(normalized, k -> k == objective ? 0 : 1);
        members[directions.nearest(normalized, extremes[j])] =
            Collections.min(
                archive.snapshot().points(),
                Comparator.comparingDouble(point -> point.objectives[objective]));
      }
    }
  }

  /** Measures the front's extent anew. */
  void refit(Archive archive, double newLevel) {
    level = newLevel;
    normalization = normalization.fit(members, level, archive);
    rescore();
  }

  /** Keeps up with the archive's best values. */
  void follow(Archive archive) {
    Normalization moved = normalization.follow(archive);
    if (moved != normalization) {
      normalization = moved;
      rescore();
    }
  }

  Normalization normalization() {
    return normalization;
  }

  /** Returns the subproblem whose member was best in an objective when last scored. */
  int extreme(int objective) {
    return extremes[objective];
  }

  double value(int subproblem) {
    return values[subproblem];
  }

  /** Returns a violation as this population counts it. */
  double counted(double violation) {
    return violation <= level ? 0 : violation;
  }

  private int bestOf(List<Point> points, int subproblem) {
    int best = 0;
    double leastViolation = Double.POSITIVE_INFINITY;
    double leastValue = Double.POSITIVE_INFINITY;
    int stride = Math.max(1, points.size() / Math.max(LEAST_SAMPLE, MOST_PAIRS / members.length));
    for (int k = subproblem % stride; k < points.size(); k += stride) {
      Point point = points.get(k);
      double violation = counted(point.violation);
      normalization.normalize(point.objectives, normalized);
      double value = directions.value(subproblem, normalized);
      if (violation < leastViolation || (violation == leastViolation && value < leastValue)) {
        best = k;
        leastViolation = violation;
        leastValue = value;
      }
    }
    return best;
  }

  private void rescore() {
    for (int i = 0; i < members.length; i++) {
      double[] objectives = members[i].objectives;
      normalization.normalize(objectives, normalized);
      values[i] = directions.value(i, normalized);
      for (int j = 0; j < extremes.length; j++) {
        if (objectives[j] < members[extremes[j]].objectives[j]) {
          extremes[j] = i;
        }
      }
    }
  }
}

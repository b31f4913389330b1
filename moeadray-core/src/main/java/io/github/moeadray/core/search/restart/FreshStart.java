package io.github.moeadray.core.search.restart;

import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.pareto.indicator.Lag;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.Sample;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.portfolio.Probation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A run within the run: a search with a sample, an archive and a count of its own, which hears only
 * of its own candidates. The rest of the run hears of them as of any others. It ends when it has
 * settled or will not catch up with the front, and leaves the polishing to the population.
 */
final class FreshStart {
  // To go on, a window must bring it forward by a part of the front's range and of its own lag,
  // or remove a part of the violation while nothing is feasible.
  private static final double LEAST_PROGRESS = 0.003;
  private static final double LEAST_CATCHING_UP = 0.1;
  private static final double LEAST_VIOLATION_REMOVED = 0.1;

  private final SearchContext run;
  private final TargetLines lines;
  private final @Nullable TargetLine target;
  private final Archive archive;
  private final LeadSearch search;
  private final int sampleSize;
  private final List<Point> sample = new ArrayList<>();
  // It may take as long as the run had when it began, so that a slow one cannot block the rest.
  private final long mostEvaluations;
  private int sampled;
  private long told;
  private long windowEnd;
  private double violation = Double.POSITIVE_INFINITY;
  private double violationBefore = Double.POSITIVE_INFINITY;
  private List<Point> membersBefore = List.of();

  /** Begins a start that is held to a target, or with null a free one. */
  FreshStart(
      SearchContext run,
      Function<SearchContext, LeadSearch> searches,
      TargetLines lines,
      @Nullable TargetLine target) {
    this.run = run;
    this.lines = lines;
    this.target = target;
    archive = new Archive(run.objectiveCount(), TargetLines.OUTLINE);
    search = searches.apply(run.within(archive, () -> told));
    sampleSize = search.sampleSize();
    mostEvaluations = run.evaluations().getAsLong();
    windowEnd = sampleSize + Probation.length(run, told);
  }

  /** Writes a candidate, unless it has to wait for outcomes; returns whether it did. */
  boolean ask(Trial trial) {
    if (sampled == sampleSize) {
      return told >= sampleSize && search.ask(List.of(trial)) > 0;
    }
    sampled++;
    Point origin = target == null ? null : target.origin();
    if (origin == null) {
      search.sample(trial);
    } else {
      Space space = run.space();
      trial.copy(origin);
      space.step(trial, space.drawVariable(trial.choices, run.random()), run.random());
      space.repair(trial, run.random());
    }
    return true;
  }

  /** Takes outcomes of its own candidates, and returns whether it goes on. */
  boolean tell(List<Trial> outcomes) {
    List<Trial> seen = outcomes.stream().map(this::record).toList();
    boolean sampling = told < sampleSize;
    told += seen.size();
    if (!sampling) {
      search.tell(seen);
      return told < windowEnd || closeWindow();
    }
    seen.stream().filter(trial -> !trial.failed()).forEach(trial -> sample.add(trial.get()));
    if (told == sampleSize && !sample.isEmpty()) {
      search.start(new Sample(List.copyOf(sample), List.of()));
    }
    return told < sampleSize || !sample.isEmpty();
  }

  /** Books an outcome, and returns it as the search is to see it. */
  private Trial record(Trial outcome) {
    violation = Math.min(violation, outcome.violation());
    Trial seen =
        target == null || outcome.failed()
            ? outcome
            : outcome.withObjectives(target.penalized(outcome.objectives));
    if (seen.violation() == 0) {
      archive.offer(seen.objectives, seen);
    }
    return seen;
  }

  /** Returns whether the last window earns it another. */
  private boolean closeWindow() {
    List<Point> members = search.population().stream().filter(Point::feasible).toList();
    boolean promising =
        (membersBefore.isEmpty() || members.isEmpty())
            ? violation < (1 - LEAST_VIOLATION_REMOVED) * violationBefore
            : isCatchingUp(members);
    windowEnd = told + Probation.length(run, told);
    violationBefore = violation;
    membersBefore = members;
    return promising && told < mostEvaluations;
  }

  private boolean isCatchingUp(List<Point> members) {
    // What a held search has seen is normalized already.
    UnaryOperator<double[]> own =
        target == null ? lines.scale()::normalized : UnaryOperator.identity();
    UnaryOperator<double[]> known = target == null ? own : target::penalized;
    List<double[]> now = objectives(members, own);
    double progress = Lag.mean(objectives(membersBefore, own), now);
    // Outlining the front takes as long as a thousand evaluations, so it comes second.
    if (progress <= LEAST_PROGRESS) {
      return false;
    }
    double lag = Lag.mean(now, objectives(lines.outline(), known));
    return progress > LEAST_CATCHING_UP * lag;
  }

  private static List<double[]> objectives(List<Point> points, UnaryOperator<double[]> view) {
    return points.stream().map(point -> view.apply(point.objectives)).toList();
  }

  boolean isFree() {
    return target == null;
  }

  List<Point> sample() {
    return sample;
  }

  List<Point> front() {
    return archive.snapshot().points();
  }
}

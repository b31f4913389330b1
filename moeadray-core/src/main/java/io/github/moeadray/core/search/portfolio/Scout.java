package io.github.moeadray.core.search.portfolio;

import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Scoring;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.BySlot;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.Sample;
import io.github.moeadray.core.search.SearchContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A whole search of the problem without its constraints. Curved limits can wall off parts of the
 * front, or all of it, and a search that keeps to them never gets there. The scout goes through the
 * walls, and the relaxed population then comes back to the limits from the designs that it found.
 *
 * <p>Its designs are mostly infeasible and earn it no gain. So it is granted one for as long as its
 * own front advances.
 */
public final class Scout implements PortfolioMember {
  // In evaluations. A shorter run has none to spare for infeasible designs.
  private static final long DELAY = 150;
  private static final long DELAY_PER_VARIABLE = 50;

  // The standing gain is so large that it takes what the floors of the others leave. That is little
  // where the solver has many limits to follow, and there the scout is of little use.
  private static final double FLOOR = 0.15;
  private static final double STANDING_GAIN = 5;

  // A window with this gain earns both in full. One with none keeps a part, for rare jumps.
  private static final double FULL_GAIN = 0.01;
  private static final double KEPT = 0.15;

  private static final int ARCHIVE_CAPACITY = 200;

  private final Commons commons;
  private final SearchContext context;
  private final Archive archive;
  private final LeadSearch search;
  private final Frontier frontier;
  private final BySlot<Trial> own = new BySlot<>();
  private boolean begun;
  private long heard;
  private long told;
  private long windowStart;
  private double windowGain;
  private double activity = 1;

  private Scout(Commons commons, Function<SearchContext, LeadSearch> searches) {
    this.commons = commons;
    context = commons.context();
    archive = new Archive(context.objectiveCount(), ARCHIVE_CAPACITY);
    search = searches.apply(context.within(archive, () -> told).unconstrained());
    frontier = new Frontier(archive, context.objectiveCount(), search::population);
  }

  /**
   * Returns a scout if the problem has reals and one-sided limits. The front without an equality
   * says nothing of the front with it.
   */
  public static List<PortfolioMember> of(
      Commons commons, Function<SearchContext, LeadSearch> searches) {
    SearchContext context = commons.context();
    boolean suits =
        context.constrained()
            && !context.constraints().anyTwoSided()
            && context.space().continuousReals().length > 0;
    return suits ? List.of(new Scout(commons, searches)) : List.of();
  }

  @Override
  public double floor() {
    long delay = DELAY + DELAY_PER_VARIABLE * context.space().variableCount();
    boolean due = context.evaluations().getAsLong() >= delay && commons.frontier().isFeasible();
    return due && commons.isCurved() ? activity * FLOOR : 0;
  }

  @Override
  public double standingGain() {
    return activity * STANDING_GAIN;
  }

  @Override
  public void start(Sample sample) {}

  @Override
  public int ask(List<Trial> free) {
    if (!begun && !begin()) {
      return 0;
    }
    int written = search.ask(free.subList(0, 1));
    if (written > 0) {
      own.put(free.get(0).slot, free.get(0));
    }
    return written;
  }

  /** Sets out from the population, so that it pays for no sample of its own. */
  private boolean begin() {
    List<Point> known =
        commons.population().get().stream()
            .distinct()
            .filter(point -> Scoring.isScored(point.objectives))
            .map(point -> point.withViolation(0))
            .toList();
    begun = !known.isEmpty();
    if (begun) {
      known.forEach(point -> archive.offer(point.objectives, () -> point));
      search.start(new Sample(known, List.of()));
      frontier.start(known);
    }
    return begun;
  }

  @Override
  public void tell(List<Trial> outcomes) {
    if (!begun) {
      return;
    }
    List<Trial> seen = new ArrayList<>(outcomes.size());
    for (Trial outcome : outcomes) {
      boolean isOwn = own.remove(outcome.slot) != null;
      told += isOwn ? 1 : 0;
      if (isOwn || !outcome.isMeasurement) {
        seen.add(record(outcome));
      }
    }
    if (!seen.isEmpty()) {
      heard += seen.size();
      frontier.rescale(heard);
      double worth = relativeSize();
      seen.forEach(trial -> windowGain += worth * frontier.take(trial));
      search.tell(seen);
      judge();
    }
  }

  /** Books an outcome, and returns it as the search is to see it. */
  private Trial record(Trial outcome) {
    if (outcome.failed() || !Scoring.isScored(outcome.objectives)) {
      return outcome;
    }
    Trial seen = outcome.asFeasible();
    archive.offer(seen.objectives, seen);
    return seen;
  }

  /** Without limits a front may shrink to a point, and gains in its own ranges would never end. */
  private double relativeSize() {
    double size = 0;
    for (int j = 0; j < context.objectiveCount(); j++) {
      size =
          Math.max(
              size,
              commons.frontier().normalization().slope(j) / frontier.normalization().slope(j));
    }
    return Math.min(1, size);
  }

  private void judge() {
    if (told - windowStart >= Probation.length(context, windowStart)) {
      activity = Math.max(Math.min(1, windowGain / FULL_GAIN), KEPT * activity);
      windowStart = told;

      windowGain = 0;
    }
  }
}

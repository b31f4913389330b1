package io.github.moeadray.core.search.noise;

import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.problem.space.Dominance;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.Sample;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.portfolio.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One search on the means over some shared seeds. A candidate gets the seeds in growing portions,
 * from a random one on, and drops out as soon as a member of the front beats it on those that it
 * has had.
 */
final class Heat {
  // In standard errors of a mean over all seeds.
  private static final double LIMIT_MARGIN = 2;

  private final Commission commission;
  private final SearchContext context;
  private final Ledger ledger;
  private final int[] seeds;
  private final long end;
  private final double[] margins;
  private final Archive archive;
  private final LeadSearch search;
  private final IdentityHashMap<Point, Replicates> members = new IdentityHashMap<>();
  // Weak, since the ledger forgets old designs.
  private final Set<Estimate> entered = Collections.newSetFromMap(new WeakHashMap<>());
  private final Deque<Trial> spare = new ArrayDeque<>();
  private int running;
  private long told;
  private boolean exhausted;

  /**
   * Starts from at least one design that has had every seed.
   *
   * @param end the {@linkplain Pace#spent evaluations} after which no candidate enters
   */
  Heat(Commission commission, int[] seeds, long end, List<Replicates> starts) {
    this.commission = commission;
    this.seeds = seeds;
    this.end = end;
    context = commission.context();
    ledger = commission.ledger();
    margins = ledger.noiseTimes(LIMIT_MARGIN / Math.sqrt(seeds.length));
    archive = new Archive(context.objectiveCount(), 2 * context.options().populationSize());
    search = commission.onMeans().apply(commission.lend(archive, () -> told));
    List<Point> sample = new ArrayList<>();
    for (Replicates start : starts) {
      var trial = new Trial(context.space(), context.objectiveCount());
      finish(start, trial);
      sample.add(trial.get());
    }
    search.start(new Sample(sample, List.of()));
  }

  /** Returns whether no more candidates will enter, and none is under way. */
  boolean isOver() {
    return isClosed() && running == 0;
  }

  /** Returns its front; none if nothing was feasible, or if it ran out of designs. */
  List<Point> front() {
    return exhausted ? List.of() : archive.snapshot().points();
  }

  private boolean isClosed() {
    Pace pace = commission.pace();
    return exhausted || pace.left() <= (long) running * seeds.length / 2 || pace.spent() >= end;
  }

  /** Returns the first step of a new candidate; the end if there is none for now. */
  Step enter() {
    if (spare.isEmpty()) {
      spare.push(new Trial(context.space(), context.objectiveCount(), running));
    }
    Trial candidate = spare.element();
    candidate.clear();
    if (isClosed() || search.ask(List.of(candidate)) == 0) {
      return Step.END;
    }
    spare.pop();
    running++;
    exhausted = !commission.avoid(design -> entered.contains(ledger.find(design)), candidate);
    return portion(
        candidate,
        new Replicates(seeds.length, ledger.outputs),
        context.random().nextInt(seeds.length),
        0);
  }

  private Step portion(Trial candidate, Replicates own, int first, int done) {
    int count = Math.min(seeds.length - done, Math.max(1, done));
    return new Step(
        count,
        (trial, i) -> {
          if (done == 0) {
            trial.copy(candidate);
          } else {
            trial.repeat(own.design());
          }
          trial.seed = seeds[(first + done + i) % seeds.length];
        },
        (trial, i) -> own.add((first + done + i) % seeds.length, trial),
        () -> {
          if (own.isReliable()) {
            double[] losing = losingOutputs(own);
            if (losing != null) {
              score(own, losing, candidate);
            } else if (done + count < seeds.length) {
              return portion(candidate, own, first, done + count);
            } else {
              finish(own, candidate);
            }
          }
          told++;
          running--;
          search.tell(List.of(candidate));
          spare.push(candidate);
          return Step.END;
        });
  }

  /** Returns the likely outputs of a candidate that misses a limit or is beaten; else null. */
  private double @Nullable [] losingOutputs(Replicates own) {
    double[] hopes = ledger.noiseTimes(-1 / Math.sqrt(own.successes()));
    if (!ledger.scoring.scoreWorse(own.means(), hopes, own.design()).feasible()) {
      return own.means();
    }
    for (Point member : archive.snapshot().points()) {
      double[] likely = Objects.requireNonNull(members.get(member)).projected(own);
      if (Dominance.dominates(member.objectives, ledger.scoring.score(likely, member).objectives)) {
        return Arrays.stream(likely).anyMatch(Double::isInfinite) ? own.means() : likely;
      }
    }
    return null;
  }

  private void finish(Replicates own, Trial trial) {
    score(own, own.means(), trial);
    if (trial.violation() == 0 && archive.offer(trial.objectives, trial)) {
      members.put(trial.get(), own);
    }
  }

  private void score(Replicates own, double[] outputs, Trial trial) {
    trial.repeat(own.design());
    // The margin of a limited objective shifts all its values alike, and so changes no rank.
    ledger.scoring.score(context.constraints().tightened(outputs, margins), trial);
    Optional.ofNullable(ledger.find(trial)).ifPresent(entered::add);
  }
}

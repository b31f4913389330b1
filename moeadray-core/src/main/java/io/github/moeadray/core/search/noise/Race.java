package io.github.moeadray.core.search.noise;

import com.google.common.collect.Lists;
import com.google.common.math.Stats;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.portfolio.Routines;
import io.github.moeadray.core.search.portfolio.Step;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Searches on the means over a few seeds that all designs share. Where a seed brings like designs
 * like luck, those means rank them far better than fresh seeds would.
 *
 * <p>The race first tests whether that is so, and gives up if not. Since a search learns the luck
 * of its seeds in the end, each {@link Heat} has new ones. It has twice as many as the last, and
 * twice the evaluations.
 */
final class Race implements Stage {
  private static final int HEATS = 3;
  // Of the last heat's evaluations. More of those buy more candidates and truer means alike.
  private static final double SEEDS_PER_ROOT = 0.25;
  private static final int LEAST_SEEDS = 2;
  // The test takes so many seeds on each of so many designs.
  private static final int TEST_SEEDS = 4;
  private static final int TEST_DESIGNS = 10;
  // Of the variance that a difference between designs has on fresh seeds.
  private static final double MOST_UNSHARED = 0.25;
  // A heat's starting designs take at most one in so many of its evaluations.
  private static final int STARTS_ONE_IN = 5;
  private static final int SIDE_BY_SIDE = 8;

  private final Commission commission;
  private final Ledger ledger;
  private final Pace pace;
  private final Routines routines;
  // What comes before a heat, until a routine takes it up.
  private @Nullable Step opening;
  private @Nullable Heat heat;
  private @Nullable List<Point> finalists;
  private int heatsLeft = HEATS;

  Race(Commission commission, List<Point> elite) {
    this.commission = commission;
    ledger = commission.ledger();
    pace = commission.pace();
    boolean fills = commission.context().options().fillsBatches();
    routines = new Routines(this::begin, () -> fills ? Integer.MAX_VALUE : SIDE_BY_SIDE);
    // An early elite may be a single design. The latest ones are its kin.
    List<Point> tested =
        Stream.concat(commission.best(TEST_DESIGNS).stream(), Lists.reverse(ledger.all()).stream())
            .distinct()
            .limit(TEST_DESIGNS)
            .map(estimate -> estimate.design)
            .sorted(Comparator.comparingDouble(point -> point.objectives[0]))
            .toList();
    opening =
        replicate(
            tested,
            drawSeeds(TEST_SEEDS),
            results -> sharingHelps(results) ? open(elite) : giveUp());
  }

  @Override
  public int ask(List<Trial> free) {
    closeHeatIfOver();
    return routines.ask(free);
  }

  @Override
  public void tell(List<Trial> outcomes) {
    routines.tell(outcomes);
    closeHeatIfOver();
  }

  @Override
  public @Nullable List<Point> finalists() {
    return finalists;
  }

  private Step begin() {
    Step first = opening;
    opening = null;
    return first != null ? first : heat != null ? heat.enter() : Step.END;
  }

  private Step giveUp() {
    finalists = List.of();
    return Step.END;
  }

  private int[] drawSeeds(int count) {
    return IntStream.range(0, count)
        .map(i -> NoisySearch.drawSeed(commission.context().random()))
        .toArray();
  }

  private Step replicate(List<Point> designs, int[] seeds, Function<List<Replicates>, Step> next) {
    List<Replicates> results =
        designs.stream().map(design -> new Replicates(seeds.length, ledger.outputs)).toList();
    return new Step(
        designs.size() * seeds.length,
        (trial, i) -> {
          trial.repeat(designs.get(i / seeds.length));
          trial.seed = seeds[i % seeds.length];
        },
        (trial, i) -> results.get(i / seeds.length).add(i % seeds.length, trial),
        () -> next.apply(results.stream().filter(Replicates::isReliable).toList()));
  }

  /** Returns whether neighbours differ alike on every seed, in the objectives that have noise. */
  private boolean sharingHelps(List<Replicates> neighbours) {
    double unshared = 0;
    int compared = 0;
    for (int j = 0; j < ledger.scoring.objectiveCount(); j++) {
      int output = ledger.scoring.outputOf(j);
      double noise = ledger.noise(output);
      for (int i = 1; i < neighbours.size() && noise > 0; i++) {
        Stats apart =
            Stats.of(
                neighbours.get(i).differences(neighbours.get(i - 1)).stream()
                    .mapToDouble(d -> d[output] / noise)
                    .filter(Double::isFinite));
        if (apart.count() > 1) {
          unshared += apart.sampleVariance() / 2;
          compared++;
        }
      }
    }
    return unshared < MOST_UNSHARED * compared;
  }

  private Step open(List<Point> front) {
    long length = Math.max(0, pace.left()) / ((1 << heatsLeft) - 1);
    int doubling = 1 << --heatsLeft;
    int[] seeds =
        drawSeeds(
            (int) Math.max(LEAST_SEEDS, SEEDS_PER_ROOT * Math.sqrt((double) length / doubling)));
    long end = pace.spent() + length;
    long starts =
        Math.min(
            commission.context().options().populationSize(), length / STARTS_ONE_IN / seeds.length);
    return replicate(
        commission.best(front, (int) Math.max(1, starts)),
        seeds,
        results -> {
          if (results.isEmpty()) {
            return giveUp();
          }
          heat = new Heat(commission, seeds, end, results);
          return Step.END;
        });
  }

  private void closeHeatIfOver() {
    if (heat != null && heat.isOver()) {
      List<Point> front = heat.front();
      heat = null;
      if (front.isEmpty() || heatsLeft == 0 || pace.left() <= 0) {
        finalists = commission.best(front, pace.finalists());
      } else {
        opening = open(front);
      }
    }
  }
}

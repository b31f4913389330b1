package io.github.moeadray.core.search.surrogate;

import com.google.common.primitives.ImmutableDoubleArray;
import io.github.moeadray.core.pareto.selection.Aspiration;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.Features;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.support.check.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Picks a candidate by a short evolution on the acquisition function that starts from the best
 * designs known. Unlike a gradient method it takes every kind of variable, and the models answer a
 * whole brood at once much faster than one candidate after the other.
 */
final class AcquisitionSearch {
  // Long enough for the models' vectorized loops to pay.
  private static final int BROOD = 96;
  private static final int ELITE = 8;
  private static final double SAMPLED_SHARE = 0.1;

  // Per root of the number of variables. Twice as many gained little on 5 to 8 variables.
  private static final double GENERATIONS_PER_ROOT = 2.5;

  // These bound the time of a pick, with many variables and with many models.
  private static final int MOST_GENERATIONS = 14;
  private static final int MOST_GENERATIONS_TIMES_MODELS = 64;

  private final RandomGenerator random;
  private final Features features;
  private final Acquisition acquisition;
  private final Variations variations;
  private final Predicate<Trial> passes;
  private final Cancellation cancellation;
  private final int generations;
  private final List<Trial> parents = new ArrayList<>();
  private final Set<ImmutableDoubleArray> taken = new HashSet<>();

  private final List<Candidate> elite = new ArrayList<>();

  private record Candidate(Trial trial, double worth) {}

  AcquisitionSearch(
      SearchContext context,
      Features features,
      Acquisition acquisition,
      List<Point> best,
      RandomGenerator random,
      Predicate<Trial> passes) {
    this.features = features;
    this.acquisition = acquisition;
    this.random = random;
    this.passes = passes;
    cancellation = context.cancellation();
    Space space = context.space();
    variations = new Variations(space, best, random);
    generations =
        Math.min(
            (int) (GENERATIONS_PER_ROOT * Math.sqrt(space.variableCount())),
            Math.min(MOST_GENERATIONS, MOST_GENERATIONS_TIMES_MODELS / acquisition.modelCount()));
    for (Point point : best) {
      var parent = new Trial(space, 0);
      parent.copy(point);
      parents.add(parent);
    }
  }

  /** Rules out a design that has been evaluated. */
  void exclude(double[] design) {
    taken.add(ImmutableDoubleArray.copyOf(design));
  }

  /** Overwrites a trial with the new design of most worth, unless it finds none that is new. */
  void pick(Trial trial, Stance stance, @Nullable Aspiration aim) {
    evolve(acquisition.under(stance, aim, random));
    if (!elite.isEmpty()) {
      trial.copy(elite.get(0).trial);
    }
  }

  private void evolve(Function<double[][], double[]> worth) {
    List<Trial> brood = new ArrayList<>();
    while (brood.size() < 2 * BROOD) {
      brood.add(
          random.nextDouble() < SAMPLED_SHARE
              ? variations.sample()
              : variations.child(parents.get(random.nextInt(parents.size())), parents));
    }
    select(brood, worth);
    for (int g = 0; g < generations && !elite.isEmpty(); g++) {
      List<Trial> mates = eliteTrials();
      brood.clear();
      while (brood.size() < BROOD) {
        int rank = Math.min(random.nextInt(mates.size()), random.nextInt(mates.size()));
        brood.add(variations.child(mates.get(rank), mates));
      }
      select(brood, worth);
    }
  }

  private List<Trial> eliteTrials() {
    return elite.stream().map(Candidate::trial).toList();
  }

  private void select(List<Trial> brood, Function<double[][], double[]> worth) {
    cancellation.check();
    List<Trial> fresh = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    for (Trial trial : brood) {
      double[] row = features.of(trial.position, trial.choices);
      var key = ImmutableDoubleArray.copyOf(row);
      if (taken.add(key) && passes.test(trial)) {
        fresh.add(trial);
        rows.add(row);
      }
    }
    double[] worths = worth.apply(rows.toArray(double[][]::new));
    double bar = elite.size() < ELITE ? -1 : elite.get(ELITE - 1).worth;
    for (int c = 0; c < worths.length; c++) {
      if (worths[c] > bar) {
        elite.add(new Candidate(fresh.get(c), worths[c]));
      }
    }
    elite.sort(Comparator.comparingDouble(Candidate::worth).reversed());
    elite.subList(Math.min(ELITE, elite.size()), elite.size()).clear();
  }
}

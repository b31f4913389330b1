package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.LatinHypercube;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.AsynchronousSearch;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.learning.LinearLearning;
import io.github.moeadray.core.support.check.Labels;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The default algorithm: MOEA/D (Zhang and Li, 2007) with {@link Normalization}, {@link
 * WeightAdaptation}, {@link OperatorSelection} and {@link ResourceAllocation}. A problem with
 * constraints gets {@link LinearLearning} and a {@link RelaxedPopulation} too. docs/adaptive.md
 * gives an overview.
 */
public final class AdaptiveSearch implements AsynchronousSearch {
  // Early on, what one batch teaches is worth more than busy workers. In all, this ramp costs a
  // parallel run a dozen more rounds than full batches would.
  private static final int LEAST_BATCH = 8;
  private static final int EVALUATIONS_PER_BATCH_MEMBER = 8;
  // Below the usual 0.9, since the small first population has little variety in a neighbourhood.
  private static final double LOCAL_MATING = 0.6;

  private final SearchContext context;
  private final RandomGenerator random;
  private final GrowthSchedule schedule;
  private final LayoutSchedule layouts;
  private final LatinHypercube hypercube;
  private final WeightAdaptation weights;
  private final LinearLearning learning;
  private final Reproduction reproduction;
  private final AdaptiveParts parts;
  private @Nullable Population main;
  private @Nullable RelaxedPopulation relaxed;
  // Per place in the batch; null for a probe.
  private @Nullable MatingPool[] pools = new MatingPool[0];

  private long told;
  private long nextRefit;

  /** Makes the search of one run. */
  public AdaptiveSearch(SearchContext context, AdaptiveParts parts) {
    this.parts = parts;
    this.context = context;
    random = context.random();
    schedule =
        new GrowthSchedule(context.space().variableCount(), context.options().populationSize());
    layouts = new LayoutSchedule(context);
    weights = new WeightAdaptation(context, parts);
    hypercube = new LatinHypercube(context.space(), weights.startSize);
    learning = new LinearLearning(context.space(), context.constraints(), random);
    reproduction = new Reproduction(context, parts, learning);
  }

  @Override
  public int initialSize() {
    return weights.startSize;
  }

  @Override
  public boolean sample(Trial trial) {
    hypercube.sample(trial, random);
    return true;
  }

  @Override
  public void start(List<Point> known) {
    main = weights.start(known, weights.startSize, 0);
    learning.start(known);
    reproduction.adopt(known);
    if (context.constrained()) {
      relaxed =
          parts
              .relaxation()
              .apply(
                  () ->
                      new RelaxedPopulation(
                          points ->
                              weights.start(
                                  points, main().members.length, Double.POSITIVE_INFINITY),
                          known,
                          context.space().variableCount()))
              .orElse(null);
    }
  }

  @Override
  public int ask(Trial[] trials, int most) {
    int limit =
        context.options().fillsBatches()
            ? most
            : (int) Math.min(most, Math.max(LEAST_BATCH, told / EVALUATIONS_PER_BATCH_MEMBER));
    for (int slot = 0; slot < limit; slot++) {
      askOne(trials[slot], slot);
    }
    return limit;
  }

  @Override
  public void askOne(Trial trial, int slot) {
    if (slot >= pools.length) {
      pools = Arrays.copyOf(pools, 2 * slot + 1);
    }
    if (learning.probe(trial, main().members[0].feasible())) {
      pools[slot] = null;
      return;
    }
    Population parents =
        relaxed == null || learning.isAllLinear() ? main() : relaxed.drawParents(main(), random);
    pools[slot] =
        new MatingPool(parents, drawSubproblem(parents), random.nextDouble() < LOCAL_MATING);
    reproduction.make(pools[slot], trial, slot);
  }

  @Override
  public boolean repairsItsCandidates() {
    return true;
  }

  @Override
  public boolean ignoresBudget() {
    return true;
  }

  private int drawSubproblem(Population parents) {
    if (random.nextDouble() < parts.extremeShare()) {
      return parents.extreme(random.nextInt(context.objectiveCount()));
    }
    return parents.allocation.draw(parts.tournament(), random);
  }

  @Override
  public void tell(Trial[] trials, int count) {
    rescale();
    for (int slot = 0; slot < count; slot++) {
      learnFrom(trials[slot], slot);
    }
    adapt(count);
  }

  @Override
  public void tellOne(Trial trial, int slot) {
    rescale();
    learnFrom(trial, slot);
    adapt(1);
  }

  @Override
  public void adopt(Trial trial) {
    if (trial.failed()) {
      return;
    }
    rescale();
    main().offer(trial, 0);
    reproduction.adopt(List.of(trial.get()));
    told++;
  }

  private void learnFrom(Trial trial, int slot) {
    MatingPool pool = pools[slot];
    learning.observe(trial);
    if (pool != null && reproduction.isMeasurement(slot)) {
      reproduction.credit(trial, slot, 0);
      return;
    }
    if (pool == null) {
      main().offer(trial, 0);
      return;
    }

    // The population may have been laid out anew since the trial was asked.
    double gain = main().offer(trial, Math.min(pool.subproblem(), main().members.length - 1));
    schedule.add(main().takeProgress());
    if (relaxed != null) {
      gain += relaxed.offer(trial, pool, gain);
    }
    // The root keeps a few large gains from outweighing many steady ones.
    double credit = Math.sqrt(gain);
    pool.population().allocation.credit(pool.subproblem(), credit);
    reproduction.credit(trial, slot, credit);
  }

  private void adapt(int count) {
    reproduction.update();
    told += count;
    Population stalled = main();
    if (schedule.isDue(stalled.members.length)) {
      main =
          parts
              .adaptation()
              .apply(
                  stalled, () -> weights.adapt(stalled, schedule.nextSize(stalled.members.length)));
    } else if (layouts.isDue(told, main().members.length)) {
      main = weights.adapt(main(), main().members.length);
    }
  }

  private void rescale() {
    if (told < nextRefit) {
      main().follow(context.archive());
      return;
    }
    nextRefit = told + main().members.length;
    if (DirectionLayout.keepsItsScale(context)) {
      main().follow(context.archive());
    } else {
      if (context.options().weights() == null) {
        main().restoreEnds(context.archive());
      }
      main().refit(context.archive(), 0);
    }
    if (relaxed != null) {
      relaxed.refit(context.archive(), main());
    }
  }

  private Population main() {
    return Objects.requireNonNull(main, "The search has not started");
  }

  @Override
  public List<Point> population() {
    return List.of(main().members);
  }

  @Override
  public long generations() {
    return told / context.options().populationSize();
  }

  @Override
  public Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("scalarizer", Labels.of(weights.scalarizer));
    settings.put(
        "variation",
        Labels.of(Objects.requireNonNullElse(context.options().variation(), "adaptive moves")));
    settings.put(
        "localSearch",
        Labels.of(Objects.requireNonNullElse(context.options().localSearch(), "reflected rays")));
    settings.put("weights", context.options().weights() == null ? "adaptive" : "given");
    settings.put(
        "neighbourhoodSize",
        Labels.of(Objects.requireNonNullElse(context.options().neighbourhoodSize(), "adaptive")));
    return settings;
  }
}

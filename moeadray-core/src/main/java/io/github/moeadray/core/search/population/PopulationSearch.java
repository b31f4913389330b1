package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.LatinHypercube;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.BySlot;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.Normalization;
import io.github.moeadray.core.search.Sample;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.learning.LinearLearning;
import io.github.moeadray.core.support.check.Labels;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The heart of the default: MOEA/D (Zhang and Li, 2007) with {@link Normalization}, {@link
 * WeightAdaptation}, {@link OperatorSelection} and {@link ResourceAllocation}. With constraints it
 * also makes the probes of {@link LinearLearning}, and keeps a {@link RelaxedPopulation}.
 * docs/adaptive.md gives an overview.
 */
public final class PopulationSearch implements LeadSearch {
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
  private final PopulationParts parts;
  private @Nullable Population main;
  private @Nullable RelaxedPopulation relaxed;
  // Probes have none.
  private final BySlot<MatingPool> pools = new BySlot<>();

  private long told;
  private long nextRefit;

  /** Makes the search of one run. */
  public PopulationSearch(SearchContext context, PopulationParts parts, LinearLearning learning) {
    this.parts = parts;
    this.context = context;
    random = context.random();
    schedule =
        new GrowthSchedule(context.space().variableCount(), context.options().populationSize());
    layouts = new LayoutSchedule(context);
    weights = new WeightAdaptation(context, parts);
    hypercube = new LatinHypercube(context.space(), weights.startSize);
    this.learning = learning;
    reproduction = new Reproduction(context, parts, learning);
  }

  @Override
  public int sampleSize() {
    return weights.startSize;
  }

  @Override
  public void sample(Trial trial) {
    hypercube.sample(trial, random);
  }

  @Override
  public void start(Sample sample) {
    List<Point> known = sample.points();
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
  public int ask(List<Trial> free) {
    Trial trial = free.get(0);
    if (!learning.probe(trial, main().members[0].feasible())) {
      Population parents =
          relaxed == null || learning.isAllLinear() ? main() : relaxed.drawParents(main(), random);
      var pool =
          new MatingPool(parents, drawSubproblem(parents), random.nextDouble() < LOCAL_MATING);
      pools.put(trial.slot, pool);
      reproduction.make(pool, trial);
    }
    return 1;
  }

  private int drawSubproblem(Population parents) {
    if (random.nextDouble() < parts.extremeShare()) {
      return parents.extreme(random.nextInt(context.objectiveCount()));
    }
    return parents.allocation.draw(parts.tournament(), random);
  }

  @Override
  public void tell(List<Trial> outcomes) {
    rescale();
    for (Trial trial : outcomes) {
      learnFrom(trial);
    }
    adapt(outcomes.size());
  }

  private void learnFrom(Trial trial) {
    MatingPool pool = pools.remove(trial.slot);
    learning.observe(trial);
    if (trial.isMeasurement) {
      return;
    }
    reproduction.learn(trial);
    if (pool == null) {
      main().offer(trial, 0);
      schedule.add(main().takeProgress());
      if (relaxed != null) {
        relaxed.hear(trial);
      }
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
    reproduction.credit(trial, credit);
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

package io.github.moeadray.core.search.moead;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.Breeder;
import io.github.moeadray.core.search.EpsilonLevel;
import io.github.moeadray.core.search.Search;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.SearchOptions;
import io.github.moeadray.core.search.Weights;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** MOEA/D (Zhang and Li, 2007), and with a local phase Algorithm 3 of the reflected-ray paper. */
public final class MoeadSearch implements Search {
  private final MoeadSettings settings;
  private final RandomGenerator random;
  private final Subproblems subproblems;
  private final SubproblemValues values;
  private final Breeder breeder;
  private final EpsilonLevel tolerance;
  private final @Nullable LocalSearchPhase localPhase;

  // The subproblems before this one have had their child in this generation.
  private int bred;
  private long generations;

  /** Makes the search of one run. */
  public MoeadSearch(SearchContext context) {
    SearchOptions options = context.options();
    settings = MoeadSettings.of(options);
    random = context.random();
    List<double[]> given = options.weights();
    double[][] weights =
        given != null
            ? given.toArray(double[][]::new)
            : Weights.spread(options.populationSize(), context.objectiveCount());
    subproblems = new Subproblems(weights, settings.neighbourhoodSize());
    values = subproblems.valuesOf(settings.scalarizer());
    breeder = new Breeder(context.space(), random);
    tolerance = new EpsilonLevel(context);
    int dimensions = context.space().dimensions();
    localPhase =
        settings.searchesLocally() && dimensions > 0
            ? new LocalSearchPhase(settings, subproblems, dimensions, random)
            : null;
  }

  @Override
  public int initialSize() {
    return subproblems.members.length;
  }

  @Override
  public void start(List<Point> known) {
    subproblems.start(known, values);
    tolerance.start(known);
    beginGeneration();
  }

  @Override
  public int ask(Trial[] trials, int limit) {
    if (localPhase != null && bred == initialSize()) {
      return localPhase.ask(trials, limit);
    }
    int count = Math.min(limit, initialSize() - bred);
    for (int k = 0; k < count; k++) {
      breed(subproblems.neighbourhoods[bred + k], trials[k]);
    }
    return count;
  }

  private void breed(int[] neighbourhood, Trial child) {
    int size = neighbourhood.length;
    int parent = random.nextInt(size);
    int first = skip(random.nextInt(size - 1), parent);
    int second =
        size == 2
            ? parent
            : skip(
                skip(random.nextInt(size - 2), Math.min(parent, first)), Math.max(parent, first));
    Point[] members = subproblems.members;
    breeder.breed(
        settings.variation(),
        members[neighbourhood[parent]],
        members[neighbourhood[first]],
        members[neighbourhood[second]],
        child);
  }

  private static int skip(int index, int taken) {
    return index < taken ? index : index + 1;
  }

  @Override
  public void tell(Trial[] trials, int count) {
    boolean goesOn;
    if (localPhase != null && bred == initialSize()) {
      goesOn = localPhase.tell(trials, count);
    } else {
      for (int k = 0; k < count; k++) {
        subproblems.offer(
            trials[k], bred++, values, settings.neighbourhoodSize(), Integer.MAX_VALUE);
      }
      goesOn = bred < initialSize() || (localPhase != null && localPhase.beginByChance());
    }
    if (!goesOn) {
      generations++;
      beginGeneration();
    }
  }

  private void beginGeneration() {
    bred = 0;
    if (tolerance.shrink()) {
      subproblems.tolerate(tolerance.level());
    }
    if (localPhase != null) {
      localPhase.noteGeneration();
    }
  }

  @Override
  public List<Point> population() {
    return List.of(subproblems.members);
  }

  @Override
  public long generations() {
    return generations;
  }

  @Override
  public Map<String, String> settings() {
    return settings.describe();
  }
}

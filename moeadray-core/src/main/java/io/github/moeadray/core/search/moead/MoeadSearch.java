package io.github.moeadray.core.search.moead;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.Breeder;
import io.github.moeadray.core.search.BySlot;
import io.github.moeadray.core.search.EpsilonLevel;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.Sample;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.SearchOptions;
import io.github.moeadray.core.search.Weights;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** MOEA/D (Zhang and Li, 2007), and with a local phase Algorithm 3 of the reflected-ray paper. */
public final class MoeadSearch implements LeadSearch {
  private final MoeadSettings settings;
  private final Space space;
  private final RandomGenerator random;
  private final Subproblems subproblems;
  private final SubproblemValues values;
  private final Breeder breeder;
  private final EpsilonLevel tolerance;
  private final @Nullable LocalSearchPhase localPhase;

  // The subproblems before this one have had their child in this generation.
  private int bred;
  private int childrenOut;
  private final BySlot<Integer> subproblemOf = new BySlot<>();
  private boolean inLocalPhase;
  private long generations;

  /** Makes the search of one run. */
  public MoeadSearch(SearchContext context) {
    SearchOptions options = context.options();
    settings = MoeadSettings.of(options);
    space = context.space();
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
  public int sampleSize() {
    return subproblems.members.length;
  }

  @Override
  public void sample(Trial trial) {
    space.sample(trial, random);
  }

  @Override
  public void start(Sample sample) {
    subproblems.start(sample.points(), values);
    tolerance.start(sample.points());
    beginGeneration();
  }

  @Override
  public int ask(List<Trial> free) {
    if (localPhase != null && inLocalPhase) {
      return localPhase.ask(free);
    }
    int count = Math.min(free.size(), sampleSize() - bred);
    for (Trial child : free.subList(0, count)) {
      subproblemOf.put(child.slot, bred);
      breed(subproblems.neighbourhoods[bred++], child);
    }
    childrenOut += count;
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
  public void tell(List<Trial> outcomes) {
    boolean goesOn;
    if (localPhase != null && inLocalPhase) {
      inLocalPhase = localPhase.tell(outcomes);
      goesOn = inLocalPhase;
    } else {
      for (Trial child : outcomes) {
        Integer subproblem = subproblemOf.remove(child.slot);
        if (subproblem != null) {
          childrenOut--;
          subproblems.offer(
              child, subproblem, values, settings.neighbourhoodSize(), Integer.MAX_VALUE);
        }
      }
      boolean allBred = bred == sampleSize() && childrenOut == 0;
      inLocalPhase = allBred && localPhase != null && localPhase.beginByChance();
      goesOn = !allBred || inLocalPhase;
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

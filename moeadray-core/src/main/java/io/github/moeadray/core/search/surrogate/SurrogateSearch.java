package io.github.moeadray.core.search.surrogate;

import com.google.common.primitives.Booleans;
import io.github.moeadray.core.pareto.selection.Aspiration;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.AsynchronousSearch;
import io.github.moeadray.core.search.CostlySearch;
import io.github.moeadray.core.search.Search;
import io.github.moeadray.core.search.SearchContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * Bayesian optimization that hands over to an ordinary search. docs/surrogate.md gives an overview.
 *
 * <p>The ordinary search proposes every batch and hears every result. The {@link Models} then
 * overwrite their {@linkplain ModelShare share} of the candidates, which is most of them while that
 * pays. Their cost grows with what they have seen and their advantage fades, so after a fixed
 * number of evaluations a new ordinary search takes over from the best designs.
 */
public final class SurrogateSearch implements CostlySearch, AsynchronousSearch {
  // Beyond these a proposal is slow, and the points that a model can hold say too little.
  private static final int MOST_VARIABLES = 128;
  private static final int MOST_OBJECTIVES = 10;

  // Fewer, and the first fit says little; more, and a budget of 50 has too few left.
  private static final int LEAST_SAMPLE = 12;
  private static final int MOST_SAMPLE = 24;

  // The fewest evaluations with models, those per variable, and the most.
  private static final int BASE_SPAN = 70;
  private static final int SPAN_PER_VARIABLE = 30;
  private static final int MOST_SPAN = 600;

  // Models find a feasible design soon or not at all.
  private static final int INFEASIBLE_SPAN = 100;

  // Per variable. The ordinary search measures linear equalities and then meets them exactly, which
  // the models cannot. It takes a little over one undisturbed evaluation per variable for that.
  private static final int EQUALITY_HEAD_START = 2;

  // Each costs every later pick an update of the models, and the oldest are soonest told.
  private static final int MOST_BELIEVED = 32;

  /** A candidate of an asynchronous run that is out. */
  private record Pending(Trial trial, boolean modelled) {}

  private final SearchContext context;
  private final Function<SearchContext, Search> ordinarySearches;
  private final Features features;
  private final Models models;
  private final ModelShare share = new ModelShare();
  private final int span;
  private final List<Observation> history = new ArrayList<>();
  // By slot, in the order asked. Those of a search that has been replaced stay after the hand-over.
  private final Map<Integer, Pending> pending = new LinkedHashMap<>();
  private List<Observation> best = List.of();
  private Search ordinary;
  private boolean modelling;
  private boolean[] modelled = new boolean[0];
  private long told;
  private int headStart;

  /** Makes the search of one run, which hands over to a search from the factory. */
  public SurrogateSearch(SearchContext context, Function<SearchContext, Search> ordinarySearches) {
    this(context, ordinarySearches, MOST_SPAN);
  }

  /** Makes a search that hands over after this many evaluations at the latest. */
  public SurrogateSearch(
      SearchContext context, Function<SearchContext, Search> ordinarySearches, int mostSpan) {
    this.context = context;
    this.ordinarySearches = ordinarySearches;
    ordinary = ordinarySearches.apply(context);
    features = new Features(context.space());
    models = new Models(context, features);
    int variables = context.space().variableCount();
    modelling = variables <= MOST_VARIABLES && context.objectiveCount() <= MOST_OBJECTIVES;
    span = modelling ? Math.min(mostSpan, BASE_SPAN + SPAN_PER_VARIABLE * variables) : 0;
  }

  @Override
  public int initialSize() {
    int wanted = Math.max(LEAST_SAMPLE, context.space().variableCount() + 2);
    return span > 0 ? Math.min(MOST_SAMPLE, wanted) : ordinary.initialSize();
  }

  @Override
  public boolean sample(Trial trial) {
    return ordinary.sample(trial);
  }

  @Override
  public void failedInSample(Trial trial) {
    if (modelling && history.size() < MOST_SAMPLE) {
      history.add(new Observation(features.of(trial.position, trial.choices), null));
    }
  }

  @Override
  public void start(List<Point> known) {
    ordinary.start(known);
    if (modelling) {
      List<Observation> all =
          known.stream().map(p -> new Observation(features.of(p.position, p.choices), p)).toList();
      // In front of the failures, so that each checkpoint of the models has a success.
      history.addAll(0, TrainingSet.of(all, Models.MOST_OBSERVED));
      best = TrainingSet.best(history);
      if (ConstraintResponses.hasEquality(context.constraints(), known)) {
        headStart = LEAST_SAMPLE + EQUALITY_HEAD_START * context.space().variableCount();
      }
    }
  }

  @Override
  public int ask(Trial[] trials, int limit) {
    int count = ordinary.ask(trials, limit);
    modelled = new boolean[modelling ? count : 0];
    for (int slot = 0; slot < modelled.length; slot++) {
      // A batch far larger than the span would otherwise take the models without bound.
      modelled[slot] =
          told >= headStart && slot < Models.MOST_OBSERVED && isForModels(trials[slot]);
    }
    return count;
  }

  /** Gives the models their share, and each candidate that would pay for a known design again. */
  private boolean isForModels(Trial trial) {
    if (share.nextIsModelled()) {
      return true;
    }
    double[] design = features.of(trial.position, trial.choices);
    // In a discrete space the engine moves repeats itself.
    return !context.space().isDiscrete()
        && history.stream().anyMatch(known -> Arrays.equals(known.features, design));
  }

  @Override
  public boolean ignoresBudget() {
    return ordinary.ignoresBudget();
  }

  @Override
  public void askOne(Trial trial, int slot) {
    ((AsynchronousSearch) ordinary).askOne(trial, slot);
    modelled =
        new boolean[] {modelling && pending.size() < Models.MOST_OBSERVED && isForModels(trial)};
    if (modelling) {
      pending.put(slot, new Pending(trial, modelled[0]));
    }
  }

  @Override
  public boolean repairsItsCandidates() {
    return ordinary.repairsItsCandidates();
  }

  @Override
  public boolean refines() {
    return Booleans.contains(modelled, true);
  }

  @Override
  public void refine(
      Trial[] trials,
      int count,
      RandomGenerator random,
      Predicate<Trial> passes,
      BooleanSupplier stopping) {
    Acquisition acquisition = models.acquisition(history, best, stopping).orElse(null);
    if (acquisition == null) {
      return;
    }
    var search =
        new AcquisitionSearch(
            context.space(), features, acquisition, pointsOf(best), random, passes);
    history.forEach(observation -> search.exclude(observation.features));
    // As within a batch, the others that are out count as evaluated. The last is the one at hand.
    List<Pending> out = List.copyOf(pending.values());
    for (int i = 0; i < out.size() - 1; i++) {
      double[] design = features.of(out.get(i).trial.position, out.get(i).trial.choices);
      search.exclude(design);
      if (i >= out.size() - 1 - MOST_BELIEVED) {
        acquisition.believe(design);
      }
    }
    for (int slot = 0; slot < count && !stopping.getAsBoolean(); slot++) {
      if (modelled[slot]) {
        int turn = history.size() + Math.max(0, out.size() - 1) + slot;
        Aspiration aim = Stance.surveys(turn) ? null : context.options().aim();
        search.pick(trials[slot], Stance.of(turn), aim, stopping);
      }
    }
  }

  @Override
  public void tell(Trial[] trials, int count) {
    ordinary.tell(trials, count);
    told += count;
    if (!modelling) {
      return;
    }
    var gain = new Gain(pointsOf(best));
    for (int slot = 0; slot < count; slot++) {
      share.credit(modelled[slot], trials[slot].failed() ? 0 : gain.of(trials[slot].get()));
      observe(trials[slot]);
    }
    review();
  }

  @Override
  public void tellOne(Trial trial, int slot) {
    Pending asked = pending.remove(slot);
    if (asked != null && !modelling) {
      adopt(trial);
      return;
    }
    ((AsynchronousSearch) ordinary).tellOne(trial, slot);
    told++;
    if (asked != null) {
      share.credit(asked.modelled, trial.failed() ? 0 : new Gain(pointsOf(best)).of(trial.get()));
      observe(trial);
      review();
    }
  }

  @Override
  public void adopt(Trial trial) {
    ((AsynchronousSearch) ordinary).adopt(trial);
    told++;
    if (modelling) {
      observe(trial);
      review();
    }
  }

  private void observe(Trial trial) {
    Point point = trial.failed() ? null : trial.get();
    history.add(new Observation(features.of(trial.position, trial.choices), point));
  }

  /** Finds the best of the history, and hands over if it is time. */
  private void review() {
    best = TrainingSet.best(history);
    boolean feasible = best.get(0).point().feasible();
    if (told >= span || share.modelsAreSpent() || (!feasible && told >= INFEASIBLE_SPAN)) {
      handOver();
    }
  }

  private static List<Point> pointsOf(List<Observation> observations) {
    return observations.stream().filter(Observation::succeeded).map(Observation::point).toList();
  }

  private void handOver() {
    modelling = false;
    // The old search has credited its moves with the models' candidates, so a new one does better,
    // unless the old one has measured equalities.
    if (headStart == 0) {
      ordinary = ordinarySearches.apply(context);
      int most = Math.max(Models.MOST_OBSERVED, 2 * context.options().populationSize());
      ordinary.start(pointsOf(TrainingSet.of(history, most)));
    }
    history.clear();
  }

  @Override
  public List<Point> population() {
    return ordinary.population();
  }

  @Override
  public long generations() {
    return told / context.options().populationSize();
  }

  @Override
  public Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put(
        "models",
        span > 0
            ? "for up to " + span + " evaluations"
            : "none beyond " + MOST_VARIABLES + " variables or " + MOST_OBJECTIVES + " objectives");
    settings.putAll(ordinary.settings());
    return settings;
  }
}

package io.github.moeadray.core.search.surrogate;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.Features;
import io.github.moeadray.core.search.Sample;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.portfolio.Commons;
import io.github.moeadray.core.search.portfolio.PortfolioMember;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Bayesian optimization, as the member that {@code SURROGATE} adds to the portfolio.
 * docs/surrogate.md gives an overview. The cost of the {@link Models} grows with what they have
 * seen and their advantage fades, so they retire after a fixed number of evaluations.
 */
public final class ModelSearch implements PortfolioMember {
  /** The most evaluations with models, however many variables there are. */
  public static final int MOST_SPAN = 600;

  // Beyond these a proposal is slow, and the points that a model can hold say too little.
  private static final int MOST_VARIABLES = 128;
  private static final int MOST_OBJECTIVES = 10;

  // Fewer, and the first fit says little; more, and a budget of 50 has too few left.
  private static final int LEAST_SAMPLE = 12;
  private static final int MOST_SAMPLE = 24;

  // The fewest evaluations with models, and those per variable.
  private static final int BASE_SPAN = 70;
  private static final int SPAN_PER_VARIABLE = 30;

  // Models find a feasible design soon or not at all.
  private static final int INFEASIBLE_SPAN = 100;

  // Per variable. The population measures linear equalities and then meets them exactly, which the
  // models cannot. It takes a little over one undisturbed evaluation per variable for that.
  private static final int EQUALITY_HEAD_START = 2;

  // The models lead until they have had time to fail: their floor halves in so many evaluations.
  private static final double FLOOR_HALF_LIFE = 60;

  // Each costs every later pick an update of the models, and the oldest are soonest told.
  private static final int MOST_BELIEVED = 32;

  private final Commons commons;
  private final SearchContext context;
  private final Features features;
  private final Models models;
  private final int span;
  private final List<Observation> history = new ArrayList<>();
  private List<Observation> best = List.of();
  // The picks between two outcomes share it; it has believed the first so many candidates out.
  private @Nullable Acquisition acquisition;
  private int believed;
  private boolean retired;
  private long told;
  private int headStart;

  /** Makes the member of one run, which retires after this many evaluations at the latest. */
  public ModelSearch(Commons commons, int mostSpan) {
    this.commons = commons;
    context = commons.context();
    features = new Features(context.space());
    models = new Models(context, features);
    int variables = context.space().variableCount();
    retired = variables > MOST_VARIABLES || context.objectiveCount() > MOST_OBJECTIVES;
    span = retired ? 0 : Math.min(mostSpan, BASE_SPAN + SPAN_PER_VARIABLE * variables);
  }

  @Override
  public int sampleSize(int wanted) {
    int own = Math.max(LEAST_SAMPLE, context.space().variableCount() + 2);
    return span > 0 ? Math.min(MOST_SAMPLE, own) : wanted;
  }

  @Override
  public void start(Sample sample) {
    if (retired) {
      return;
    }
    List<Observation> all =
        sample.points().stream()
            .map(p -> new Observation(features.of(p.position, p.choices), p))
            .toList();
    // In front of the failures, so that each checkpoint of the models has a success.
    history.addAll(TrainingSet.of(all, Models.MOST_OBSERVED));
    sample.failures().forEach(failure -> history.add(new Observation(featuresOf(failure), null)));
    best = TrainingSet.best(history);
    if (ConstraintResponses.hasEquality(context.constraints(), sample.points())) {
      headStart = LEAST_SAMPLE + EQUALITY_HEAD_START * context.space().variableCount();
    }
  }

  @Override
  public double floor() {
    return retired || told < headStart
        ? 0
        : StrictMath.pow(2, (double) (headStart - told) / FLOOR_HALF_LIFE);
  }

  @Override
  public int ask(List<Trial> free) {
    List<Trial> out = commons.out().get();
    // A batch far larger than the span would otherwise take the models without bound.
    if (out.size() >= Models.MOST_OBSERVED) {
      return 0;
    }
    free.get(0).deferred = (trial, random, passes) -> pick(trial, out, random, passes);
    return 1;
  }

  /** Writes the design of most worth. The candidates that are out count as evaluated. */
  private void pick(Trial trial, List<Trial> out, RandomGenerator random, Predicate<Trial> passes) {
    context.space().sample(trial, random);
    if (acquisition == null) {
      acquisition = models.acquisition(history, best);
    }
    for (; believed < out.size(); believed++) {
      context.cancellation().check();
      acquisition.believe(featuresOf(out.get(believed)));
    }
    List<Point> parents = best.stream().map(Observation::point).toList();
    var search = new AcquisitionSearch(context, features, acquisition, parents, random, passes);
    history.forEach(observation -> search.exclude(observation.features));
    out.forEach(other -> search.exclude(featuresOf(other)));
    int turn = history.size() + out.size();
    search.pick(trial, Stance.of(turn), Stance.surveys(turn) ? null : context.options().aim());
  }

  @Override
  public void tell(List<Trial> outcomes) {
    told += outcomes.size();
    if (retired) {
      return;
    }
    for (Trial trial : outcomes) {
      history.add(new Observation(featuresOf(trial), trial.failed() ? null : trial.get()));
    }
    best = TrainingSet.best(history);
    acquisition = null;
    believed = Math.max(0, commons.out().get().size() - MOST_BELIEVED);
    retired = told >= span || (!best.get(0).point().feasible() && told >= INFEASIBLE_SPAN);
    if (retired) {
      history.clear();
    }
  }

  private double[] featuresOf(Trial trial) {
    return features.of(trial.position, trial.choices);
  }

  @Override
  public Map<String, String> settings() {
    return Map.of(
        "models",
        span > 0
            ? "for up to " + span + " evaluations"
            : "none beyond " + MOST_VARIABLES + " variables or " + MOST_OBJECTIVES + " objectives");
  }
}

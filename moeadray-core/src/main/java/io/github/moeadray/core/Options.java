package io.github.moeadray.core;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Evaluator;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.LocalSearch;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.Scalarizer;
import io.github.moeadray.Termination;
import io.github.moeadray.Variation;
import io.github.moeadray.core.pareto.selection.Aspiration;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.result.reuse.Reuse;
import io.github.moeadray.core.run.driver.Execution;
import io.github.moeadray.core.run.engine.Searches;
import io.github.moeadray.core.run.engine.Settings;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.SearchOptions;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Labels;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The options as given, null where not set; checks them against each other and fills in defaults.
 */
final class Options {
  static final int MOST_POPULATION = 20_000;
  private static final long MOST_POPULATION_CELLS = 50_000_000;
  private static final int DEFAULT_POPULATION = 100;
  private static final int DEFAULT_EVALUATIONS_PER_MEMBER = 200;
  private static final int DEFAULT_ARCHIVE_MEMBERS = 100_000;
  private static final long DEFAULT_ARCHIVE_BYTES = 64L << 20;
  private static final int POINT_OVERHEAD_BYTES = 160;
  // From about here on the default collector spends a megabyte on each point, and twice the
  // default population would fill a heap of 256 MB. The archive then has an eighth to spare.
  private static final int WIDE = 65_000;
  private static final int WIDE_SPARE = 8;
  // The log's default of 32 MB holds no more designs than this.
  private static final int MOST_WIDE_LOGGED_WHOLE = 65;
  private static final int WIDE_LOG = 8;
  // Keeps many workers busy, yet the search learns several times in each generation.
  private static final int ADAPTIVE_BATCH = 32;
  // A budget of 50 still gets ten lessons, and a few workers have something to do.
  private static final int SURROGATE_BATCH = 4;

  final List<ProgressListener> listeners = new ArrayList<>();
  final List<Design> starts = new ArrayList<>();

  Function<SearchContext, LeadSearch> searches = Searches::create;
  Algorithm algorithm = Algorithm.ADAPTIVE;
  FailurePolicy failurePolicy = FailurePolicy.stop();
  OptionalInt logCapacity = OptionalInt.empty();
  boolean asynchronous;
  @Nullable Long seed;
  @Nullable Termination termination;
  @Nullable Integer populationSize;
  @Nullable Integer archiveCapacity;
  @Nullable Integer batchSize;
  @Nullable Integer threads;
  @Nullable Executor executor;
  @Nullable Evaluator evaluator;
  @Nullable Duration timeout;
  @Nullable Path journal;
  @Nullable Scalarizer scalarizer;
  @Nullable Variation variation;
  @Nullable LocalSearch localSearch;
  @Nullable List<double[]> weights;
  @Nullable Integer neighbourhoodSize;
  @Nullable Aspiration aim;
  @Nullable Double phaseRate;
  @Nullable Integer phaseBudget;
  @Nullable Scalarizer phaseScalarizer;
  @Nullable Integer phaseReplacements;
  LocalSearch.@Nullable Scope phaseScope;
  @Nullable Double phaseSeparation;

  Settings settings(DefinedProblem problem, Reuse reuse) {
    refuseUnused();
    if (problem.isNoisy() && !isAdaptive()) {
      throw Checks.refusal(
          "algorithm",
          algorithm,
          "as published it takes every value as exact, so use ADAPTIVE or SURROGATE for a noisy problem");
    }
    int variables = problem.variables().size();
    int size = population(variables);
    Termination stop =
        termination != null
            ? termination
            : Termination.evaluations((long) DEFAULT_EVALUATIONS_PER_MEMBER * size);
    Checks.notNull("What the termination's forRun() returns", stop.forRun(problem));
    int defaultBatch =
        switch (algorithm) {
          case ADAPTIVE -> ADAPTIVE_BATCH;
          case SURROGATE -> SURROGATE_BATCH;
          case NSGA_II -> size;
          case MOEAD, MOEAD_RAY, MOEAD_SIMPLEX -> 1;
        };
    if (asynchronous && threads != null) {
      defaultBatch = threads;
    }
    int batch = fits("batchSize", Objects.requireNonNullElse(batchSize, defaultBatch), variables);
    var phase =
        new SearchOptions.Phase(
            phaseRate,
            phaseBudget,
            phaseScalarizer,
            phaseReplacements,
            phaseScope,
            phaseSeparation);
    return new Settings(
        new Encoding(problem),
        new SearchOptions(
            algorithm,
            size,
            batchSize != null || asynchronous,
            scalarizer,
            variation,
            localSearch,
            weights,
            neighbourhoodSize,
            aim,
            phase),
        searches,
        stop,
        failurePolicy,
        List.copyOf(listeners),
        List.copyOf(starts),
        batch,
        batchSize == null && isSequential() ? Math.min(size, DEFAULT_POPULATION) : batch,
        // Thinning can keep the best solution in each objective only if all have a place.
        Math.max(capacity(problem, size), problem.objectives().size()),
        reuse,
        logCapacity(variables, stop),
        asynchronous);
  }

  Execution execution() {
    refuseTogether("threads", threads, "executor", executor);
    refuseTogether("threads", threads, "evaluator", evaluator);
    refuseTogether("executor", executor, "evaluator", evaluator);
    refuseTogether("evaluationTimeout", timeout, "evaluator", evaluator);
    boolean manyThreads = threads != null && threads > 1;
    if ((manyThreads || executor != null) && batchSize == null && isSequential()) {
      throw Checks.refusal(
          manyThreads ? "threads" : "executor",
          manyThreads ? String.valueOf(threads) : "set",
          algorithm
              + " as published evaluates one candidate at a time after its initial population,"
              + " so set batchSize() to let it propose several, or use ADAPTIVE");
    }
    return new Execution(seed, threads, executor, evaluator, timeout, journal);
  }

  private boolean isSequential() {
    return !isAdaptive() && algorithm != Algorithm.NSGA_II;
  }

  private boolean isAdaptive() {
    return SearchOptions.isAdaptive(algorithm);
  }

  private int population(int variables) {
    int size =
        Objects.requireNonNullElse(
            populationSize, weights != null ? weights.size() : DEFAULT_POPULATION);
    if (weights != null && weights.size() != size) {
      throw Checks.refusal(
          "populationSize", size, "there are " + weights.size() + " weights, so leave it unset");
    }
    if (neighbourhoodSize != null && neighbourhoodSize > size) {
      throw Checks.refusal(
          "neighbourhoodSize", neighbourhoodSize, "use at most the population size, " + size);
    }
    if (neighbourhoodSize != null && (long) neighbourhoodSize * size > MOST_POPULATION_CELLS) {
      throw Checks.refusal(
          "neighbourhoodSize",
          neighbourhoodSize,
          "with this population use at most " + MOST_POPULATION_CELLS / size);
    }
    return fits("populationSize", size, variables);
  }

  private static int fits(String option, int size, int variables) {
    if ((long) size * variables > MOST_POPULATION_CELLS) {
      throw Checks.refusal(
          option,
          size,
          "with " + variables + " variables use at most " + MOST_POPULATION_CELLS / variables);
    }
    return size;
  }

  private int capacity(DefinedProblem problem, int size) {
    if (archiveCapacity == null) {
      long numbers =
          problem.variables().size() + problem.outputs().size() + 2L * problem.objectives().size();
      long fitting =
          DEFAULT_ARCHIVE_BYTES
              / (POINT_OVERHEAD_BYTES
                  + Double.BYTES * numbers
                  + problem.domain().expectedCustomBytes());
      long least = problem.variables().size() < WIDE ? 2L * size : size + size / WIDE_SPARE + 1;
      return (int) Math.max(least, Math.min(DEFAULT_ARCHIVE_MEMBERS, fitting));
    }
    // A full archive drops a share of its members at once, and must still fill the front.
    if (archiveCapacity < 2 * size) {
      throw Checks.refusal(
          "archiveCapacity",
          archiveCapacity,
          "use at least twice the population size, " + 2 * size);
    }
    return archiveCapacity;
  }

  /**
   * The log of a long run with so many variables is a stub in any case. A shorter stub lets the
   * default run in 256 MB, which the other algorithms' populations rule out anyway.
   */
  private OptionalInt logCapacity(int variables, Termination stop) {
    boolean isLong = stop.evaluationLimit().orElse(Long.MAX_VALUE) > MOST_WIDE_LOGGED_WHOLE;
    return logCapacity.isEmpty() && variables >= WIDE && isAdaptive() && isLong
        ? OptionalInt.of(WIDE_LOG)
        : logCapacity;
  }

  private void refuseUnused() {
    boolean decomposes = algorithm != Algorithm.NSGA_II;
    boolean hasPhase = algorithm == Algorithm.MOEAD_RAY || algorithm == Algorithm.MOEAD_SIMPLEX;
    refuseUnless(decomposes, "scalarizer", scalarizer);
    refuseUnless(decomposes, "weights", weights);
    refuseUnless(decomposes, "neighbourhoodSize", neighbourhoodSize);
    refuseUnless(hasPhase || isAdaptive(), "localSearch", localSearch);
    refuseUnless(hasPhase, "localSearchRate", phaseRate);
    refuseUnless(hasPhase, "localSearchBudget", phaseBudget);
    refuseUnless(hasPhase, "localSearchScalarizer", phaseScalarizer);
    refuseUnless(hasPhase, "localSearchReplacements", phaseReplacements);
    refuseUnless(hasPhase, "localSearchScope", phaseScope);
    refuseUnless(hasPhase, "localSearchSeparation", phaseSeparation);
    if (asynchronous && !isAdaptive()) {
      throw Checks.refusal(
          "asynchronous", "set", algorithm + " works in batches, so use ADAPTIVE or SURROGATE");
    }
    refuseTogether("aimAt", aim, "weights", weights);
    if (aim != null && (hasPhase || !decomposes || algorithm == Algorithm.MOEAD)) {
      throw Checks.refusal(
          "aimAt", aim, algorithm + " searches the whole front, so leave it unset or use ADAPTIVE");
    }
  }

  private void refuseUnless(boolean used, String option, @Nullable Object value) {
    if (value != null && !used) {
      throw Checks.refusal(
          option,
          value instanceof List<?> ? "set" : Labels.of(value),
          algorithm + " has no use for it, so leave it unset or choose MOEAD_RAY");
    }
  }

  private static void refuseTogether(
      String one, @Nullable Object first, String other, @Nullable Object second) {
    if (first != null && second != null) {
      throw new IllegalArgumentException(
          one + " and " + other + " are both set, but exclude each other; leave one unset");
    }
  }
}

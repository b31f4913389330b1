package io.github.moeadray;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.Executor;

/**
 * A problem with the options to optimize it. Immutable and reusable, also from several threads:
 * each run has its own state.
 */
public interface Optimizer {
  /**
   * Starts an optimizer for a problem made by {@link Problem#builder}. All options have defaults.
   */
  static Builder builder(Problem problem) {
    return Core.provider().optimizer(problem);
  }

  /**
   * Runs to the end. If the calling thread is interrupted, it returns the result so far and leaves
   * the interrupt status set.
   *
   * @throws OptimizationException if the run cannot go on; it carries the result so far
   * @throws IllegalStateException if the problem has no functions and no evaluator is set, or if
   *     even the first population does not fit the heap; the message then gives the heap needed
   * @throws java.io.UncheckedIOException if the journal cannot be used; the file is left untouched
   */
  Result run();

  /** Starts {@link #run} on a new thread, which ends with the run. */
  BackgroundRun start();

  /**
   * Starts a run whose evaluations the caller makes.
   *
   * @throws IllegalStateException if threads, an executor, an evaluator or a timeout is set
   */
  AskTell askTell();

  /**
   * Collects the options, in any order. Setting one again replaces it, except that listeners,
   * starting points and reused evaluations add up. {@link #build} refuses an option that the
   * algorithm cannot honour.
   */
  interface Builder {
    /**
     * Sets the algorithm; by default {@link Algorithm#ADAPTIVE}. Where evaluations are slow and
     * few, choose {@link Algorithm#SURROGATE}.
     */
    Builder algorithm(Algorithm algorithm);

    /**
     * Sets the seed. By default each run draws one, or takes its journal's; see {@link
     * Result#seed}.
     */
    Builder seed(long seed);

    /**
     * Sets when to stop; by default after 200 evaluations per member of the population, so 20,000,
     * under {@link Algorithm#SURROGATE} too. The search of {@link Algorithm#ADAPTIVE} does not
     * depend on it.
     */
    Builder termination(Termination termination);

    /**
     * Sets the size of the population and the most members of the front, from 2 to 20,000; by
     * default 100, or the number of {@link #weights}. Size times variables is at most 50 million.
     */
    Builder populationSize(int size);

    /**
     * Sets the most solutions in the archive, from twice the population size to 10 million. Past
     * it, crowded members are dropped and the extremes kept. By default 100,000, or as many as fit
     * 64 MB if that is fewer, but at least twice the population; from 65,000 variables on, at least
     * an eighth more than the population. A capacity below the number of objectives is raised to
     * it.
     */
    Builder archiveCapacity(int capacity);

    /**
     * Draws the search and the {@linkplain Progress#front front} to the region around aspiration
     * levels; by default they cover all trade-offs. The region holds the {@linkplain
     * Solutions#nearestTo nearest} solution and those that differ from it by at most a tenth of the
     * whole front's range in each objective that has a level. It widens until it fills the front.
     *
     * <p>Levels are hopes, not constraints: modest ones are surpassed, and those out of reach give
     * the nearest trade-offs. The {@linkplain Progress#archive archive} still keeps every
     * non-dominated solution. Not with {@link #weights}, nor for {@code NSGA_II} and the paper's
     * MOEA/D variants.
     *
     * @param levels by objective name, in its own units and sign; at least one, all finite. An
     *     objective left out keeps its whole range
     */
    Builder aimAt(Map<String, ? extends Number> levels);

    /**
     * Sets the most evaluations in {@link Result#log}, which keeps the first; 0 or more. By default
     * as many as fit 32 MB, at 8 bytes per variable and output and 72 more; but 8 for {@code
     * ADAPTIVE} and {@code SURROGATE} from 65,000 variables on, unless the budget is at most 65. A
     * journal has them all.
     */
    Builder logCapacity(int evaluations);

    /** Adds a listener; by default there is none. */
    Builder listener(ProgressListener listener);

    /** Sets what an exception in an evaluation does; by default {@link FailurePolicy#stop}. */
    Builder onFailure(FailurePolicy policy);

    /**
     * Adds designs to evaluate first, each as {@link Variables#toArray} gives it. There may be more
     * than the population holds. One that is outside the bounds, is of the wrong length, does not
     * fit a structure or violates a precheck is refused.
     */
    Builder startFrom(double[]... designs);

    /**
     * Adds one design to evaluate first: a number, boolean or chosen value for each variable name.
     * A permutation or subset is an {@code int[]} of indexes or a collection of its items. Shares
     * are a {@code double[]}, a list of numbers, or a map from the items in use to their shares. A
     * custom value is itself or its text. A group is an array or a list, or else each member has an
     * entry, which then prevails. Inactive variables may be left out.
     */
    Builder startFrom(Map<String, ?> design);

    /**
     * Adds earlier solutions, matched by variable name. They are evaluated again, since the
     * functions may have changed; if they have not, {@link #reuse(Collection)} saves paying twice.
     * If one lies outside this problem or violates a precheck, the call is refused; {@link
     * Solutions#filter} leaves such ones out.
     */
    Builder startFrom(Collection<? extends Solution> solutions);

    /** Adds an earlier front as solutions are added; if it is empty, the least-violating design. */
    Builder startFrom(Result result);

    /**
     * Adds the designs of a CSV file with a column per variable, such as {@link Result#writeCsv}
     * writes. The file is read at once. A journal is refused; see {@link #reuse(Path)}.
     *
     * @throws java.io.UncheckedIOException if it cannot be read
     */
    Builder startFrom(Path csv);

    /**
     * Adds the evaluations of a journal, or of a CSV file with a column per variable and output.
     * They count as known: they cost no budget, may be on the front, start the search and are not
     * evaluated again. So the functions must still give those outputs. The file is read at once,
     * and never changed; it cannot be this run's own {@link #journal}, which does not record them.
     *
     * <p>Values are matched by name, so the problem's name, order, bounds, limits and goals may
     * differ. An evaluation that failed, repeats a design, violates a precheck or lies outside this
     * problem, as between two steps, is passed over; {@link Result#notReused} counts those. All
     * calls together may add 500,000 evaluations and 10 million values.
     *
     * @throws IllegalArgumentException if a variable, an objective or a constraint is missing, a
     *     cell is malformed, or a journal varied something that this problem lacks
     * @throws java.io.UncheckedIOException if the file cannot be read
     */
    Builder reuse(Path file);

    /** Adds an {@link EvaluationLog}, a front or any solutions, as {@link #reuse(Path)} does. */
    Builder reuse(Collection<? extends Solution> solutions);

    /**
     * Adds all that a result knows, as {@link #reuse(Path)} does: what it reused, its log, and its
     * archive if that log is partial.
     */
    Builder reuse(Result result);

    /**
     * Adds one evaluation, as {@link #reuse(Path)} does: the design as {@link #startFrom(Map)}
     * takes it, and a number for each output, all in one map.
     */
    Builder reuse(Map<String, ?> evaluation);

    /**
     * Adds one evaluation, as {@link #reuse(Path)} does: the design as {@link Variables#toArray}
     * gives it, and all outputs in declaration order.
     */
    Builder reuse(double[] design, double[] outputs);

    /**
     * Evaluates on this many threads, from 1 to 4,096, which end with the run; by default on the
     * calling thread alone. The result does not depend on it. At most {@link #batchSize} are busy,
     * by default only 4 under {@code SURROGATE}: for more, set that or {@link #asynchronous}.
     */
    Builder threads(int count);

    /**
     * Evaluates on the caller's executor, which is never shut down, in place of {@link #threads}.
     */
    Builder executor(Executor executor);

    /** Hands whole batches to an evaluator, in place of threads or an executor. */
    Builder evaluator(Evaluator evaluator);

    /**
     * Sets the most candidates proposed before their results are used, from 1 to 20,000; at most
     * 100 until an evaluation has succeeded. It changes the search, except that of {@code NSGA_II},
     * whose batches end with its generations. By default from 8 to 32 for {@code ADAPTIVE}, growing
     * over its first 256 evaluations, 4 for {@code SURROGATE} and the population size for {@code
     * NSGA_II}. The paper's MOEA/D variants take one at a time after their initial population, so
     * they refuse several threads, or an executor, unless this is set.
     */
    Builder batchSize(int size);

    /**
     * Gives a free worker a new candidate at once; by default each batch waits for its slowest
     * member. The result then depends on the order in which answers arrive, and not on the seed
     * alone. A journal records that order and replays it. Only for {@code ADAPTIVE} and {@code
     * SURROGATE}.
     *
     * <p>The {@link #batchSize} becomes the most evaluations under way, and defaults to the number
     * of {@link #threads} if that is set. Each takes a thread of the run, of which there are at
     * most 4,096. An {@link Evaluator} is called from those at once, with one candidate each. With
     * ask and tell, use {@link AskTell#ask(int)}. When a termination is met, the evaluations under
     * way finish and count; the budget is never exceeded.
     */
    Builder asynchronous();

    /**
     * Interrupts an evaluation after this positive time and counts it as a failure; by default
     * there is no limit. Not for an {@link #evaluator}, which keeps its own.
     */
    Builder evaluationTimeout(Duration limit);

    /**
     * Records each evaluation in a file as it finishes; by default nothing is recorded. If the file
     * exists, the run resumes from it without calling the function for what is recorded. Its
     * directory must exist. A journal of a problem with other names, bounds or limits is refused,
     * but can be given to {@link #reuse(Path)}. A changed function goes unnoticed: use a new file
     * then.
     */
    Builder journal(Path file);

    /**
     * Sets the scalarizer. By default {@code augmentedAchievement(0.15)} for {@code ADAPTIVE}, and
     * PBI with a penalty of 5 for the paper's variants. Not for {@code NSGA_II}.
     */
    Builder scalarizer(Scalarizer scalarizer);

    /**
     * Sets the variation. By default SBX and then polynomial mutation; for {@code ADAPTIVE} several
     * moves, all of which but the local search it replaces.
     */
    Builder variation(Variation variation);

    /**
     * Sets the local search. By default the reflected ray, or Nelder-Mead for {@code
     * MOEAD_SIMPLEX}. Not for {@code MOEAD} and {@code NSGA_II}.
     */
    Builder localSearch(LocalSearch localSearch);

    /**
     * Sets one weight vector per subproblem: non-negative, not all zero, and scaled to sum to 1. By
     * default they are spread evenly. {@code ADAPTIVE} keeps given weights fixed. Not for {@code
     * NSGA_II}.
     */
    Builder weights(double[]... weights);

    /**
     * Sets how many subproblems, its own included, a subproblem mates with and updates (T), from 2
     * to the population size. By default 20 or the whole population if smaller; {@code ADAPTIVE}
     * scales it with its population. Not for {@code NSGA_II}.
     */
    Builder neighbourhoodSize(int size);

    /**
     * Sets the chance, from 0 to 1, that a local search follows a generation (ρ); by default 0.3.
     * This and the other {@code localSearch...} options are for {@code MOEAD_RAY} and {@code
     * MOEAD_SIMPLEX}.
     */
    Builder localSearchRate(double rate);

    /**
     * Sets the most evaluations of one local search (els), at least 1; by default 200, or 300 for
     * {@code MOEAD_SIMPLEX}.
     */
    Builder localSearchBudget(int evaluations);

    /**
     * Sets the scalarizer that judges local-search points; by default the {@link #scalarizer} if
     * one is set, and otherwise PBI with a penalty of 10.
     */
    Builder localSearchScalarizer(Scalarizer scalarizer);

    /**
     * Sets the most members that one local-search point may replace (rls), at least 1; by default
     * any number, or 15 for {@code MOEAD_SIMPLEX}.
     */
    Builder localSearchReplacements(int count);

    /** Sets which subproblems a local-search point may update; by default the neighbourhood. */
    Builder localSearchScope(LocalSearch.Scope scope);

    /**
     * Sets the distance in the unit cube under which a starting point counts as already searched
     * (sls), at least 0; by default 0, which skips none, or 0.001 for {@code MOEAD_SIMPLEX}.
     */
    Builder localSearchSeparation(double distance);

    /**
     * Returns the optimizer. The builder stays usable.
     *
     * @throws IllegalArgumentException if options contradict each other or the algorithm
     */
    Optimizer build();
  }
}

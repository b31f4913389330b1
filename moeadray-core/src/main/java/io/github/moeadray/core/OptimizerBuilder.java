package io.github.moeadray.core;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Evaluator;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.LocalSearch;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.Result;
import io.github.moeadray.Scalarizer;
import io.github.moeadray.Solution;
import io.github.moeadray.Termination;
import io.github.moeadray.Variation;
import io.github.moeadray.core.file.StartFile;
import io.github.moeadray.core.pareto.selection.Aspiration;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.run.driver.ConfiguredOptimizer;
import io.github.moeadray.core.run.journal.JournalLog;
import io.github.moeadray.core.support.check.Checks;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;

/** Checks each option on its own as it is set. A refused call changes nothing. */
final class OptimizerBuilder implements Optimizer.Builder {
  private static final int MOST_THREADS = 4096;
  private static final int MOST_ARCHIVE_MEMBERS = 10_000_000;

  final Options options = new Options();
  private final DefinedProblem problem;
  private final ReuseSources reuse;

  OptimizerBuilder(Problem problem) {
    this.problem = DefinedProblem.of(problem);
    reuse = new ReuseSources(this.problem);
  }

  @Override
  public Optimizer.Builder algorithm(Algorithm algorithm) {
    options.algorithm = Checks.notNull("algorithm", algorithm);
    return this;
  }

  @Override
  public Optimizer.Builder seed(long seed) {
    options.seed = seed;
    return this;
  }

  @Override
  public Optimizer.Builder termination(Termination termination) {
    options.termination = Checks.notNull("termination", termination);
    return this;
  }

  @Override
  public Optimizer.Builder populationSize(int size) {
    options.populationSize = Checks.inRange("populationSize", size, 2, Options.MOST_POPULATION);
    return this;
  }

  @Override
  public Optimizer.Builder archiveCapacity(int capacity) {
    options.archiveCapacity = Checks.inRange("archiveCapacity", capacity, 4, MOST_ARCHIVE_MEMBERS);
    return this;
  }

  @Override
  public Optimizer.Builder onFailure(FailurePolicy policy) {
    options.failurePolicy = Checks.notNull("onFailure", policy);
    return this;
  }

  @Override
  public Optimizer.Builder threads(int count) {
    options.threads = Checks.inRange("threads", count, 1, MOST_THREADS);
    return this;
  }

  @Override
  public Optimizer.Builder executor(Executor executor) {
    options.executor = Checks.notNull("executor", executor);
    return this;
  }

  @Override
  public Optimizer.Builder evaluator(Evaluator evaluator) {
    options.evaluator = Checks.notNull("evaluator", evaluator);
    return this;
  }

  @Override
  public Optimizer.Builder batchSize(int size) {
    options.batchSize = Checks.inRange("batchSize", size, 1, Options.MOST_POPULATION);
    return this;
  }

  @Override
  public Optimizer.Builder asynchronous() {
    options.asynchronous = true;
    return this;
  }

  @Override
  public Optimizer.Builder evaluationTimeout(Duration limit) {
    options.timeout = Checks.positive("evaluationTimeout", limit);
    return this;
  }

  @Override
  public Optimizer.Builder journal(Path file) {
    options.journal = Checks.notNull("journal", file);
    return this;
  }

  @Override
  public Optimizer.Builder scalarizer(Scalarizer scalarizer) {
    options.scalarizer = Checks.notNull("scalarizer", scalarizer);
    return this;
  }

  @Override
  public Optimizer.Builder variation(Variation variation) {
    options.variation = Checks.notNull("variation", variation);
    return this;
  }

  @Override
  public Optimizer.Builder localSearch(LocalSearch localSearch) {
    options.localSearch = Checks.notNull("localSearch", localSearch);
    return this;
  }

  @Override
  public Optimizer.Builder neighbourhoodSize(int size) {
    options.neighbourhoodSize =
        Checks.inRange("neighbourhoodSize", size, 2, Options.MOST_POPULATION);
    return this;
  }

  @Override
  public Optimizer.Builder localSearchRate(double rate) {
    options.phaseRate = Checks.inRange("localSearchRate", rate, 0, 1);
    return this;
  }

  @Override
  public Optimizer.Builder localSearchBudget(int evaluations) {
    options.phaseBudget = (int) Checks.positive("localSearchBudget", evaluations);
    return this;
  }

  @Override
  public Optimizer.Builder localSearchScalarizer(Scalarizer scalarizer) {
    options.phaseScalarizer = Checks.notNull("localSearchScalarizer", scalarizer);
    return this;
  }

  @Override
  public Optimizer.Builder localSearchReplacements(int count) {
    options.phaseReplacements = (int) Checks.positive("localSearchReplacements", count);
    return this;
  }

  @Override
  public Optimizer.Builder localSearchScope(LocalSearch.Scope scope) {
    options.phaseScope = Checks.notNull("localSearchScope", scope);
    return this;
  }

  @Override
  public Optimizer.Builder localSearchSeparation(double distance) {
    options.phaseSeparation = Checks.notNegative("localSearchSeparation", distance);
    return this;
  }

  @Override
  public Optimizer.Builder aimAt(Map<String, ? extends Number> levels) {
    options.aim = Aspiration.of(problem.objectives(), levels);
    return this;
  }

  @Override
  public Optimizer.Builder listener(ProgressListener listener) {
    options.listeners.add(Checks.notNull("listener", listener));
    return this;
  }

  @Override
  public Optimizer.Builder startFrom(double[]... designs) {
    return addStarts(
        Arrays.asList(Checks.notNull("startFrom", designs)),
        (String item, double[] x) -> problem.designOf(item, x));
  }

  @Override
  public Optimizer.Builder startFrom(Map<String, ?> design) {
    String item = "The starting point";
    options.starts.add(problem.prechecked(item, problem.designOf(item, design)));
    return this;
  }

  @Override
  public Optimizer.Builder startFrom(Collection<? extends Solution> solutions) {
    return addStarts(
        Checks.notNull("startFrom", solutions),
        (String item, Solution solution) -> problem.designOf(item, solution));
  }

  @Override
  public Optimizer.Builder startFrom(Result result) {
    boolean feasible = Checks.notNull("startFrom", result).foundFeasible();
    return startFrom(feasible ? result.front() : result.leastViolating().stream().toList());
  }

  @Override
  public Optimizer.Builder startFrom(Path csv) {
    if (JournalLog.isJournal(Checks.notNull("startFrom", csv))) {
      throw Checks.refusal(
          "The file for startFrom(), " + csv + ",",
          "a journal",
          "resume it with journal(), keep its outputs with reuse(), or evaluate its designs again with startFrom(EvaluationLog.read(file))");
    }
    return addStarts(StartFile.read(problem, csv), (item, design) -> design);
  }

  @Override
  public Optimizer.Builder reuse(Path file) {
    reuse.addFile(Checks.notNull("reuse", file));
    return this;
  }

  @Override
  public Optimizer.Builder reuse(Collection<? extends Solution> solutions) {
    reuse.addSolutions(Checks.notNull("reuse", solutions));
    return this;
  }

  @Override
  public Optimizer.Builder reuse(Result result) {
    reuse.addResult(Checks.notNull("reuse", result));
    return this;
  }

  @Override
  public Optimizer.Builder reuse(Map<String, ?> evaluation) {
    reuse.values.addNamed(evaluation);
    return this;
  }

  @Override
  public Optimizer.Builder reuse(double[] design, double[] outputs) {
    reuse.values.addNumbers(design, outputs);
    return this;
  }

  @Override
  public Optimizer.Builder logCapacity(int evaluations) {
    options.logCapacity =
        OptionalInt.of(Checks.inRange("logCapacity", evaluations, 0, Integer.MAX_VALUE));
    return this;
  }

  @Override
  public Optimizer.Builder weights(double[]... weights) {
    Checks.inRange(
        "The number of weights",
        Checks.notNull("weights", weights).length,
        2,
        Options.MOST_POPULATION);
    int objectives = problem.objectives().size();
    List<double[]> scaled = new ArrayList<>();
    for (double[] weight : weights) {
      String item = "Weight " + scaled.size();
      double sum = Arrays.stream(Checks.notNull(item, weight)).sum();
      if (weight.length != objectives
          || !(sum > 0 && Double.isFinite(sum))
          || Arrays.stream(weight).anyMatch(w -> w < 0)) {
        throw Checks.refusal(
            item,
            Arrays.toString(weight),
            "give " + objectives + " finite numbers, none negative and not all zero");
      }
      scaled.add(Arrays.stream(weight).map(w -> w / sum).toArray());
    }
    options.weights = List.copyOf(scaled);
    return this;
  }

  @Override
  public Optimizer build() {
    return new ConfiguredOptimizer(
        options.settings(problem, reuse.build(options.journal)), options.execution());
  }

  private <T> Optimizer.Builder addStarts(
      Collection<? extends T> designs, BiFunction<String, T, Design> toDesign) {
    List<Design> checked = new ArrayList<>();
    for (T design : designs) {
      String item = "Starting point " + checked.size();
      checked.add(problem.prechecked(item, toDesign.apply(item, design)));
    }
    options.starts.addAll(checked);
    return this;
  }
}

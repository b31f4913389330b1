package io.github.moeadray.core.run.engine;

import io.github.moeadray.Progress;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.result.RunEvaluations;
import io.github.moeadray.core.result.RunFacts;
import io.github.moeadray.core.result.RunOutcome;
import io.github.moeadray.core.result.RunProgress;
import io.github.moeadray.core.result.RunResult;
import io.github.moeadray.core.result.RunState;
import io.github.moeadray.core.search.noise.Findings;
import io.github.moeadray.core.search.noise.Ledger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows a run to the outside: to its listeners while it goes on, and as a result. */
final class Observer {
  final ProgressReporter reporter;
  final RunLog log;

  private final Settings settings;
  private final StopRule rule;
  private final ResultCollector collector;
  private final Proposer proposer;
  private final RunFacts facts;
  private final ConvergenceHistory history;

  Observer(
      Settings settings, long seed, StopRule rule, ResultCollector collector, Proposer proposer) {
    this.settings = settings;
    this.rule = rule;
    this.collector = collector;
    this.proposer = proposer;
    Encoding encoding = settings.encoding();
    int frontSize = settings.search().populationSize();
    facts =
        new RunFacts(
            encoding,
            frontSize,
            settings.search().aim(),
            seed,
            rule.evaluationLimit,
            rule.timeLimit);
    history = new ConvergenceHistory(frontSize, encoding.problem().objectives().size());
    reporter = new ProgressReporter(settings.listeners(), encoding.problem());
    log = new RunLog(settings, reporter);
  }

  /** Notes the present for the history; returns its progress, or null if nobody will look. */
  @Nullable Progress checkpoint() {
    long evaluations = collector.evaluations();
    Progress now = rule.needsProgress(evaluations) || !reporter.isEmpty() ? progress() : null;
    if (history.isDue(evaluations)) {
      if (collector.ledger == null) {
        history.add(evaluations, collector.archive);
      } else {
        history.add(evaluations, state().archive().trace());
      }
    }
    return now;
  }

  Progress progress() {
    return new RunProgress(facts, state());
  }

  /**
   * Returns the result so far.
   *
   * @param open a round whose answers are to be included, though they have not been applied
   * @param doubted how many of the last failures may be an outage's
   */
  Result result(StopReason reason, @Nullable Round open, boolean diverged, long doubted) {
    RunState state = open == null ? state() : collector.withAnswers(state(), open);
    return new RunResult(
        facts,
        state,
        new RunOutcome(
            reason,
            proposer.population(),
            settings.describe(facts.seed(), proposer.searchSettings()),
            history.before(state.evaluations()),
            proposer.independentFronts(),
            diverged,
            collector.isViolationFalling(),
            warnings(),
            new RunEvaluations(
                log.snapshot(open), settings.reuse(), settings.paidStarts(), doubted)));
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(settings.idlePlugIns());
    Ledger ledger = collector.ledger;
    if (ledger != null) {
      Findings.warning(ledger).ifPresent(warnings::add);
    }
    return warnings;
  }

  private RunState state() {
    return collector.state(proposer.generations(), rule.elapsedNanos());
  }
}

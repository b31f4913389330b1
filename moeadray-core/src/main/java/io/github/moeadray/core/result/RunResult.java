package io.github.moeadray.core.result;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Result;
import io.github.moeadray.Solutions;
import io.github.moeadray.StopReason;
import io.github.moeadray.core.file.JsonFile;
import io.github.moeadray.core.result.report.Checkpoint;
import io.github.moeadray.core.result.report.HtmlReport;
import io.github.moeadray.core.result.report.Outlook;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The one implementation of {@link Result}. */
public final class RunResult extends RunProgress implements Result {
  private final RunOutcome outcome;

  /** Wraps a run's last state and its outcome. */
  public RunResult(RunFacts facts, RunState state, RunOutcome outcome) {
    super(facts, state);
    this.outcome = outcome;
  }

  @Override
  public Solutions population() {
    return decoded(outcome.population(), false);
  }

  @Override
  public StopReason stopReason() {
    return outcome.stopReason();
  }

  @Override
  public long seed() {
    return facts.seed();
  }

  @Override
  public Map<String, String> settings() {
    return outcome.settings();
  }

  @Override
  public boolean replayDiverged() {
    return outcome.diverged();
  }

  @Override
  public List<String> warnings() {
    long budget = facts.evaluationLimit().orElse(evaluations());
    return Stream.of(
            outcome.engineWarnings(),
            Warnings.of(this, outcome.violationFalling()),
            outcome.evaluations().warnings(budget))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public EvaluationLog log() {
    return outcome.evaluations().log();
  }

  @Override
  public EvaluationLog reused() {
    return outcome.evaluations().reuse().log();
  }

  @Override
  public Map<String, Long> notReused() {
    return outcome.evaluations().reuse().passedOver();
  }

  @Override
  public void writeCsv(Path file) {
    front().writeCsv(file);
  }

  @Override
  public void writeJson(Path file) {
    JsonFile.write(this, file);
  }

  @Override
  public void writeHtml(Path file) {
    HtmlReport.write(this, pastFronts(), outlook(), file);
  }

  private List<String> outlook() {
    // Earlier fronts of a noisy run are flattered by luck, and so show no trend.
    if (stopReason() == StopReason.EXHAUSTED || problem().isNoisy()) {
      return List.of();
    }
    List<Checkpoint> fronts = PastFronts.halfwayAndNow(outcome.trail(), facts, this);
    return Outlook.of(fronts.get(0), fronts.get(1), outcome.independentFronts());
  }

  List<Checkpoint> pastFronts() {
    return PastFronts.of(outcome.trail(), facts, this);
  }

  @Override
  public String toString() {
    return Summary.of(this, outlook());
  }
}

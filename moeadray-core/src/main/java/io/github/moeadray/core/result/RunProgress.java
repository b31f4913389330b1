package io.github.moeadray.core.result;

import io.github.moeadray.Problem;
import io.github.moeadray.Progress;
import io.github.moeadray.Solution;
import io.github.moeadray.Solutions;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Scoring;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Printable;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Shows a {@link RunState} in the user's terms, making solutions only when asked. */
public sealed class RunProgress implements Progress permits RunResult {
  final RunFacts facts;
  private final RunState state;
  private @Nullable Solutions front;
  private @Nullable Solutions archive;

  /** Wraps a state. */
  public RunProgress(RunFacts facts, RunState state) {
    this.facts = facts;
    this.state = state;
  }

  @Override
  public Problem problem() {
    return facts.encoding().problem();
  }

  @Override
  public long evaluations() {
    return state.evaluations();
  }

  @Override
  public long failures() {
    return state.failures();
  }

  @Override
  public long replayedEvaluations() {
    return state.replayed();
  }

  @Override
  public long generations() {
    return state.generations();
  }

  @Override
  public Duration elapsed() {
    return Duration.ofNanos(state.elapsedNanos());
  }

  @Override
  public OptionalDouble fractionDone() {
    double fraction = -1;
    if (facts.evaluationLimit().isPresent()) {
      fraction = evaluations() / (double) Math.max(1, facts.evaluationLimit().getAsLong());
    }
    if (facts.timeLimit().isPresent()) {
      Duration limit = facts.timeLimit().get();
      fraction =
          Math.max(
              fraction,
              state.elapsedNanos() / Math.max(1, limit.toSeconds() * 1e9 + limit.toNanosPart()));
    }
    return fraction < 0 ? OptionalDouble.empty() : OptionalDouble.of(Math.min(1, fraction));
  }

  @Override
  public synchronized Solutions front() {
    if (front == null) {
      front = sorted(state.archive().front(facts.frontSize(), facts.aim()));
    }
    return front;
  }

  @Override
  public int frontSize() {
    return Math.min(facts.frontSize(), archiveSize());
  }

  @Override
  public synchronized Solutions archive() {
    if (archive == null) {
      archive = sorted(state.archive().points());
    }
    return archive;
  }

  @Override
  public int archiveSize() {
    return state.archive().size();
  }

  @Override
  public boolean foundFeasible() {
    return archiveSize() > 0;
  }

  @Override
  public Optional<Solution> leastViolating() {
    return foundFeasible()
        ? Optional.empty()
        : Optional.ofNullable(state.leastViolating()).map(facts.encoding()::decode);
  }

  @Override
  public OptionalDouble bestValue(String objective) {
    List<Problem.Output> objectives = problem().objectives();
    int index = Checks.indexOfObjective(objectives, objective);
    return foundFeasible()
        ? OptionalDouble.of(
            Scoring.sign(objectives.get(index)) * state.archive().least(index) + 0.0)
        : OptionalDouble.empty();
  }

  Solutions decoded(List<Point> points, boolean allOptimal) {
    return new SolutionList(
        problem(), points.stream().map(facts.encoding()::decode).toList(), allOptimal);
  }

  private Solutions sorted(List<Point> points) {
    double sign = Scoring.sign(problem().objectives().get(0));
    return decoded(
        points.stream().sorted(Comparator.comparingDouble(p -> sign * p.objectives[0])).toList(),
        true);
  }

  @Override
  public String toString() {
    return Printable.of(
        problem().name()
            + ": "
            + evaluations()
            + " evaluations, "
            + failures()
            + " failed, "
            + archiveSize()
            + " non-dominated");
  }
}

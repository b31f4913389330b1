package io.github.moeadray.core.result;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Result;
import io.github.moeadray.Solutions;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.support.check.Durations;
import io.github.moeadray.core.support.text.Texts;
import java.time.Duration;
import java.util.List;
import java.util.StringJoiner;

/** Prints a result: how the run went, then what it found. */
final class Summary {
  // Up to about here the models lead, and they add a tenth at most to so slow an evaluation.
  private static final long FEW_EVALUATIONS = 1000;
  private static final Duration SLOW_EVALUATION = Duration.ofMillis(100);

  // Over fewer, a JVM's start could pass for slow evaluations.
  private static final long LEAST_TIMED = 20;

  private Summary() {}

  static String of(Result result, List<String> outlook) {
    var text = new StringJoiner("\n");
    text.add(
        Texts.name(result.problem().name())
            + ": "
            + Texts.count(result.evaluations(), "evaluation")
            + (result.failures() > 0 ? " (" + Texts.count(result.failures()) + " failed)" : "")
            + " in "
            + Durations.rough(result.elapsed())
            + ", seed "
            + result.seed()
            + "; "
            + ending(result));
    if (result.replayedEvaluations() > 0) {
      text.add(Texts.count(result.replayedEvaluations(), "evaluation") + " came from the journal.");
    }
    if (result.replayDiverged()) {
      text.add(
          "The replay diverged, as after a change of options or budget: nothing was lost, but an unbroken"
              + " run would differ.");
    }
    LogSummary.lines(result).forEach(text::add);
    result.warnings().forEach(text::add);
    outlook.forEach(text::add);
    if (suitsSurrogate(result)) {
      text.add(
          "With evaluations this few and slow, algorithm(Algorithm.SURROGATE) is likely to find a"
              + " better front.");
    }
    return text.add(findings(result)).toString();
  }

  private static boolean suitsSurrogate(Result result) {
    long live = result.evaluations() - result.replayedEvaluations();
    boolean outOfBudget =
        switch (result.stopReason()) {
          case EVALUATIONS, GENERATIONS, TIME -> true;
          default -> false;
        };
    return outOfBudget
        && result.evaluations() <= FEW_EVALUATIONS
        && live >= LEAST_TIMED
        && result.elapsed().dividedBy(live).compareTo(SLOW_EVALUATION) >= 0
        && !Algorithm.SURROGATE.name().equals(result.settings().get("algorithm"));
  }

  private static String findings(Result result) {
    if (!result.foundFeasible()) {
      return result
          .leastViolating()
          .map(nearest -> "No feasible design was found. The least-violating one:\n" + nearest)
          .orElse("No feasible design was found: no evaluation has succeeded.");
    }
    Solutions front = result.front();
    String share = front.size() < result.archiveSize() ? Texts.count(front.size()) + " of " : "";
    return "Front: "
        + share
        + Texts.count(
            result.archiveSize(),
            result.problem().isNoisy() ? "solution" : "non-dominated solution")
        + (result.problem().isNoisy() ? ", as means with their standard errors" : "")
        + "\n"
        + front;
  }

  private static String ending(Result result) {
    return switch (result.stopReason()) {
      case RUNNING -> "still running";
      case EVALUATIONS -> "reached the evaluation limit";
      case GENERATIONS -> "reached the generation limit";
      case TIME -> "reached the time limit";
      case STAGNATION -> "stopped improving";
      case TARGET -> "reached the target";
      case CONDITION -> "met the stop condition";
      case EXHAUSTED ->
          DefinedProblem.of(result.problem()).domain().customs().isEmpty()
              ? "tried every design"
              : "found no new design";
      case CANCELLED -> "cancelled";
      case INTERRUPTED -> "interrupted";
      case SHUTDOWN -> "stopped by the JVM's shutdown";
      case ERROR -> "ended by an error";
    };
  }
}

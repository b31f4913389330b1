package io.github.moeadray.core.result;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.core.result.reuse.Reuse;
import io.github.moeadray.core.support.text.Texts;
import java.util.ArrayList;
import java.util.List;

/**
 * The evaluations that a run made, and those that it was given.
 *
 * @param paidStarts how many starting points were to be evaluated
 * @param uncheckedFailures the length of a streak of failures that ended the run without a control
 */
public record RunEvaluations(
    EvaluationLog log, Reuse reuse, long paidStarts, long uncheckedFailures) {
  /** Returns what the user should know about how a budget was spent. */
  List<String> warnings(long budget) {
    List<String> warnings = new ArrayList<>();
    if (paidStarts > 1 && 2 * paidStarts > budget) {
      warnings.add(
          "Starting points take "
              + Texts.count(Math.min(paidStarts, budget))
              + " of the "
              + Texts.count(budget, "evaluation")
              + ". If their outputs are known, give them to reuse() in place of startFrom(), and"
              + " they cost nothing.");
    }
    if (uncheckedFailures > 0) {
      warnings.add(
          "The last "
              + Texts.count(uncheckedFailures, "evaluation")
              + " all failed, so the function may have stopped working. A journal does not keep"
              + " them, and a resume makes them again.");
    }
    return warnings;
  }
}

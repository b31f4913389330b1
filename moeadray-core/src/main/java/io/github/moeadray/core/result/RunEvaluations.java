package io.github.moeadray.core.result;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Variables;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.result.reuse.Reuse;
import io.github.moeadray.core.support.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The evaluations that a run made, and those that it was given.
 *
 * @param paidStarts how many starting points were to be evaluated
 * @param uncheckedFailures the length of a streak of failures that ended the run without a control
 */
public record RunEvaluations(
    EvaluationLog log, Reuse reuse, long paidStarts, long uncheckedFailures) {

  // More would slow the printing of a result.
  private static final int MOST_COMPARED = 20_000;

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
    String varied = log.problem().isNoisy() ? null : variedOutput();
    if (varied != null) {
      warnings.add(
          "One design gave two values of '"
              + Texts.name(varied)
              + "'. If outputs vary between calls, declare the problem noisy(), or the front keeps the lucky values.");
    }
    return warnings;
  }

  /**
   * Returns an output that had two values for one design, among the repeats that came about anyway.
   */
  private @Nullable String variedOutput() {
    var problem = DefinedProblem.of(log.problem());
    Map<Variables, double[]> first = new HashMap<>();
    String varied = reuse.variedOutput();
    for (int i = 0; varied == null && i < Math.min(log.size(), MOST_COMPARED); i++) {
      EvaluationLog.Entry entry = log.get(i);
      double[] earlier =
          entry.failure().isPresent()
              ? null
              : first.putIfAbsent(entry.variables(), entry.outputs());
      varied = earlier == null ? null : problem.differingOutput(earlier, entry.outputs());
    }
    return varied;
  }
}

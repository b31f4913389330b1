package io.github.moeadray.core.result.log;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Problem;
import io.github.moeadray.core.file.LogCsv;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.text.Texts;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The one implementation of {@link EvaluationLog}. */
public final class EntryList extends AbstractList<EvaluationLog.Entry>
    implements EvaluationLog, RandomAccess {
  private static final int MOST_CAUSES_PRINTED = 5;

  private final Problem problem;
  private final List<EvaluationLog.Entry> head;
  private final List<EvaluationLog.Entry> tail;
  private final long evaluations;
  private final List<FailureGroup> failures;
  private final Map<String, Importance> importances = new ConcurrentHashMap<>();

  /**
   * Joins two lists, which must never change.
   *
   * @param evaluations how many were made, those left out included
   */
  public EntryList(
      Problem problem,
      List<EvaluationLog.Entry> head,
      List<EvaluationLog.Entry> tail,
      long evaluations,
      List<FailureGroup> failures) {
    this.problem = problem;
    this.head = head;
    this.tail = tail;
    this.evaluations = evaluations;
    this.failures = failures;
  }

  @Override
  public EvaluationLog.Entry get(int index) {
    return Objects.checkIndex(index, size()) < head.size()
        ? head.get(index)
        : tail.get(index - head.size());
  }

  @Override
  public int size() {
    return head.size() + tail.size();
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public boolean isPartial() {
    return size() < evaluations;
  }

  @Override
  public List<FailureGroup> failuresByCause() {
    return failures;
  }

  @Override
  public Importance importance(String output) {
    return importances.computeIfAbsent(
        Checks.notNull("output", output), name -> VariableImportance.of(problem, this, name));
  }

  @Override
  public void writeCsv(Path file) {
    LogCsv.write(this, file);
  }

  /** Returns a line for each of the commonest causes, each after a line break. */
  public static String describe(List<FailureGroup> failures) {
    int hidden = failures.size() - MOST_CAUSES_PRINTED;
    return failures.stream()
            .limit(MOST_CAUSES_PRINTED)
            .map(group -> "\n  " + group)
            .collect(Collectors.joining())
        + (hidden > 0 ? "\n  and " + Texts.count(hidden, "more cause") : "");
  }

  @Override
  public String toString() {
    long failed = failures.stream().mapToLong(FailureGroup::count).sum();
    return Texts.name(problem.name())
        + ": "
        + (isPartial() ? "the first " + Texts.count(size()) + " of " : "")
        + Texts.count(evaluations, "evaluation")
        + (failed > 0 ? " (" + Texts.count(failed) + " failed)" : "")
        + describe(failures);
  }
}

package io.github.moeadray.core.run.journal;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.result.log.LogEntry;
import io.github.moeadray.core.run.engine.Evaluation;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Consecutive records that are read together. A journal has them in the order in which they
 * finished, and a log in that of their ids. A page ends where no earlier candidate is still out, so
 * that sorting each page sorts the whole.
 */
record EntryPage(long offset, int count, int fingerprint) {
  private static final long USUAL_BYTES = 1 << 18;

  /** Ends a page in which some candidate was never answered. */
  private static final long MOST_BYTES = 16 << 20;

  /** A page with its records in order. */
  record Loaded(EntryPage page, List<Evaluation> evaluations) {
    long lastId() {
      return evaluations.get(evaluations.size() - 1).id();
    }
  }

  /** Reads the next page, given the greatest id before it. There must be a record left. */
  static Loaded next(Entries entries, long idBefore) throws IOException {
    long offset = entries.offsetOfNext();
    List<Evaluation> evaluations = new ArrayList<>();
    long lastId = idBefore;
    boolean whole;
    do {
      Evaluation evaluation = entries.next().evaluation();
      evaluations.add(evaluation);
      lastId = Math.max(lastId, evaluation.id());
      whole = lastId - idBefore <= evaluations.size();
    } while (entries.hasNext()
        && entries.offsetOfNext() - offset < (whole ? USUAL_BYTES : MOST_BYTES));
    return loaded(offset, evaluations);
  }

  /** Reads this page again, refusing a file that has changed. */
  List<Evaluation> reload(JournalBytes file, DefinedProblem problem) throws IOException {
    List<Evaluation> evaluations = new ArrayList<>();
    try {
      var entries = Entries.finished(file, offset, problem);
      while (evaluations.size() < count && entries.hasNext()) {
        evaluations.add(entries.next().evaluation());
      }
    } catch (EOFException e) {
      // The file has shrunk, which matters only if this page is no longer whole.
    }
    if (!loaded(offset, evaluations).page.equals(this)) {
      throw new Refusal(file.path(), "has changed since its log was read", "read it again");
    }
    return evaluations;
  }

  private static Loaded loaded(long offset, List<Evaluation> evaluations) {
    evaluations.sort(Comparator.comparingLong(Evaluation::id));
    int hash = 0;
    for (Evaluation each : evaluations) {
      hash = 31 * (31 * hash + each.design().hashCode()) + Arrays.hashCode(each.outputs());
    }
    return new Loaded(new EntryPage(offset, evaluations.size(), hash), evaluations);
  }

  static EvaluationLog.Entry entryOf(Evaluation evaluation) {
    return LogEntry.of(
        evaluation.id(), evaluation.design(), evaluation.outputs(), evaluation.failure(), true);
  }
}

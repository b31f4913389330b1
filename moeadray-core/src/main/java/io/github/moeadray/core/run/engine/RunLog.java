package io.github.moeadray.core.run.engine;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.result.log.EntryBuffer;
import io.github.moeadray.core.result.log.EntryList;
import io.github.moeadray.core.result.log.FailureTally;
import io.github.moeadray.core.result.log.LogEntry;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps a run's first evaluations and the causes of all its failures, and tells its listeners. */
final class RunLog {
  /** Half of what the archive may take, so that both leave most of a 256 MB heap free. */
  private static final long DEFAULT_BYTES = 32L << 20;

  private final DefinedProblem problem;
  private final ProgressReporter reporter;
  private final int mostEntries;
  private final long mostBytes;
  private final EntryBuffer kept;
  private final FailureTally failures = new FailureTally();
  private long evaluations;

  RunLog(Settings settings, ProgressReporter reporter) {
    this.reporter = reporter;
    problem = settings.encoding().problem();
    mostEntries = settings.logCapacity().orElse(Integer.MAX_VALUE);
    mostBytes = settings.logCapacity().isPresent() ? Long.MAX_VALUE : DEFAULT_BYTES;
    kept = new EntryBuffer(problem);
  }

  /** Returns how many entries a run's log takes, if none is of a failure. */
  static long mostEntries(Settings settings) {
    long each = EntryBuffer.bytesPerEntry(settings.encoding().problem());
    return settings.logCapacity().orElse((int) ((DEFAULT_BYTES + each - 1) / each));
  }

  /** Takes an answered attempt. */
  void add(long id, Attempt attempt) {
    evaluations++;
    if (hasRoom(0)) {
      kept.add(id, attempt.design(), attempt.outputs, attempt.failure(), attempt.isReplayed());
    }
    if (attempt.usableOutputs() == null || reporter.hasListeners()) {
      EvaluationLog.Entry entry = entryOf(id, attempt);
      failures.add(entry);
      reporter.evaluated(entry);
    }
  }

  /** Returns the log so far, with the answers of the open round if there is one. */
  EvaluationLog snapshot(@Nullable Round open) {
    List<EvaluationLog.Entry> latest = new ArrayList<>();
    FailureTally all = failures.copy();
    for (int i = 0; open != null && i < open.size(); i++) {
      if (open.isAnswered(i)) {
        EvaluationLog.Entry entry = entryOf(open.firstId() + i, open.attempt(i));
        all.add(entry);
        if (hasRoom(latest.size())) {
          latest.add(entry);
        }
      }
    }
    long count = evaluations + (open == null ? 0 : open.answers());
    return new EntryList(problem, kept.snapshot(), latest, count, all.groups());
  }

  private boolean hasRoom(int more) {
    return kept.size() + more < mostEntries && kept.bytes() < mostBytes;
  }

  private static EvaluationLog.Entry entryOf(long id, Attempt attempt) {
    return LogEntry.of(
        id, attempt.design(), attempt.outputs, attempt.failure(), attempt.isReplayed());
  }
}

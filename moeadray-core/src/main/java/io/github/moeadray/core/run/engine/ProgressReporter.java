package io.github.moeadray.core.run.engine;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Problem;
import io.github.moeadray.Progress;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.Result;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A run's listeners, and when they are due. */
final class ProgressReporter {
  private static final long LONGEST_SILENCE_MILLIS = 1000;

  private final List<ProgressListener> listeners;
  private @Nullable Consumer<Progress> watcher;
  private long generationTold = -1;
  private long millisTold;
  private @Nullable RunError failure;

  ProgressReporter(List<ProgressListener> given, Problem problem) {
    listeners = given.stream().map(listener -> listener.forRun(problem)).toList();
  }

  /** Sets the one who, unlike the listeners, hears of every round. */
  void watch(Consumer<Progress> given) {
    watcher = given;
  }

  boolean isEmpty() {
    return listeners.isEmpty() && watcher == null;
  }

  boolean hasListeners() {
    return !listeners.isEmpty();
  }

  /** Tells of an evaluation. A listener's exception must not keep later answers from counting. */
  void evaluated(EvaluationLog.Entry entry) {
    try {
      for (int i = 0; failure == null && i < listeners.size(); i++) {
        listeners.get(i).onEvaluation(entry);
      }
    } catch (RuntimeException | Error e) {
      failure = new RunError("A listener failed: " + e, e, null);
    }
  }

  /** Returns the error of a listener that failed on an evaluation; null if none has. */
  @Nullable RunError failure() {
    return failure;
  }

  void report(Progress progress, boolean searching, boolean last) {
    if (watcher != null) {
      watcher.accept(progress);
    }
    if (listeners.isEmpty()) {
      return;
    }
    long generation = searching ? progress.generations() : -1;
    long millis = progress.elapsed().toMillis();
    if (last || generation > generationTold || millis - millisTold >= LONGEST_SILENCE_MILLIS) {
      generationTold = generation;
      millisTold = millis;
      listeners.forEach(listener -> listener.onProgress(progress));
    }
  }

  /** Tells every listener of the end, and returns the first one's failure, if any. */
  @Nullable RunError finish(Result result) {
    if (watcher != null) {
      watcher.accept(result);
    }
    RunError first = null;
    for (ProgressListener listener : listeners) {
      try {
        listener.onFinish(result);
      } catch (RuntimeException | Error e) {
        first = first != null ? first : new RunError("A listener failed: " + e, e, null);
      }
    }
    return first;
  }
}

package io.github.moeadray.core.plugin.listener;

import io.github.moeadray.Problem;
import io.github.moeadray.Progress;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.Result;
import io.github.moeadray.core.support.text.Texts;
import java.util.function.Consumer;

/** Reports a run in a few plain lines, for a file, a pipe or a log. */
final class ProgressLines implements ProgressListener {
  private final Consumer<String> sink;
  private final Status status = new Status();

  ProgressLines(Consumer<String> sink) {
    this.sink = sink;
  }

  @Override
  public ProgressListener forRun(Problem problem) {
    return new ProgressLines(sink);
  }

  @Override
  public void onProgress(Progress progress) {
    if (status.isDue(progress)) {
      tell(progress, status.running(progress));
    }
  }

  @Override
  public void onFinish(Result result) {
    tell(result, Status.finished(result));
  }

  private void tell(Progress progress, String text) {
    sink.accept(Texts.name(progress.problem().name()) + ": " + text);
  }

  @Override
  public String toString() {
    return "progress lines";
  }
}

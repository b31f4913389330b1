package io.github.moeadray.core.plugin.listener;

import io.github.moeadray.Problem;
import io.github.moeadray.Progress;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import java.io.PrintStream;

/**
 * Redraws one line of a terminal. It needs only ASCII and a carriage return, so it works in Maven.
 */
final class ProgressBar implements ProgressListener {
  // A line that wraps cannot be redrawn, and Java does not tell the terminal's width.
  private static final int LINE_WIDTH = 79;
  private static final int BAR_WIDTH = 12;
  private static final long FRAME_MILLIS = 100;

  private final PrintStream out;
  private final Status status = new Status();
  private long nextFrame;

  ProgressBar(PrintStream out) {
    this.out = out;
  }

  @Override
  public ProgressListener forRun(Problem problem) {
    return new ProgressBar(out);
  }

  @Override
  public void onProgress(Progress progress) {
    long millis = progress.elapsed().toMillis();
    if (millis >= nextFrame) {
      nextFrame = millis + FRAME_MILLIS;
      draw(progress.fractionDone().orElse(-1), status.running(progress));
    }
  }

  @Override
  public void onFinish(Result result) {
    StopReason reason = result.stopReason();
    boolean broken =
        reason == StopReason.CANCELLED
            || reason == StopReason.INTERRUPTED
            || reason == StopReason.ERROR;
    draw(broken ? result.fractionDone().orElse(-1) : 1, Status.finished(result));
    out.println();
    out.flush();
  }

  private void draw(double fraction, String text) {
    String line = text;
    if (fraction >= 0 && text.length() + BAR_WIDTH + 3 <= LINE_WIDTH) {
      int filled = (int) (fraction * BAR_WIDTH);
      line = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + text;
    }
    out.print("\r" + (line + " ".repeat(LINE_WIDTH)).substring(0, LINE_WIDTH));
    out.flush();
  }

  @Override
  public String toString() {
    return "progress bar";
  }
}

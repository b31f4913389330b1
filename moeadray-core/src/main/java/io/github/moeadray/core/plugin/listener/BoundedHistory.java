package io.github.moeadray.core.plugin.listener;

import io.github.moeadray.Front;
import io.github.moeadray.Problem;
import io.github.moeadray.Progress;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.Result;
import io.github.moeadray.core.support.check.Durations;
import io.github.moeadray.core.support.text.Texts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Keeps evenly spaced snapshots of a run: when it is full, every second one goes. */
final class BoundedHistory implements ProgressListener.History {
  private final int capacity;
  private volatile Recording latest = new Recording();

  BoundedHistory(int capacity) {
    this.capacity = capacity;
  }

  @Override
  public ProgressListener forRun(Problem problem) {
    var recording = new Recording();
    latest = recording;
    return recording;
  }

  @Override
  public void onProgress(Progress progress) {
    latest.onProgress(progress);
  }

  @Override
  public void onFinish(Result result) {
    latest.onFinish(result);
  }

  @Override
  public List<Entry> entries() {
    return latest.entries();
  }

  @Override
  public String toString() {
    return "history of up to " + capacity + " entries";
  }

  private final class Recording implements ProgressListener {
    private final List<Entry> entries = new ArrayList<>();
    private long calls;
    private long stride = 1;

    @Override
    public synchronized void onProgress(Progress progress) {
      long call = calls++;
      if (call % stride == 0 && entries.size() == capacity) {
        for (int i = capacity - 1 - capacity % 2; i > 0; i -= 2) {
          entries.remove(i);
        }
        stride *= 2;
      }
      if (call % stride == 0) {
        entries.add(Moment.of(progress));
      }
    }

    @Override
    public synchronized void onFinish(Result result) {
      entries.removeIf(entry -> entry.evaluations() == result.evaluations());
      if (entries.size() == capacity) {
        entries.remove(capacity - 1);
      }
      entries.add(Moment.of(result));
    }

    synchronized List<Entry> entries() {
      return List.copyOf(entries);
    }
  }

  /** Holds no {@link Progress}, which would keep a whole archive alive. */
  private record Moment(
      long evaluations, long failures, Duration elapsed, int archiveSize, Front front)
      implements Entry {
    static Moment of(Progress now) {
      return new Moment(
          now.evaluations(),
          now.failures(),
          now.elapsed(),
          now.archiveSize(),
          now.front().toFront());
    }

    @Override
    public String toString() {
      return Texts.count(evaluations, "evaluation")
          + " in "
          + Durations.rough(elapsed)
          + ", front "
          + Texts.count(front.size())
          + ", "
          + Texts.count(failures)
          + " failed";
    }
  }
}

package io.github.moeadray.core.run.journal;

import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.run.engine.Evaluation;
import io.github.moeadray.core.run.engine.Recorder.Doubt;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The end of a journal, where records are added and taken back. Its {@link Journal} guards it.
 *
 * <p>A failure is written at once like any record, so that a killed process loses none. If it later
 * proves not to be its design's fault, the end of the file is written again without it. That needs
 * no new kind of record, and so no new format.
 */
final class Appender implements Closeable {
  private final DefinedProblem problem;
  private final long seed;
  private final DiskSync sync;
  // The thread that forces writes reads this without the lock.
  private volatile LockedFile file;
  private @Nullable LockedFile lost;
  private long end;
  private long segmentStart;
  private boolean continuesSegment;
  private boolean upgraded;

  /** Starts at the end of a file, whose last segment begins at an offset. */
  Appender(LockedFile file, DefinedProblem problem, long seed, long segmentStart, long end) {
    this.file = file;
    this.problem = problem;
    this.seed = seed;
    this.segmentStart = segmentStart;
    this.end = end;
    sync = new DiskSync(this::force);
  }

  LockedFile file() {
    return file;
  }

  long end() {
    return end;
  }

  long segmentStart() {
    return segmentStart;
  }

  /** Goes on with the last segment, or begins a new one with the next record. */
  void continueSegment(boolean continues) {
    continuesSegment = continues;
    segmentStart = continues ? segmentStart : end;
  }

  void append(Evaluation evaluation) throws IOException {
    if (evaluation.isProposal() && !upgraded) {
      // An older release then says that the format is newer, and not that the file is damaged.
      file.overwriteStart(
          Format.preamble(Math.max(Format.PROPOSALS_VERSION, Format.versionFor(problem))));
      upgraded = true;
    }
    write(new Entry(evaluation, continuesSegment ? null : seed).toFrame());
  }

  /** Returns the offset of the segment's first failure that no success follows, or else the end. */
  long startOfLastFailures() throws IOException {
    var entries = Entries.finished(file, segmentStart, problem);
    long first = end;
    while (entries.hasNext()) {
      long offset = entries.offsetOfNext();
      first = entries.next().evaluation().failed() ? Math.min(first, offset) : end;
    }
    return first;
  }

  /**
   * Takes back the records from an offset on that a doubt does not spare; returns the first, if
   * any.
   */
  @Nullable Evaluation withdraw(long offset, Doubt doubt) throws IOException {
    var entries = new Entries(file, offset, problem);
    long cut = -1;
    Evaluation first = null;
    var kept = new ByteArrayOutputStream();
    while (entries.hasNext()) {
      long start = entries.offsetOfNext();
      Entry entry = entries.next();
      boolean spared = doubt.spares(entry.evaluation());
      if (!spared && cut < 0) {
        cut = start;
        first = entry.evaluation();
        continuesSegment = entry.restartSeed() == null;
      } else if (spared && cut >= 0) {
        boolean begins = !continuesSegment && kept.size() == 0;
        kept.writeBytes(new Entry(entry.evaluation(), begins ? seed : null).toFrame());
      }
    }
    if (cut >= 0) {
      file.truncate(cut);
      end = cut;
      write(kept.toByteArray());
    }
    return first;
  }

  /** Moves to a copy if the path no longer leads to the file, and returns whether it did. */
  boolean rescueIfLost() throws IOException {
    if (file.isAtItsPath()) {
      return false;
    }
    LockedFile earlier = lost;
    LockedFile copy = Rescue.copyOf(file);
    // It stays open, since it may be being forced.
    lost = file;
    file = copy;
    if (earlier != null) {
      earlier.close();
    }
    return true;
  }

  /** Waits until all that was written is on the disk. Any thread may call this. */
  void force() throws IOException {
    file.force();
  }

  @Override
  public void close() throws IOException {
    LockedFile current = file;
    LockedFile earlier = lost;
    try (current;
        earlier) {
      sync.close();
    }
  }

  private void write(byte[] frames) throws IOException {
    file.append(end, frames);
    end += frames.length;
    continuesSegment |= frames.length > 0;
    sync.written();
  }
}

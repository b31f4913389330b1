package io.github.moeadray.core.run.journal;

import io.github.moeadray.core.problem.DefinedProblem;
import java.io.IOException;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Streams a journal's records up to a torn tail. Damage gets a {@link Refusal}. */
final class Entries {
  private final JournalBytes file;
  private final DefinedProblem problem;
  private final Frames frames;

  private final boolean skipsProposals;
  private @Nullable Entry ahead;
  private long offsetOfNext;

  Entries(JournalBytes file, long offset, DefinedProblem problem) throws IOException {
    this(file, offset, problem, false);
  }

  private Entries(JournalBytes file, long offset, DefinedProblem problem, boolean skipsProposals)
      throws IOException {
    this.skipsProposals = skipsProposals;
    this.file = file;
    this.problem = problem;

    frames = new Frames(file, offset, Entry.leastBytes(problem), Entry.mostBytes(problem));
    ahead = read();
  }

  /** Streams only the finished evaluations, and so does not show where segments begin. */
  static Entries finished(JournalBytes file, long offset, DefinedProblem problem)
      throws IOException {
    return new Entries(file, offset, problem, true);
  }

  /** Returns the offset after the last record read. */
  long end() {
    return frames.end();
  }

  /** Returns where the record begins that {@link #next} will give. */
  long offsetOfNext() {
    return offsetOfNext;
  }

  boolean hasNext() {
    return ahead != null;
  }

  /** Returns whether there is a next record and it belongs to the same segment as the last. */
  boolean segmentGoesOn() {
    return ahead != null && ahead.restartSeed() == null;
  }

  Entry next() throws IOException {
    Entry next = ahead;
    if (next == null) {
      throw new NoSuchElementException();
    }
    // If reading fails, the stream ends here.
    ahead = null;
    ahead = read();
    return next;
  }

  private @Nullable Entry read() throws IOException {
    Entry entry = readAny();
    while (skipsProposals && entry != null && entry.evaluation().isProposal()) {
      entry = readAny();
    }
    return entry;
  }

  private @Nullable Entry readAny() throws IOException {
    offsetOfNext = frames.end();
    byte[] payload = frames.next();
    if (payload == null) {
      return null;
    }
    Entry entry = Entry.parse(payload, problem, file.path());
    if (entry == null) {
      throw Refusal.damaged(file.path(), offsetOfNext);
    }
    return entry;
  }
}

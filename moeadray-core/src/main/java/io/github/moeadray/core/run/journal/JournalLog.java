package io.github.moeadray.core.run.journal;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.result.log.EntryBuffer;
import io.github.moeadray.core.result.log.EntryList;
import io.github.moeadray.core.result.log.FailureTally;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a journal as a log. It takes no lock and changes nothing, so a run may be writing. */
public final class JournalLog {
  private static final long MOST_BYTES_KEPT = 32L << 20;

  /** A run that takes back failures rewrites the file's end, which a reader may see half done. */
  private static final int TRIES = 3;

  /** The part of a file that was there when reading began. */
  private record Prefix(Path path, long length) implements JournalBytes {
    @Override
    public int read(long offset, byte[] bytes, int from, int count) throws IOException {
      return offset >= length
          ? -1
          : LockedFile.peek(path, offset, bytes, from, (int) Math.min(count, length - offset));
    }
  }

  private JournalLog() {}

  /** Returns whether a path leads to a file that begins as a journal does. */
  public static boolean isJournal(Path path) {
    try {
      return Files.isRegularFile(path) && Header.hasMagic(new Prefix(path, Format.PREAMBLE_BYTES));
    } catch (IOException e) {
      // Whichever reader is tried next reports it.
      return false;
    }
  }

  /** Backs {@link EvaluationLog#read}. */
  public static EvaluationLog read(Path path) {
    return read(Checks.notNull("journal", path), MOST_BYTES_KEPT);
  }

  static EvaluationLog read(Path path, long mostBytesKept) {
    for (int left = TRIES; ; left--) {
      try {
        return read(new Prefix(path, Files.size(path)), mostBytesKept);
      } catch (IOException e) {
        if (left == 1) {
          throw unreadable(path, e);
        }
      }
    }
  }

  private static EvaluationLog read(Prefix file, long mostBytesKept) throws IOException {
    byte[] identity = Header.identityOf(file);
    DefinedProblem problem = Header.problemOf(file, identity);
    var entries = Entries.finished(file, Header.lengthWith(identity), problem);
    var kept = new EntryBuffer(problem);
    List<EntryPage> rest = new ArrayList<>();
    var failures = new FailureTally();
    long count = 0;
    long lastId = -1;
    while (entries.hasNext()) {
      EntryPage.Loaded page = EntryPage.next(entries, lastId);
      lastId = page.lastId();
      count += page.evaluations().size();
      if (count > Integer.MAX_VALUE) {
        throw new Refusal(
            file.path, "has more evaluations than a list holds", "read a copy of its start");
      }
      boolean keep = page.page().offset() < mostBytesKept;
      for (var evaluation : page.evaluations()) {
        if (evaluation.failed()) {
          failures.add(EntryPage.entryOf(evaluation));
        }
        if (keep) {

          kept.add(
              evaluation.id(),
              evaluation.design(),
              evaluation.outputs(),
              evaluation.failure(),
              true);
        }
      }
      if (!keep) {
        rest.add(page.page());
      }
    }
    return new EntryList(
        problem, kept.snapshot(), new PagedEntries(file, problem, rest), count, failures.groups());
  }

  static UncheckedIOException unreadable(Path path, IOException cause) {
    return new UncheckedIOException(
        Printable.of(
            cause instanceof Refusal
                ? cause.getMessage()
                : "The journal "
                    + path
                    + " cannot be read: "
                    + cause
                    + "; check the path and the disk"),
        cause);
  }
}

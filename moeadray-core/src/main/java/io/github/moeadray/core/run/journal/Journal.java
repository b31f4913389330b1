package io.github.moeadray.core.run.journal;

import com.google.common.util.concurrent.Uninterruptibles;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.run.engine.Engine;
import io.github.moeadray.core.run.engine.Evaluation;
import io.github.moeadray.core.run.engine.JvmShutdown;
import io.github.moeadray.core.run.engine.RecordedDesigns;
import io.github.moeadray.core.run.engine.Recorder;
import io.github.moeadray.core.run.engine.Recorder.Doubt;
import io.github.moeadray.core.run.engine.Schedule;
import io.github.moeadray.core.support.check.Printable;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One run's hold on a journal: it is checked, replayed, appended to and closed, in that order. The
 * lock is for the shutdown hook, which takes back the failures that a signal may have caused.
 */
public final class Journal implements Recorder, Closeable {
  /** Looking up the path costs as much as writing a record, so cheap functions do it seldom. */
  private static final long PATH_CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

  private final Path path;
  private final DefinedProblem problem;
  private final Appender appender;
  private final long start;
  private final long firstSeed;
  private final long seed;
  private final RecentFailures recent = new RecentFailures();
  private final ShutdownHook hook = new ShutdownHook(this::onShutdown);
  private long pathCheckedNanos = System.nanoTime();
  private long horizon = Long.MAX_VALUE;
  // Set if the caller evaluates, and so may hold ids and answers beyond the end of this process.
  private @Nullable LongSupplier nextIdOfCaller;
  private boolean asynchronous;
  private boolean closed;

  private Journal(
      LockedFile file, Header header, DefinedProblem problem, long offered, boolean given)
      throws IOException {
    this.problem = problem;
    path = file.path;
    start = header.length();
    OptionalLong recordedSeed = header.readSeed(file);
    if (recordedSeed.isEmpty()) {
      file.truncate(0);
      file.append(0, header.toBytes(offered));
      file.force();
      file.forceName();
    }
    firstSeed = recordedSeed.orElse(offered);
    // The whole file is checked before anything is changed or any listener is called.
    long lastSeed = firstSeed;
    long segmentStart = start;
    var entries = new Entries(file, start, problem);
    while (entries.hasNext()) {
      long offset = entries.offsetOfNext();
      Long restartSeed = entries.next().restartSeed();
      if (restartSeed != null) {
        lastSeed = restartSeed;
        segmentStart = offset;
      }
    }
    seed = given ? offered : lastSeed;
    file.truncate(entries.end());
    appender = new Appender(file, problem, seed, segmentStart, entries.end());
  }

  /**
   * Opens a journal, or begins one, and drops a torn tail.
   *
   * @param given whether the user chose the seed; if not, a journal's own takes its place
   * @throws UncheckedIOException if the file is refused, in which case it is untouched
   */
  public static Journal open(Path path, DefinedProblem problem, long seed, boolean given) {
    try {
      var header = new Header(path, problem);
      LockedFile file = LockedFile.open(path);
      try {
        return new Journal(file, header, problem, seed, given);
      } catch (IOException | RuntimeException | Error e) {
        closeAfter(file, e);
        throw e;
      }
    } catch (Refusal e) {
      throw new UncheckedIOException(e.getMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(
          Printable.of(
              "The journal " + path + " cannot be opened: " + e + "; check the path and the disk"),
          e);
    }
  }

  /** Returns the seed for this run. */
  public long seed() {
    return seed;
  }

  /**
   * Says that the process may well exit right after it reports a failure, as one that asks and
   * tells may. Only a signal then casts doubt on its last failures.
   */
  public synchronized void expectExit(LongSupplier nextId) {
    nextIdOfCaller = nextId;
  }

  /** Says that candidates go out one by one, so that ids say nothing of the order of answers. */
  public synchronized void expectAnyOrder() {
    asynchronous = true;
    recent.trustLaterSuccesses();
  }

  /** Gives a new engine every record. If the file can no longer be read, the run is aborted. */
  public void replayInto(Engine engine, Schedule schedule) {

    try {
      var entries = new Entries(appender.file(), start, problem);
      engine.recall(
          new Lookahead(new Entries(appender.file(), start, problem), engine.batchSize()));
      appender.continueSegment(Replay.feed(entries, firstSeed, engine, schedule, seed));
      hook.register();
    } catch (IOException | RuntimeException e) {
      appender.continueSegment(false);
      engine.abort("The journal " + path + " could not be read: " + e.getMessage(), e);
    } finally {
      engine.recall(RecordedDesigns.NONE);
    }
  }

  @Override
  public synchronized void record(Evaluation evaluation, long proposed) throws IOException {
    boolean failed = evaluation.failed();
    if (evaluation.id() >= horizon || (failed && JvmShutdown.hasBegun())) {
      return;
    }
    long offset = appender.end();
    try {
      appender.append(evaluation);
    } catch (IOException e) {
      throw unwritable(e);
    }
    if (failed) {
      recent.add(offset, proposed);
    } else if (!evaluation.isProposal()) {
      recent.succeeded(evaluation.id());
    }
    if (System.nanoTime() - pathCheckedNanos >= PATH_CHECK_NANOS) {
      checkPath();
    }
  }

  /** Takes back failures of this run's segment, so that a resume evaluates their designs again. */
  public synchronized void withdraw(Doubt doubt) throws IOException {
    withdrawIfSignalled();
    recent.clear();
    if (asynchronous) {
      // Its ids say nothing of the order of the answers, but the file does.
      withdraw(appender.startOfLastFailures(), new Doubt(0, 0), null);
    } else {
      withdraw(appender.segmentStart(), doubt, null);
    }
  }

  private void withdraw(long offset, Doubt doubt, @Nullable LongSupplier nextId)
      throws IOException {
    horizon = Math.min(horizon, doubt.horizon());
    try {
      Evaluation first = appender.withdraw(offset, doubt);
      if (first != null && nextId != null) {
        // The search may take another turn from here, and a late answer must not be filed under a
        // design of that. The next id is retired too, in case it is being handed out just now.
        appender.append(Evaluation.retirement(nextId.getAsLong(), first.design()));
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private void withdrawIfSignalled() throws IOException {
    RecentFailures.Mark first = recent.first();
    if (first != null
        && JvmShutdown.hasBegun()
        && (nextIdOfCaller == null || JvmShutdown.isBySignal())) {
      recent.clear();
      withdraw(first.offset(), new Doubt(0, first.horizon()), nextIdOfCaller);
    }
  }

  private synchronized void onShutdown() {
    if (closed) {
      return;
    }
    try {
      withdrawIfSignalled();
      appender.rescueIfLost();
      appender.force();
    } catch (IOException e) {
      // Nobody is left to catch it, but the thread's handler shows it.
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private void checkPath() throws IOException {
    pathCheckedNanos = System.nanoTime();
    String loss = "The journal " + path + " was deleted, moved or replaced during the run";
    boolean rescued;
    try {
      rescued = appender.rescueIfLost();
    } catch (IOException e) {
      throw new IOException(
          Printable.of(
              loss + ", and could not be written again: " + e + "; save this exception's result()"),
          e);
    }
    if (rescued) {
      throw new IOException(
          Printable.of(
              loss
                  + ". Nothing is lost: it was written again to "
                  + appender.file().path
                  + "; run with that file to resume"));
    }
  }

  /** Forces every record to disk and releases the file. */
  @Override
  public void close() throws IOException {
    Uninterruptibles.sleepUninterruptibly(lingerNanos(), TimeUnit.NANOSECONDS);
    synchronized (this) {
      closed = true;
      Closeable release = this::release;
      try (release) {
        withdrawIfSignalled();
        checkPath();
      }
    }
  }

  private synchronized long lingerNanos() {
    return JvmShutdown.hasBegun() ? 0 : recent.lingerNanos();
  }

  private void release() throws IOException {
    try {
      appender.close();
    } catch (IOException e) {
      throw unwritable(e);
    } finally {
      hook.remove();
    }
  }

  /** Closes the journal of a run that could not begin. */
  public void closeAfter(Throwable failure) {
    closeAfter(this, failure);
  }

  private static void closeAfter(Closeable resource, Throwable failure) {
    try {
      resource.close();
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }

  private IOException unwritable(IOException cause) {
    return new IOException(
        Printable.of(
            "The journal "
                + path
                + " could not be written: "
                + cause.getMessage()
                + "; see to the disk, then run again to resume"),
        cause);
  }
}

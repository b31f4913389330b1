package io.github.moeadray.core.problem.command;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A program with all that it starts. Closing it ends them, and so does the JVM's shutdown. */
final class ProcessTree implements AutoCloseable {
  /** Time to give back a licence; twice this is within what the end of a run waits for a thread. */
  private static final Duration GRACE = Duration.ofMillis(500);

  private static final Duration POLL = Duration.ofMillis(1);

  private final Thread hook = new Thread(this::end, "moeadray-command-shutdown");
  private @Nullable GroupWatchdog watchdog;
  private @Nullable Process root;
  private boolean ended;

  /** Starts the program. The lock makes a shutdown wait until there is a process to end. */
  synchronized Process start(ProcessBuilder builder) throws IOException {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException e) {
      throw new IOException("The program was not started, since the JVM is shutting down", e);
    }
    GroupWatchdog guard = GroupWatchdog.start();
    watchdog = guard;
    if (guard != null) {
      builder.command(guard.inNewGroup(builder.command()));
    }
    Process started = builder.start();
    root = started;
    if (guard != null) {
      guard.watch(started);
    }
    return started;
  }

  /** Returns whether it was ended from here, so that even an exit code of 0 means nothing. */
  synchronized boolean wasEnded() {
    return ended;
  }

  private synchronized void end() {
    if (ended) {
      return;
    }
    ended = true;
    Process program = root;
    if (program != null && program.isAlive()) {
      // Listed before any signal, since a dead parent's children can no longer be found.
      List<ProcessHandle> tree = withDescendants(program.toHandle()).toList();
      tree.forEach(ProcessHandle::destroy);
      await(() -> tree.stream().noneMatch(ProcessHandle::isAlive));
      tree.stream()
          .filter(ProcessHandle::isAlive)
          .flatMap(ProcessTree::withDescendants)
          .distinct()
          .toList()
          .forEach(ProcessHandle::destroyForcibly);
    }
    Process killer = watchdog == null ? null : watchdog.trigger();
    await(() -> isGone(program) && isGone(killer));
  }

  private static boolean isGone(@Nullable Process process) {
    return process == null || !process.isAlive();
  }

  private static Stream<ProcessHandle> withDescendants(ProcessHandle process) {
    return Stream.concat(Stream.of(process), process.descendants());
  }

  private static void await(BooleanSupplier done) {
    long start = System.nanoTime();
    while (!done.getAsBoolean() && System.nanoTime() - start < GRACE.toNanos()) {
      Uninterruptibles.sleepUninterruptibly(POLL);
    }
  }

  @Override
  public void close() {
    end();
    removeHook();
  }

  /** Returns false if the shutdown has begun; the hook then finds nothing left to do. */
  private boolean removeHook() {
    try {
      return Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      return false;
    }
  }
}

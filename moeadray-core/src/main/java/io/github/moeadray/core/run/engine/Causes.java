package io.github.moeadray.core.run.engine;

import io.github.moeadray.core.problem.UsageException;
import java.nio.channels.ClosedByInterruptException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;

/** Tells what an evaluation's exception means. */
public final class Causes {
  // A chain of causes may loop.
  private static final int MOST_LINKS = 100;

  private Causes() {}

  /** Returns whether the exception, however wrapped, is a thread's answer to an interrupt. */
  public static boolean isInterruption(Throwable thrown) {
    return chain(thrown)
        .anyMatch(
            e -> e instanceof InterruptedException || e instanceof ClosedByInterruptException);
  }

  /** Returns whether the exception ends the run under every policy. */
  static boolean isFatal(Throwable thrown) {
    return thrown instanceof Error || chain(thrown).anyMatch(UsageException.class::isInstance);
  }

  /** Takes off the wrapper that a future puts around an exception. */
  static Throwable unwrap(Throwable thrown) {
    boolean wrapped = thrown instanceof CompletionException || thrown instanceof ExecutionException;
    Throwable inner = thrown.getCause();
    return wrapped && inner != null ? inner : thrown;
  }

  /** Returns the last in an exception's chain of causes. */
  static Throwable rootOf(Throwable thrown) {
    Throwable root = thrown;
    for (int i = 0; i < MOST_LINKS && root.getCause() != null; i++) {
      root = Objects.requireNonNullElse(root.getCause(), root);
    }
    return root;
  }

  private static Stream<Throwable> chain(Throwable thrown) {
    return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause).limit(MOST_LINKS);
  }
}

package io.github.moeadray.spark;

import java.util.regex.Pattern;

/**
 * Tells whether a failure came of the executor's end, as on preemption. A signal to a container or
 * a process group kills the function's child processes before the JVM hears of it.
 */
final class ExecutorShutdown {
  // The signal usually takes milliseconds to start the shutdown.
  private static final long LONGEST_WAIT_MILLIS = 200;
  // A signal seldom falls in an evaluation's first moments, and a quick failure must stay quick.
  private static final int EVALUATION_PER_WAIT = 20;
  // The exit status of a process that SIGHUP, SIGINT, SIGKILL or SIGTERM has ended.
  private static final Pattern KILLED =
      Pattern.compile("(?<![\\w.])(129|130|137|143)(?!\\w|\\.\\d)");

  private ExecutorShutdown() {}

  /** Returns whether the JVM's shutdown has begun, or begins within the wait for this failure. */
  static boolean isImminent(String failure, long evaluationMillis) {
    try {
      Thread.sleep(hasBegun() ? 0 : waitMillis(failure, evaluationMillis));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return hasBegun();
  }

  static long waitMillis(String failure, long evaluationMillis) {
    return KILLED.matcher(failure).find()
        ? LONGEST_WAIT_MILLIS
        : Math.min(LONGEST_WAIT_MILLIS, evaluationMillis / EVALUATION_PER_WAIT);
  }

  // Hooks start in no fixed order, but the JVM refuses changes to them before it starts the first.
  private static boolean hasBegun() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }
}

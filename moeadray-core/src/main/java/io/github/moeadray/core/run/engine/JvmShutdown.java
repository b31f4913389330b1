package io.github.moeadray.core.run.engine;

/**
 * Tells whether the JVM is shutting down. A hook of our own could not: hooks start in no fixed
 * order, so the application's may close a connection before ours has set a flag. But the JVM
 * refuses any change to the hooks before it starts the first.
 */
public final class JvmShutdown {
  private JvmShutdown() {}

  /** Returns whether the shutdown has begun; false if a security manager forbids asking. */
  public static boolean hasBegun() {
    try {
      // A running thread is no registered hook, so this removes nothing.
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException e) {
      return true;
    } catch (SecurityException e) {
      return false;
    }
  }

  /**
   * Returns whether a signal caused the shutdown. OpenJDK runs it on a thread that is named after
   * the signal; elsewhere this is false.
   */
  public static boolean isBySignal() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().matches("SIG[A-Z]+ handler"));
  }
}

package io.github.moeadray.core.run.journal;

/** An action for the JVM's shutdown, registered for as long as a journal is open. */
final class ShutdownHook {
  private final Thread thread;

  ShutdownHook(Runnable action) {
    thread = new Thread(action, "moeadray-shutdown");
  }

  /** Returns false if the shutdown has begun, or a security manager forbids hooks. */
  boolean register() {
    try {
      Runtime.getRuntime().addShutdownHook(thread);
      return true;
    } catch (IllegalStateException | SecurityException e) {
      return false;
    }
  }

  /** Returns false if the hook was not registered, or is running by now. */
  boolean remove() {
    try {
      return Runtime.getRuntime().removeShutdownHook(thread);
    } catch (IllegalStateException | SecurityException e) {
      return false;
    }
  }
}

package io.github.moeadray.core.run.driver;

import org.jspecify.annotations.Nullable;

/** Lets a thread be interrupted within a stretch of its work, and never beyond it. */
final class InterruptGate {
  private @Nullable Thread inside;
  private boolean sent;

  /** Begins the stretch, for the calling thread. */
  synchronized void enter() {
    inside = Thread.currentThread();
    sent = false;
  }

  /** Interrupts the thread within the stretch, if there is one; at most once per stretch. */
  synchronized void interrupt() {
    if (inside != null && !sent) {
      sent = true;
      inside.interrupt();
    }
  }

  /**
   * Ends the stretch, takes back an interrupt from this gate, and returns whether there was one.
   */
  synchronized boolean leave() {
    inside = null;
    if (sent) {
      Thread.interrupted();
    }
    return sent;
  }
}

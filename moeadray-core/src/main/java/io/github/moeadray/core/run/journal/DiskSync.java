package io.github.moeadray.core.run.journal;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Forces writes to disk at once, but with a second's rest in between, on a thread that lives only
 * while there are some. So no evaluation waits for the disk, and no record waits for the next.
 */
final class DiskSync implements Closeable {
  private static final long REST_SECONDS = 1;

  /** Waits until all that was written is on the disk. */
  interface Disk {
    void force() throws IOException;
  }

  private final Disk disk;
  private final CountDownLatch closing = new CountDownLatch(1);
  private @Nullable Thread thread;
  private boolean working;
  private boolean pending;
  private @Nullable IOException failure;

  DiskSync(Disk disk) {
    this.disk = disk;
  }

  /** Notes a write, and throws if an earlier one could not be forced. */
  synchronized void written() throws IOException {
    pending = true;
    throwFailure();
    if (!working) {
      thread = new Thread(this::work, "moeadray-journal");
      thread.setDaemon(true);
      thread.start();
      working = true;
    }
  }

  private void work() {
    while (takePending()) {
      try {
        disk.force();
      } catch (IOException e) {
        synchronized (this) {
          failure = e;
        }
      }
      rest();
    }
  }

  @SuppressWarnings("CheckReturnValue") // Closing only cuts the rest short.
  private void rest() {
    Uninterruptibles.awaitUninterruptibly(closing, REST_SECONDS, TimeUnit.SECONDS);
  }

  private synchronized boolean takePending() {
    working = pending;
    pending = false;
    return working;
  }

  /** Waits until every write is forced and the thread is gone. */
  @Override
  public void close() throws IOException {
    closing.countDown();
    Thread last;
    synchronized (this) {
      last = thread;
    }
    if (last != null) {
      Uninterruptibles.joinUninterruptibly(last);
    }
    throwFailure();
  }

  private synchronized void throwFailure() throws IOException {
    if (failure != null) {
      throw new IOException(failure.getMessage(), failure);
    }
  }
}

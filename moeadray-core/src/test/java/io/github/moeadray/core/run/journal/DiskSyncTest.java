package io.github.moeadray.core.run.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.moeadray.core.run.driver.LeavesNothing;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

@Timeout(60)
@ExtendWith(LeavesNothing.class)
class DiskSyncTest {
  @Test
  void writesNeverWaitForTheDiskAndAreAllForced() throws Exception {
    var begun = new Semaphore(0);
    var allowed = new Semaphore(0);
    var sync =
        new DiskSync(
            () -> {
              begun.release();
              allowed.acquireUninterruptibly();
            });
    sync.written();
    begun.acquire();
    for (int i = 0; i < 1000; i++) {
      sync.written();
    }
    allowed.release(1000);
    sync.close();
    assertThat(begun.availablePermits()).as("further forces").isEqualTo(1);
  }

  @Test
  void aFailureToForceIsReported() throws IOException {
    var sync =
        new DiskSync(
            () -> {
              throw new IOException("disk gone");
            });
    sync.written();
    assertThatThrownBy(sync::close).hasMessage("disk gone");
  }
}

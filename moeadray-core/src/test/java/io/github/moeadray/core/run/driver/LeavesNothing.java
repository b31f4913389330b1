package io.github.moeadray.core.run.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test that leaves one of the library's threads, or an interrupt, behind. */
public final class LeavesNothing implements BeforeEachCallback, AfterEachCallback {
  private Set<Thread> before;

  @Override
  public void beforeEach(ExtensionContext context) {
    before = Thread.getAllStackTraces().keySet();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    assertThat(Thread.interrupted()).as("interrupt status").isFalse();
    assertThat(Thread.getAllStackTraces().keySet())
        .filteredOn(thread -> !before.contains(thread))
        .noneMatch(thread -> thread.getName().startsWith("moeadray"));
  }
}

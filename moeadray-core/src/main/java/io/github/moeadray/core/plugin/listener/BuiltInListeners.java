package io.github.moeadray.core.plugin.listener;

import io.github.moeadray.ProgressListener;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.spi.Listeners;
import java.io.Console;
import java.io.PrintStream;

/** The factories behind the API. */
public final class BuiltInListeners implements Listeners {
  private static final int MOST_ENTRIES = 10_000;

  @Override
  public ProgressListener progressBar(PrintStream out) {
    boolean standard = Checks.notNull("out", out).equals(System.out) || out.equals(System.err);
    if (standard && hasTerminal()) {
      return new ProgressBar(out);
    }
    return new ProgressLines(
        line -> {
          out.println(line);
          out.flush();
        });
  }

  @Override
  public ProgressListener logger(System.Logger logger) {
    Checks.notNull("logger", logger);
    return new ProgressLines(line -> logger.log(System.Logger.Level.INFO, line));
  }

  @Override
  public ProgressListener.History history(int capacity) {
    return new BoundedHistory(Checks.inRange("The history's capacity", capacity, 2, MOST_ENTRIES));
  }

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal, except on Java 22 to 24.
  private static boolean hasTerminal() {
    Console console = System.console();
    if (console == null || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}

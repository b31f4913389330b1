package io.github.moeadray.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.function.Consumer;

/** Catches what an example prints, so that a test can read it and the build's log stays clean. */
public final class Console {
  private Console() {}

  /** Runs a main method and returns its standard output. */
  public static String printedBy(Consumer<String[]> main, String... args) {
    PrintStream original = System.out;
    var printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      main.accept(args);
    } finally {
      System.setOut(original);
    }
    return printed.toString(UTF_8);
  }
}

package io.github.moeadray.core.run.engine;

import io.github.moeadray.OptimizationException;
import io.github.moeadray.Result;
import io.github.moeadray.Variables;
import io.github.moeadray.core.support.check.Printable;
import org.jspecify.annotations.Nullable;

/** An error that ends a run, before the result so far is attached to it. */
record RunError(String message, @Nullable Throwable cause, @Nullable Variables input) {
  private static final int INPUT_CHARACTERS_SHOWN = 1000;

  OptimizationException toException(Result result) {
    String at =
        input == null ? "" : sentenceEnd(message) + "The input was " + abridged(input.toString());
    return new OptimizationException(Printable.lines(message + at), cause, input, result);
  }

  /** A text of several lines may end in a path or in a program's output, which no stop may join. */
  static String sentenceEnd(Object text) {
    return text.toString().contains("\n") ? "\n" : ". ";
  }

  private static String abridged(String text) {
    int cut = text.indexOf(", ", INPUT_CHARACTERS_SHOWN);
    return cut < 0 ? text : text.substring(0, cut) + ", ...}; input() has all of it";
  }
}

package io.github.moeadray.core.combination;

import java.util.List;
import java.util.function.Consumer;

/** One call on a builder, with the text that a failure prints for it. */
record Step<B>(String text, Consumer<B> call) {
  static <B> B apply(List<Step<B>> steps, B builder) {
    steps.forEach(step -> step.call.accept(builder));
    return builder;
  }

  @Override
  public String toString() {
    return text;
  }
}

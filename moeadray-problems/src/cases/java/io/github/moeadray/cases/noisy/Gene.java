package io.github.moeadray.cases.noisy;

import io.github.moeadray.Problem;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** One number of a design. A case's places together form one permutation. */
record Gene(Kind kind, double lower, double upper) {
  enum Kind {
    REAL,
    INTEGER,
    SWITCH,
    CHOICE,
    PLACE
  }

  static List<Gene> many(int count, Kind kind, int upper) {
    return Collections.nCopies(count, new Gene(kind, 0, upper));
  }

  void declare(Problem.Builder builder, int index) {
    String name = "x" + index;
    switch (kind) {
      case REAL -> builder.real(name, lower, upper);
      case INTEGER -> builder.integer(name, (int) lower, (int) upper);
      case SWITCH -> builder.bool(name);
      case CHOICE ->
          builder.choice(
              name, IntStream.rangeClosed(0, (int) upper).mapToObj(k -> "option" + k).toList());
      case PLACE -> {
        if (index == 0) {
          builder.permutation(name, (int) upper + 1);
        }
      }
    }
  }
}

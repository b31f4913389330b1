package io.github.moeadray.core.file;

import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.Design;
import java.nio.file.Path;
import java.util.List;

/** Reads starting points as numbers, which tests compare easily. */
final class Starts {
  private Starts() {}

  static List<double[]> read(Problem problem, Path file) {
    return StartFile.read(problem, file).stream().map(Design::toArray).toList();
  }
}

package io.github.moeadray.core.file;

import io.github.moeadray.Problem;
import io.github.moeadray.Solution;
import io.github.moeadray.core.problem.kind.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Names the columns that are neither variables nor outputs, so that none has a name of the
 * problem's.
 */
final class ExtraColumns {
  private ExtraColumns() {}

  /** Returns the name of one of a log's own columns. */
  static String ofLog(String name, Problem problem) {
    return free(name, " (log)", namesOf(problem));
  }

  /**
   * Returns the names of the {@link #uncertainty} of a solution; none unless the problem is noisy.
   */
  static List<String> ofUncertainty(Problem problem) {
    if (!problem.isNoisy()) {
      return List.of();
    }
    Set<String> taken = namesOf(problem);
    return Stream.concat(
            problem.outputs().stream().map(output -> "standard error of " + output.name()),
            Stream.of("samples"))
        .map(name -> free(name, " (noise)", taken))
        .toList();
  }

  /** Returns each output's standard error, and then the number of samples. */
  static List<Number> uncertainty(Solution solution) {
    List<Number> values = new ArrayList<>();
    if (solution.problem().isNoisy()) {
      solution
          .problem()
          .outputs()
          .forEach(output -> values.add(solution.standardError(output.name())));
      values.add(solution.samples());
    }
    return values;
  }

  private static Set<String> namesOf(Problem problem) {
    return Stream.of(
            Field.columnsOf(problem).stream().map(Field::name),
            problem.outputs().stream().map(Problem.Output::name))
        .flatMap(names -> names.map(CellText::fold))
        .collect(Collectors.toSet());
  }

  private static String free(String name, String suffix, Set<String> taken) {
    return taken.contains(CellText.fold(name)) ? free(name + suffix, suffix, taken) : name;
  }
}

package io.github.moeadray.core.problem.command;

import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.UsageException;
import io.github.moeadray.core.problem.kind.ItemList;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.text.Spelling;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A design's values as a program reads them. */
final class ValueTexts {
  /** Whole numbers below this are exact as a long, and short enough to write in full. */
  private static final double MOST_WHOLE = 1e15;

  private final Design design;
  private final double[] numbers;

  ValueTexts(Design design) {
    this.design = design;
    numbers = design.toArray();
  }

  /** Returns the text of a variable, or the texts of a group or a structure. */
  List<String> of(String name) {
    for (Problem.Structure structure : design.problem().structures()) {
      if (structure instanceof ItemList list && list.name().equals(name)) {
        return IntStream.of(list.listed(list.valuesIn(numbers)))
            .mapToObj(list.labels()::get)
            .toList();
      }
    }
    return IntStream.of(indexesOf(name, design.problem())).mapToObj(this::textOf).toList();
  }

  /**
   * Returns the indexes of the variables that a placeholder stands for, refusing an unknown one.
   */
  static int[] indexesOf(String name, DefinedProblem problem) {
    int[] indexes = problem.variablesNamed(name);
    if (indexes.length > 0) {
      return indexes;
    }
    List<String> variables = problem.variables().stream().map(Problem.Variable::name).toList();
    List<String> withGroups =
        variables.stream()
            .flatMap(each -> Stream.of(each.replaceFirst("\\[.*]$", ""), each))
            .distinct()
            .filter(each -> problem.variablesNamed(each).length > 0)
            .toList();
    throw new UsageException(
        "The command's placeholder {{"
            + name
            + "}} names no variable; "
            + Spelling.nearest(name, withGroups)
                .map(nearest -> "the nearest name is {{" + nearest + "}}. Use that")
                .orElseGet(() -> "use one of " + Checks.listing(variables) + " or a group's name")
            + ", or write {{}} for two opening braces");
  }

  private String textOf(int index) {
    List<String> labels = design.problem().variables().get(index).labels();
    double number = numbers[index];
    if (!labels.isEmpty()) {
      return labels.get((int) number);
    }
    return number == Math.rint(number) && Math.abs(number) < MOST_WHOLE
        ? Long.toString((long) number)
        : Double.toString(number);
  }
}

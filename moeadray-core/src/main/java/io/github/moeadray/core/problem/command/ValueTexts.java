package io.github.moeadray.core.problem.command;

import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.kind.ItemList;
import java.util.List;
import java.util.stream.IntStream;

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

  /** Returns whether a placeholder is optional, and all that it names is inactive. */
  boolean leavesOut(String content) {
    Placeholder placeholder = Placeholder.of(content, design.problem());
    return placeholder.optional() && !design.isActive(placeholder.name());
  }

  /** Returns a placeholder's texts: one for a variable, several for a group or a structure. */
  List<String> of(String content) {
    if (Placeholder.isSeed(content, design.problem())) {
      return List.of(Long.toString(design.seed()));
    }
    if (leavesOut(content)) {
      return List.of();
    }
    Placeholder placeholder = Placeholder.of(content, design.problem());
    if (!placeholder.text().isEmpty()) {
      return List.of(placeholder.text());
    }
    for (Problem.Structure structure : design.problem().structures()) {
      if (structure instanceof ItemList list && list.name().equals(placeholder.name())) {
        return IntStream.of(list.listed(list.valuesIn(numbers)))
            .mapToObj(list.labels()::get)
            .toList();
      }
    }
    return IntStream.of(design.problem().variablesNamed(placeholder.name()))
        .filter(index -> !placeholder.optional() || design.isActive(index))
        .mapToObj(this::textOf)
        .toList();
  }

  private String textOf(int index) {
    if (design.problem().variables().get(index).type() == Problem.Variable.Type.CUSTOM) {
      return Design.customOf(design, index).text();
    }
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

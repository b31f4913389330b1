package io.github.moeadray.core.combination;

import io.github.moeadray.CustomType;
import io.github.moeadray.Problem;
import io.github.moeadray.Variables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The promises know a design by its numbers, so the custom type here is a number in awkward text.
 */
final class Numbers {
  private static final String PREFIX = "=\"ü\",\n";

  private record Level(int number) {}

  private Numbers() {}

  /** Returns a type of the numbers from 0 to a most. */
  static CustomType<?> customType(int most, boolean crosses) {
    CustomType<Level> type =
        CustomType.of(
                Level.class,
                random -> new Level(random.nextInt(most + 1)),
                level -> PREFIX + level.number,
                text -> new Level(numberIn(text)))
            .mutation("up", (level, random) -> new Level(Math.min(most, level.number + 1)))
            .mutation("down", (level, random) -> new Level(random.nextInt(level.number + 1)));
    return crosses
        ? type.crossover("mean", (a, b, random) -> new Level((a.number + b.number) / 2))
        : type;
  }

  private static int numberIn(String text) {
    return Integer.parseInt(text.substring(PREFIX.length()));
  }

  static boolean isCustom(Problem.Variable variable) {
    return variable.type() == Problem.Variable.Type.CUSTOM;
  }

  /** Returns a design's numbers, with 0 for an inactive custom value. */
  static double[] of(List<Problem.Variable> variables, Variables x) {
    double[] numbers = x.toArray();
    for (int i = 0; i < numbers.length; i++) {
      if (isCustom(variables.get(i)) && x.isActive(i)) {
        numbers[i] = numberIn(x.custom(variables.get(i).name(), String.class));
      }
    }
    return numbers;
  }

  /** Returns the design of some numbers by name. */
  static Map<String, Object> byName(List<Problem.Variable> variables, double[] numbers) {
    Map<String, Object> design = new HashMap<>();
    for (int i = 0; i < numbers.length; i++) {
      Problem.Variable variable = variables.get(i);
      design.put(
          variable.name(),
          switch (variable.type()) {
            case BOOLEAN -> numbers[i] == 1;
            case CHOICE -> variable.labels().get((int) numbers[i]);
            case CUSTOM -> PREFIX + (int) numbers[i];
            default -> numbers[i];
          });
    }
    return design;
  }
}

package io.github.moeadray.core.result.log;

import io.github.moeadray.Problem;
import io.github.moeadray.Solution;
import io.github.moeadray.Variables;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.kind.Custom;
import io.github.moeadray.core.problem.kind.Field;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Turns designs into a model's inputs: one column per variable, in the same places. */
final class ModelInputs {
  private ModelInputs() {}

  static double[][] of(
      Problem problem, List<Field> fields, List<Solution> rows, RandomGenerator random) {
    double[][] designs =
        rows.stream().map(row -> numbersOf(problem, row.variables())).toArray(double[][]::new);
    double[][] columns = new double[problem.variables().size()][designs.length];
    for (Field field : fields) {
      int[] active =
          IntStream.range(0, designs.length)
              .filter(row -> rows.get(row).variables().isActive(field.index()))
              .toArray();
      for (int row = 0; row < designs.length; row++) {
        // An inactive variable's fixed value would give away its choice, and take its credit.
        boolean own = active.length == 0 || rows.get(row).variables().isActive(field.index());
        put(field, designs[own ? row : active[random.nextInt(active.length)]], columns, row);
      }
    }
    return columns;
  }

  /**
   * A custom value counts by the length of its text, and the hash tells equally long ones apart.
   */
  private static double[] numbersOf(Problem problem, Variables design) {
    double[] numbers = design.toArray();
    for (Custom<?> custom : DefinedProblem.of(problem).domain().customs()) {
      int index = custom.index();
      numbers[index] = Design.customOf(design, index).text().length() + numbers[index] / 0x1p31;
    }
    return numbers;
  }

  private static void put(Field field, double[] design, double[][] columns, int row) {
    int first = field.index();
    Problem.Structure structure = field.structure();
    boolean order = structure != null && structure.type() == Problem.Structure.Type.PERMUTATION;
    boolean logarithmic = field.variable().type() == Problem.Variable.Type.LOG_REAL;
    for (int i = 0; i < field.size(); i++) {
      double value = design[first + i];
      if (order) {
        // An item's place is a quantity, and the index of the item in a place is not.
        columns[first + (int) value][row] = i;
      } else {
        columns[first + i][row] = logarithmic ? StrictMath.log(value) : value;
      }
    }
  }
}

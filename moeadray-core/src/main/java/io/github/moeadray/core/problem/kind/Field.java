package io.github.moeadray.core.problem.kind;

import io.github.moeadray.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What people see as one value of a design: a variable, or a whole structure.
 *
 * @param index that of the variable, or of the structure's first
 * @param variable that variable
 */
public record Field(int index, Problem.Variable variable, @Nullable Structure structure) {
  /** Returns a problem's fields in declaration order, with every structure as one. */
  public static List<Field> of(Problem problem) {
    return of(problem, structure -> true);
  }

  /** Returns the fields as columns of a file: shares have one each, so that they can be summed. */
  public static List<Field> columnsOf(Problem problem) {
    return of(problem, ItemList.class::isInstance);
  }

  private static List<Field> of(Problem problem, Predicate<Structure> whole) {
    List<Problem.Variable> variables = problem.variables();
    @Nullable Structure[] starting = new Structure[variables.size()];
    for (Problem.Structure declared : problem.structures()) {
      if (declared instanceof Structure structure && whole.test(structure)) {
        starting[structure.firstIndex()] = structure;
      }
    }
    List<Field> fields = new ArrayList<>();
    int index = 0;
    while (index < variables.size()) {
      var field = new Field(index, variables.get(index), starting[index]);
      fields.add(field);
      index += field.size();
    }
    return fields;
  }

  /** Returns the name of the variable or the structure. */
  public String name() {
    return structure != null ? structure.name() : variable.name();
  }

  /** Returns the number of its variables. */
  public int size() {
    return structure != null ? structure.size() : 1;
  }
}

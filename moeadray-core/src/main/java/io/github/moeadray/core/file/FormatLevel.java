package io.github.moeadray.core.file;

import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.OutputSpec;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a problem uses, as far as that decides the version of its files. */
public enum FormatLevel {
  /** Only reals, integers, booleans, choices, objectives and constraints. */
  PLAIN,

  /** Also structures, steps, or conditions on choices and booleans. */
  STRUCTURED,

  /** Also anything else, such as noise, custom values, tracked outputs or limited objectives. */
  EXTENDED;

  /** Returns the first that covers a problem, so that older releases read all that they can. */
  public static FormatLevel of(Problem problem) {
    List<Problem.Variable> variables = problem.variables();
    Set<String> deciding = new HashSet<>();
    variables.forEach(variable -> deciding.addAll(variable.conditions().keySet()));
    if (problem.isNoisy()
        || variables.stream()
            .anyMatch(
                v ->
                    v.type() == Problem.Variable.Type.CUSTOM
                        || v.type() == Problem.Variable.Type.LOG_INTEGER)
        || problem.outputs().stream().anyMatch(FormatLevel::isExtended)
        || variables.stream().anyMatch(v -> v.labels().isEmpty() && deciding.contains(v.name()))) {
      return EXTENDED;
    }
    boolean plain =
        problem.structures().isEmpty()
            && deciding.isEmpty()
            && variables.stream().allMatch(variable -> variable.step() == 0);
    return plain ? PLAIN : STRUCTURED;
  }

  private static boolean isExtended(Problem.Output output) {
    return output.goal() == Problem.Output.Goal.TRACK
        || (OutputSpec.isObjective(output) && OutputSpec.isLimited(output));
  }
}

package io.github.moeadray.core.problem.command;

import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.UsageException;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.text.Spelling;
import java.util.List;
import java.util.stream.Stream;

/**
 * What stands between double braces: {@code name}, {@code name?} or {@code name?text}.
 *
 * @param name of a variable, a group or a structure
 * @param optional whether it counts only while that is active
 * @param text what it gives in place of the value; empty for the value
 */
record Placeholder(String name, boolean optional, String text) {

  private static final String SEED = "seed";

  /**
   * Returns whether a placeholder stands for the evaluation's seed. A variable of that name comes
   * first.
   */
  static boolean isSeed(String content, DefinedProblem problem) {
    return content.equals(SEED) && problem.isNoisy() && problem.variablesNamed(SEED).length == 0;
  }

  /** Reads one, refusing an unknown name. A name may itself hold a question mark. */
  static Placeholder of(String content, DefinedProblem problem) {
    if (isSeed(content, problem)) {
      return new Placeholder(SEED, false, "");
    }
    for (int end = content.length(); end > 0; end = content.lastIndexOf('?', end - 1)) {
      String name = content.substring(0, end);
      if (problem.variablesNamed(name).length > 0) {
        boolean optional = end < content.length();
        return new Placeholder(name, optional, optional ? content.substring(end + 1) : "");
      }
    }
    throw unknown(content, problem);
  }

  private static UsageException unknown(String content, DefinedProblem problem) {
    if (content.equals(SEED)) {
      return new UsageException(
          "The command's placeholder {{seed}} needs a noisy problem; declare it with noisy()");
    }
    List<String> variables = problem.variables().stream().map(Problem.Variable::name).toList();
    List<String> withGroups =
        variables.stream()
            .flatMap(name -> Stream.of(name.replaceFirst("\\[.*]$", ""), name))
            .distinct()
            .filter(name -> problem.variablesNamed(name).length > 0)
            .toList();
    return new UsageException(
        "The command's placeholder {{"
            + content
            + "}} names no variable; "
            + Spelling.nearest(content.replaceFirst("\\?.*", ""), withGroups)
                .map(nearest -> "the nearest name is {{" + nearest + "}}. Use that")
                .orElseGet(() -> "use one of " + Checks.listing(variables) + " or a group's name")
            + ", or write {{}} for two opening braces");
  }
}

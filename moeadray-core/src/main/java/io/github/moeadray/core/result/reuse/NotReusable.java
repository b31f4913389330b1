package io.github.moeadray.core.result.reuse;

import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.support.text.Texts;

/** Why one evaluation cannot be reused. The message is shared by all with the same reason. */
final class NotReusable extends Exception {
  private static final long serialVersionUID = 1;

  static final String FAILED = "the evaluation failed";
  static final String REPEATED = "the design was given before";

  NotReusable(String reason) {
    super(reason, null, false, false);
  }

  static String outOfDomain(Problem problem, String variable) {
    if (DefinedProblem.of(problem).domain().customs().stream()
        .anyMatch(c -> c.name().equals(variable))) {
      return quoted(variable) + " is no value of its type";
    }
    boolean stepped =
        problem.variables().stream().anyMatch(v -> v.step() > 0 && v.name().equals(variable));
    return quoted(variable)
        + (stepped ? " is on none of its steps" : " is outside its bounds or choices");
  }

  static String quoted(String name) {
    return "'" + Texts.name(name) + "'";
  }
}

package io.github.moeadray.core.problem;

import io.github.moeadray.Problem;
import io.github.moeadray.core.support.check.Printable;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** An objective or a constraint, with its own formula if it has one. */
record OutputSpec(
    String name,
    Goal goal,
    double lower,
    double upper,
    Problem.@Nullable Formula formula,
    boolean prechecked)
    implements Problem.Output, Serializable {

  OutputSpec withFormula(Problem.Formula given) {
    return new OutputSpec(name, goal, lower, upper, given, false);
  }

  OutputSpec asPrecheck() {
    return new OutputSpec(name, goal, lower, upper, formula, true);
  }

  @Override
  public String toString() {
    String shown = Printable.of(name);
    return switch (goal) {
      case MINIMIZE -> "minimize " + shown;
      case MAXIMIZE -> "maximize " + shown;
      case CONSTRAIN -> shown + limits();
    };
  }

  private String limits() {
    if (Double.isInfinite(lower)) {
      return " at most " + upper;
    }
    return Double.isInfinite(upper) ? " at least " + lower : " from " + lower + " to " + upper;
  }
}

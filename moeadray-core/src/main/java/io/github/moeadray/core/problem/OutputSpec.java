package io.github.moeadray.core.problem;

import io.github.moeadray.Problem;
import io.github.moeadray.core.support.check.Printable;
import java.io.Serializable;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** An objective, a constraint or a tracked output, with its own formula if it has one. */
public record OutputSpec(
    String name,
    Goal goal,
    double lower,
    double upper,
    Problem.@Nullable Formula formula,
    boolean prechecked)
    implements Problem.Output, Serializable {
  /** Returns whether an output is minimized or maximized. */
  public static boolean isObjective(Problem.Output output) {
    return output.goal() == Goal.MINIMIZE || output.goal() == Goal.MAXIMIZE;
  }

  /** Returns whether an output is a constraint, or an objective with a limit. */
  public static boolean isLimited(Problem.Output output) {
    return output.goal() == Goal.CONSTRAIN
        || Double.isFinite(output.lower())
        || Double.isFinite(output.upper());
  }

  /** Returns whether an evaluation from elsewhere can be reused without this output. */
  public static boolean isDispensable(Problem.Output output) {
    return output.prechecked() || output.goal() == Goal.TRACK;
  }

  /** Returns what an output is for, such as "minimize, at most 2", given the text of a number. */
  static String aimOf(Problem.Output output, DoubleFunction<String> number) {
    String also = isLimited(output) ? ", " + limitsOf(output, number) : "";
    return switch (output.goal()) {
      case MINIMIZE -> "minimize" + also;
      case MAXIMIZE -> "maximize" + also;
      case CONSTRAIN -> limitsOf(output, number);
      case TRACK -> "tracked";
    };
  }

  private static String limitsOf(Problem.Output output, DoubleFunction<String> number) {
    String lower = number.apply(output.lower());
    String upper = number.apply(output.upper());
    if (Double.isInfinite(output.lower())) {
      return "at most " + upper;
    }
    return Double.isInfinite(output.upper())
        ? "at least " + lower
        : "from " + lower + " to " + upper;
  }

  OutputSpec withFormula(Problem.Formula given) {
    return new OutputSpec(name, goal, lower, upper, given, false);
  }

  OutputSpec asPrecheck() {
    return new OutputSpec(name, goal, lower, upper, formula, true);
  }

  OutputSpec within(double least, double most) {
    return new OutputSpec(
        name, goal, Math.max(lower, least), Math.min(upper, most), formula, prechecked);
  }

  @Override
  public String toString() {
    String verb = goal == Goal.CONSTRAIN ? "" : goal.name().toLowerCase(Locale.ROOT) + " ";
    return verb
        + Printable.of(name)
        + (isLimited(this) ? " " + limitsOf(this, Double::toString) : "");
  }
}

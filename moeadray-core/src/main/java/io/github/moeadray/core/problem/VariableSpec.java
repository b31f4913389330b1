package io.github.moeadray.core.problem;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.kind.Steps;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Labels;
import io.github.moeadray.core.support.check.Printable;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A variable, whose every value has a number. Only booleans and choices have values and labels. */
public record VariableSpec(
    String name,
    Type type,
    double lower,
    double upper,
    List<Object> values,
    List<String> labels,
    @Nullable Steps steps,
    Map<String, List<String>> conditions)
    implements Problem.Variable, Serializable {

  /** An integer that conditions read is searched like a choice, which suits only few values. */
  private static final int MOST_DECIDING_VALUES = 1000;

  /** Returns whether a variable's values are numbers to the user, and not just stored as such. */
  public static boolean isNumeric(Problem.Variable variable) {
    return variable.labels().isEmpty() && variable.type() != Type.CUSTOM;
  }

  /** Returns whether a variable is an integer, or has steps that are all {@code int}s. */
  public static boolean isWhole(Problem.Variable variable) {
    return variable.type() == Type.INTEGER
        || variable.type() == Type.LOG_INTEGER
        || (variable instanceof VariableSpec spec && spec.steps != null && spec.steps.areInts());
  }

  static VariableSpec numeric(String name, Type type, double lower, double upper) {
    Checks.ordered(name, lower, upper);
    if ((type == Type.LOG_REAL || type == Type.LOG_INTEGER) && lower <= 0) {
      throw Checks.refusal(
          "The lower bound of '" + name + "'",
          lower,
          "a logarithmic scale needs a positive one, or use "
              + (type == Type.LOG_REAL ? "real()" : "integer()"));
    }
    return new VariableSpec(name, type, lower, upper, List.of(), List.of(), null, Map.of());
  }

  static VariableSpec custom(String name) {
    return numeric(name, Type.CUSTOM, 0, Integer.MAX_VALUE);
  }

  static VariableSpec stepped(String name, double lower, double upper, double step) {
    Checks.ordered(name, lower, upper);
    Steps steps = Steps.of(name, lower, upper, step);
    return new VariableSpec(
        name, Type.REAL, steps.valueAt(0), steps.last(), List.of(), List.of(), steps, Map.of());
  }

  static VariableSpec listed(String name, Type type, List<?> values) {
    List<String> labels = Labels.distinct("choice", name, values);
    return new VariableSpec(
        name, type, 0, values.size() - 1, ImmutableList.copyOf(values), labels, null, Map.of());
  }

  VariableSpec named(String other) {
    return new VariableSpec(other, type, lower, upper, values, labels, steps, conditions);
  }

  VariableSpec bounded(double least, double most) {
    return new VariableSpec(name, type, least, most, values, labels, steps, conditions);
  }

  VariableSpec onlyWhen(String choice, List<String> activeLabels) {
    Map<String, List<String>> all =
        ImmutableMap.<String, List<String>>builder()
            .putAll(conditions)
            .put(choice, activeLabels)
            .buildOrThrow();
    return new VariableSpec(name, type, lower, upper, values, labels, steps, all);
  }

  /** Returns an integer as the choice among its values that conditions see; any other as it is. */
  VariableSpec asChoice() {
    if (type != Type.INTEGER) {
      return this;
    }
    if (upper - lower >= MOST_DECIDING_VALUES) {
      throw Checks.refusal(
          "The number of values of '" + name + "'",
          (long) (upper - lower + 1),
          "onlyWhen() takes an integer of at most "
              + MOST_DECIDING_VALUES
              + ", so narrow its bounds");
    }
    return listed(
        name, Type.CHOICE, IntStream.rangeClosed((int) lower, (int) upper).boxed().toList());
  }

  /** Returns the labels of some of its values in declaration order, refusing none and others. */
  List<String> labelsOf(String item, List<@Nullable Object> given) {
    String remedy = "give one or more of " + Checks.listing(labels) + ", as they were declared";
    if (given.isEmpty()) {
      throw Checks.refusal(item + " has no value of '" + name + "'; " + remedy);
    }
    for (Object value : given) {
      if (!values.contains(value)) {
        String type = value == null ? "" : " (" + value.getClass().getSimpleName() + ")";
        throw Checks.refusal(
            item + " has " + value + type + ", which is no value of '" + name + "'; " + remedy);
      }
    }
    return given.stream().map(values::indexOf).distinct().sorted().map(labels::get).toList();
  }

  @Override
  public double step() {
    return steps == null ? 0 : steps.step().doubleValue();
  }

  boolean isReal() {
    return type == Type.REAL || type == Type.LOG_REAL;
  }

  /** Returns the value that a number means; NaN if it is none of this variable's. */
  double accepted(double number) {
    if (steps != null) {
      return steps.snap(number);
    }
    boolean holds = number >= lower && number <= upper && (isReal() || number == Math.rint(number));
    return holds ? number : Double.NaN;
  }

  /** Returns the number of a value as the user writes it; NaN if it is none of this variable's. */
  double numberOf(Object value) {
    if (type == Type.CUSTOM) {
      return 0; // Its value is kept beside the numbers.
    }
    if (values.isEmpty()) {
      return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }
    int index = values.indexOf(value);
    return index < 0 ? Double.NaN : index;
  }

  /**
   * Returns the value that has a text as its label, as a journal's log gives it; else that itself.
   */
  Object valueLike(Object value) {
    int index =
        value instanceof String label && !values.contains(value) ? labels.indexOf(label) : -1;
    return index < 0 ? value : values.get(index);
  }

  /** Returns whether a value could be this variable's, had it other bounds or choices. */
  boolean isOfItsType(@Nullable Object value) {
    return values.isEmpty()
        ? value instanceof Number
        : values.stream()
            .anyMatch(
                own ->
                    (own instanceof Enum<?> e ? e.getDeclaringClass() : own.getClass())
                        .isInstance(value));
  }

  /** Returns the value of a number as the user writes it. */
  Object valueOf(double number) {
    if (!values.isEmpty()) {
      return values.get((int) number);
    }
    if (isWhole(this)) {
      return (int) number;
    }
    return number;
  }

  String textOf(double number) {
    if (!labels.isEmpty()) {
      return labels.get((int) number);
    }
    return valueOf(number).toString();
  }

  String range() {
    if (type == Type.CUSTOM) {
      return "a value of its custom type, or the text of one";
    }
    return isReal()
        ? "a number from "
            + lower
            + " to "
            + upper
            + (steps == null ? "" : " in steps of " + step())
        : "a whole number from " + (int) lower + " to " + (int) upper;
  }

  @Override
  public String toString() {
    return Printable.of(
        name + ": " + (labels.isEmpty() ? range() : "one of " + Checks.listing(labels)));
  }
}

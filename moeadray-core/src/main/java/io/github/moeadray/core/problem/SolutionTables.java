package io.github.moeadray.core.problem;

import io.github.moeadray.Outputs;
import io.github.moeadray.Problem;
import io.github.moeadray.Problem.Output;
import io.github.moeadray.Solution;
import io.github.moeadray.Variables;
import io.github.moeadray.core.problem.kind.Field;
import io.github.moeadray.core.problem.kind.Structure;
import io.github.moeadray.core.support.text.Table;
import io.github.moeadray.core.support.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Prints solutions with the user's names. */
public final class SolutionTables {
  private static final int MOST_LINES_OF_A_KIND = 30;
  private static final int MOST_LIST_LENGTH = 1000;

  // Of shares in a table, where several must fit into one cell.
  private static final int LIST_DIGITS = 3;
  private static final int ERROR_DIGITS = 2;

  private SolutionTables() {}

  /**
   * Returns a row for each solution: the objectives, then the variables, then the other outputs.
   */
  public static String of(Problem problem, List<Solution> solutions, int knee) {
    var table = new Table(solutions.size(), knee);
    table.numbers("#", row -> (double) row);
    if (!solutions.stream().allMatch(Solution::feasible)) {
      table.texts("feasible", row -> solutions.get(row).feasible() ? "yes" : "no");
    }
    for (Output objective : problem.objectives()) {
      table.numbers(
          heading(objective.name(), objective.goal()),
          row -> solutions.get(row).value(objective.name()));
      addErrors(table, solutions, objective);
    }
    if (problem.isNoisy()) {
      table.numbers("samples", row -> (double) solutions.get(row).samples());
    }
    List<Field> fields = Field.of(problem);
    int later = fields.size() + problem.outputs().size() - problem.objectives().size();
    for (Field field : fields) {
      later--;
      String name = Texts.name(field.name());
      IntFunction<Variables> design = row -> solutions.get(row).variables();
      if (isLong(field)) {
        table.lists(name, row -> text(field, design.apply(row), LIST_DIGITS), later);
      } else if (field.variable().labels().isEmpty()) {
        table.numbers(
            name,
            row -> design.apply(row).real(field.index()),
            row -> design.apply(row).isActive(field.index()));
      } else {
        table.texts(name, row -> text(field, design.apply(row), Table.DIGITS));
      }
    }
    for (Output output : problem.outputs()) {
      if (!OutputSpec.isObjective(output)) {
        table.numbers(Texts.name(output.name()), row -> solutions.get(row).value(output.name()));
        addErrors(table, solutions, output);
      }
    }
    return table.render("knee", "writeCsv() saves all");
  }

  private static void addErrors(Table table, List<Solution> solutions, Output output) {
    if (solutions.stream().anyMatch(solution -> solution.standardError(output.name()) > 0)) {
      table.texts(
          "+/-",
          row -> Texts.number(solutions.get(row).standardError(output.name()), ERROR_DIGITS));
    }
  }

  private static String errorNote(Solution solution, Output output) {
    double error = solution.standardError(output.name());
    return error > 0
        ? "; standard error "
            + Texts.number(error, ERROR_DIGITS)
            + " from "
            + Texts.count(solution.samples(), "sample")
        : "";
  }

  /** Returns a line for each output and variable; violated constraints come first. */
  public static String of(Solution solution) {
    List<Line> objectives = new ArrayList<>();
    List<Line> violated = new ArrayList<>();
    List<Line> met = new ArrayList<>();
    List<Line> tracked = new ArrayList<>();
    for (Output output : solution.problem().outputs()) {
      double value = solution.value(output.name());
      boolean holds =
          output.goal() == Output.Goal.TRACK
              || (Double.isFinite(value) && value >= output.lower() && value <= output.upper());
      int digits =
          holds
              ? Table.DIGITS
              : digitsToTell(value, value < output.lower() ? output.lower() : output.upper());
      String verdict =
          Double.isFinite(value)
              ? ": VIOLATED"
              : Outputs.isUnset(value) ? ": not computed" : ": FAILED";
      var line =
          new Line(
              output.name(),
              Texts.number(value, digits),
              OutputSpec.aimOf(output, limit -> Texts.number(limit, digits))
                  + (holds ? "" : verdict)
                  + errorNote(solution, output));
      switch (output.goal()) {
        case MINIMIZE, MAXIMIZE -> objectives.add(line);
        case CONSTRAIN -> (holds ? met : violated).add(line);
        case TRACK -> tracked.add(line);
      }
    }
    violated.addAll(met);
    List<Line> lines = new ArrayList<>(cut(objectives, "objective"));
    lines.addAll(cut(violated, "constraint"));
    lines.addAll(cut(tracked, "tracked output"));
    lines.addAll(cut(variableLines(solution), "variable"));
    int names = lines.stream().mapToInt(line -> line.name().length()).max().orElseThrow();
    int values = lines.stream().mapToInt(line -> line.value().length()).max().orElseThrow();
    return String.join("\n", lines.stream().map(line -> line.format(names, values)).toList());
  }

  /** Returns an objective's name and its direction. */
  public static String heading(String name, Output.Goal goal) {
    return Texts.name(name) + (goal == Output.Goal.MAXIMIZE ? " (max)" : " (min)");
  }

  private static List<Line> variableLines(Solution solution) {
    List<Line> lines = new ArrayList<>();
    Variables design = solution.variables();
    double[] numbers = design.toArray();
    for (Field field : Field.of(solution.problem())) {
      String text = text(field, design, numbers, Table.DIGITS);
      // A list stands in the last column, where its length does not push the others apart.
      lines.add(
          isLong(field) && design.isActive(field.index())
              ? new Line(field.name(), "", Texts.list(text, MOST_LIST_LENGTH))
              : new Line(field.name(), text, "variable"));
    }
    return lines;
  }

  private static boolean isLong(Field field) {
    return field.structure() != null || field.variable().type() == Problem.Variable.Type.CUSTOM;
  }

  private static String text(Field field, Variables design, int digits) {
    return text(field, design, design.toArray(), digits);
  }

  private static String text(Field field, Variables design, double[] numbers, int digits) {
    if (!design.isActive(field.index())) {
      return Table.INACTIVE;
    }
    Structure structure = field.structure();
    if (structure != null) {
      return structure.text(structure.valuesIn(numbers), share -> Texts.number(share, digits));
    }
    if (field.variable().type() == Problem.Variable.Type.CUSTOM) {
      return Design.customOf(design, field.index()).text();
    }
    List<String> labels = field.variable().labels();
    double number = numbers[field.index()];
    return labels.isEmpty() ? Texts.number(number, digits) : labels.get((int) number);
  }

  /** A value just past its limit must not print as the limit itself. */
  private static int digitsToTell(double value, double limit) {
    int digits = Table.DIGITS;
    while (Double.isFinite(value)
        && Texts.number(value, digits).equals(Texts.number(limit, digits))) {
      digits++;
    }
    return digits;
  }

  private static List<Line> cut(List<Line> lines, String kind) {
    if (lines.size() <= MOST_LINES_OF_A_KIND) {
      return lines;
    }
    List<Line> first = new ArrayList<>(lines.subList(0, MOST_LINES_OF_A_KIND));
    first.add(
        new Line("...", "", Texts.count(lines.size() - MOST_LINES_OF_A_KIND, "more " + kind)));
    return first;
  }

  private record Line(String name, String value, String role) {
    Line {
      name = Texts.name(name);
      value = Texts.name(value);
    }

    String format(int names, int values) {
      return name
          + " ".repeat(names - name.length() + 2 + values - value.length())
          + value
          + "  "
          + role;
    }
  }
}

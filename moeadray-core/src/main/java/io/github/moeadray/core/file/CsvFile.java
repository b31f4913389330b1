package io.github.moeadray.core.file;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Streams;
import io.github.moeadray.Problem;
import io.github.moeadray.Problem.Variable;
import io.github.moeadray.Solution;
import io.github.moeadray.Variables;
import io.github.moeadray.core.file.Heading.Role;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.VariableSpec;
import io.github.moeadray.core.problem.kind.Field;
import io.github.moeadray.core.problem.kind.ItemList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes solutions in the CSV format that docs/formats.md defines. */
public final class CsvFile {
  static final String LINE_END = "\r\n";

  // Numbers that a spreadsheet saves with the same value.
  private static final Pattern SHORT_NUMBER =
      Pattern.compile("-?(0|[1-9]\\d{0,5})(\\.0|\\.\\d{0,3}[1-9])?|-?[1-9]\\d{0,9}");

  private final List<Field> fields;
  private final List<List<String>> labels;
  private final String header;

  /** Lays out the columns of a problem's variables and outputs. */
  CsvFile(Problem problem) {
    fields = Field.columnsOf(problem);
    labels =
        fields.stream()
            .map(
                field ->
                    field.structure() instanceof ItemList list
                        ? list.labels()
                        : labelCells(field.variable()))
            .toList();
    header = header(problem, fields);
  }

  /** Replaces the file with a header and a row for each solution. */
  public static void write(Problem problem, List<Solution> solutions, Path file) {
    var columns = new CsvFile(problem);
    AtomicFile.write(
        file,
        out -> {
          // Without the mark Excel reads a legacy code page, and garbles the names.
          out.append(columns.isAscii(solutions) ? "" : TextFile.BYTE_ORDER_MARK);
          out.append(columns.header);
          for (String name : ExtraColumns.ofUncertainty(problem)) {
            out.append(',').append(CellText.escape(name));
          }
          out.append(LINE_END);
          for (Solution solution : solutions) {
            out.append(columns.row(solution));
            for (Number value : ExtraColumns.uncertainty(solution)) {
              out.append(',').append(value.toString());
            }
            out.append(LINE_END);
          }
        });
  }

  boolean isAscii(List<? extends Solution> rows) {
    Stream<String> customs =
        fields.stream()
            .filter(field -> field.variable().type() == Variable.Type.CUSTOM)
            .flatMap(
                field ->
                    rows.stream()
                        .map(row -> Design.customOf(row.variables(), field.index()).text()));
    return Streams.concat(Stream.of(header), labels.stream().flatMap(List::stream), customs)
        .allMatch(CharMatcher.ascii()::matchesAllOf);
  }

  String header() {
    return header;
  }

  private static String header(Problem problem, List<Field> fields) {
    List<String> cells = new ArrayList<>();
    for (Field field : fields) {
      cells.add(new Heading(field.name(), Role.VARIABLE).toCell());
    }
    for (Problem.Output output : problem.outputs()) {
      Role role =
          switch (output.goal()) {
            case MINIMIZE -> Role.MINIMIZE;
            case MAXIMIZE -> Role.MAXIMIZE;
            case CONSTRAIN -> Role.CONSTRAINT;
            case TRACK -> Role.TRACKED;
          };
      cells.add(new Heading(output.name(), role).toCell());
    }
    return String.join(",", cells);
  }

  String row(Solution solution) {
    var row = new StringJoiner(",");
    Variables design = solution.variables();
    double[] numbers = design.toArray();
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      row.add(design.isActive(field.index()) ? cell(field, design, numbers, labels.get(i)) : "");
    }
    for (double output : solution.outputs()) {
      row.add(Double.toString(output));
    }
    return row.toString();
  }

  private static String cell(Field field, Variables design, double[] numbers, List<String> labels) {
    if (field.structure() instanceof ItemList list) {
      // Its bracket keeps a spreadsheet from taking it for anything but text.
      return CellText.quote(list.text(list.valuesIn(numbers)));
    }
    double number = numbers[field.index()];
    return switch (field.variable().type()) {
      case REAL, LOG_REAL, INTEGER, LOG_INTEGER ->
          VariableSpec.isWhole(field.variable())
              ? Integer.toString((int) number)
              : Double.toString(number);
      case BOOLEAN, CHOICE -> labels.get((int) number);
      case CUSTOM -> CellText.escape(Design.customOf(design, field.index()).text());
    };
  }

  private static List<String> labelCells(Variable variable) {
    List<String> labels = variable.labels();
    boolean numbers =
        labels.stream().allMatch(SHORT_NUMBER.asMatchPredicate())
            && labels.stream().map(label -> Double.parseDouble(label) + 0.0).distinct().count()
                == labels.size();
    return numbers || variable.type() == Variable.Type.BOOLEAN
        ? labels
        : labels.stream().map(CellText::escape).toList();
  }
}

package io.github.moeadray.core.file;

import com.google.common.base.CharMatcher;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.kind.Field;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Writes a log in the CSV format that docs/log.md defines. */
public final class LogCsv {
  private LogCsv() {}

  /** Replaces the file with a header and a row for each evaluation. */
  public static void write(EvaluationLog log, Path file) {
    Problem problem = log.problem();
    var columns = new CsvFile(problem);
    boolean ascii =
        columns.isAscii(log)
            && (log.failuresByCause().isEmpty()
                || log.stream()
                    .flatMap(entry -> entry.failure().stream())
                    .allMatch(CharMatcher.ascii()::matchesAllOf));
    AtomicFile.write(
        file,
        out -> {
          out.append(ascii ? "" : TextFile.BYTE_ORDER_MARK);
          out.append(
              line(
                  heading("evaluation", problem),
                  columns.header(),
                  heading("feasible", problem),
                  heading("failure", problem)));
          for (EvaluationLog.Entry entry : log) {
            out.append(
                line(
                    Long.toString(entry.id()),
                    columns.row(entry),
                    Boolean.toString(entry.feasible()),
                    entry.failure().map(CellText::escape).orElse("")));
          }
        });
  }

  /** Returns the heading of one of the log's own columns, which no name of the problem's has. */
  static String heading(String name, Problem problem) {
    boolean taken =
        Stream.concat(
                Field.columnsOf(problem).stream().map(Field::name),
                problem.outputs().stream().map(Problem.Output::name))
            .anyMatch(other -> CellText.fold(other).equals(name));
    return taken ? heading(name + " (log)", problem) : name;
  }

  private static String line(String... parts) {
    return String.join(",", parts) + CsvFile.LINE_END;
  }
}

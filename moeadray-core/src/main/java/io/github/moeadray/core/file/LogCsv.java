package io.github.moeadray.core.file;

import com.google.common.base.CharMatcher;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Problem;
import java.nio.file.Path;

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
                  ExtraColumns.ofLog("evaluation", problem),
                  columns.header()
                      + (problem.isNoisy() ? "," + ExtraColumns.ofLog("seed", problem) : ""),
                  ExtraColumns.ofLog("feasible", problem),
                  ExtraColumns.ofLog("failure", problem)));
          for (EvaluationLog.Entry entry : log) {
            out.append(
                line(
                    Long.toString(entry.id()),
                    columns.row(entry) + (problem.isNoisy() ? "," + entry.variables().seed() : ""),
                    Boolean.toString(entry.feasible()),
                    entry.failure().map(CellText::escape).orElse("")));
          }
        });
  }

  private static String line(String... parts) {
    return String.join(",", parts) + CsvFile.LINE_END;
  }
}

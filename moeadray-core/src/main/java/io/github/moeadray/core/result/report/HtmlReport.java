package io.github.moeadray.core.result.report;

import io.github.moeadray.Result;
import io.github.moeadray.core.file.AtomicFile;
import io.github.moeadray.core.file.JsonWriter;
import io.github.moeadray.core.support.check.Checks;
import java.nio.file.Path;
import java.util.List;

/** Writes the report: a fixed page, with the result inside it as JSON. */
public final class HtmlReport {
  private HtmlReport() {}

  /** Writes a result, with the checkpoints for its convergence curve and its {@link Outlook}. */
  public static void write(Result result, List<Checkpoint> trail, List<String> outlook, Path file) {
    Checks.notNull("file", file);
    HtmlPage page = HtmlPage.load();
    var data =
        new ReportData(
            result,
            Excerpt.of(result),
            Convergence.of(result.problem(), result.front(), trail),
            outlook);
    AtomicFile.write(
        file,
        out -> {
          out.write(page.beforeData());
          data.writeTo(new JsonWriter(out));
          out.write(page.afterData());
        });
  }
}

package io.github.moeadray.core.result.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Result;
import io.github.moeadray.core.run.driver.Runs;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The samples and calls of docs/log.md. */
class ManualSamplesTest {
  @Test
  void logAndImportance(@TempDir Path folder) {
    var printed = new ByteArrayOutputStream();
    var out = new PrintStream(printed, true, UTF_8);
    Result result = Runs.builder(400, Runs::failSome).onFailure(FailurePolicy.skip()).build().run();
    EvaluationLog log = result.log(); // or EvaluationLog.read(journal)
    for (EvaluationLog.Entry entry : log) {
      entry.failure().ifPresent(cause -> out.println(entry.variables() + ": " + cause));
    }
    log.writeCsv(folder.resolve("log.csv"));
    EvaluationLog.Importance effect = log.importance("mass");
    out.println(effect.doubt().orElse("ribs has a share of " + effect.get("ribs")));
    assertThat(printed.toString(UTF_8)).contains("no convergence", "ribs has a share of");
  }
}

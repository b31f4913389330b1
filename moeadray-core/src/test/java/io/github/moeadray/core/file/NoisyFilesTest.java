package io.github.moeadray.core.file;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.AskTell;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Front;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The {@link Stored} files of a noisy run: journal version 4, and CSV and JSON version 3. */
class NoisyFilesTest {
  private static final int RECORDED = 30;

  // The preamble's 16 bytes, and a frame of 12 around a payload of 157.
  private static final int HEADER_BYTES = 185;

  private static final Problem PROBLEM =
      Problem.builder("queue")
          .integer("desks", 1, 2)
          .noisy()
          .minimize("cost", x -> 10 * x.integer("desks"))
          .minimize("wait", x -> 8.0 / x.integer("desks") + x.seed() % 4 / 4.0)
          .build();

  @TempDir Path folder;

  private static Optimizer.Builder builder(int budget) {
    return Optimizer.builder(PROBLEM).seed(7).termination(Termination.evaluations(budget));
  }

  private static List<Solution> reusedFrom(String file) {
    try (AskTell run = builder(1).reuse(Stored.file(file)).build().askTell()) {
      return List.copyOf(run.result().reused());
    }
  }

  @Test
  void theJournalKeepsEachSampleWithItsSeed() {
    EvaluationLog log = EvaluationLog.read(Stored.file("noisy.journal"));
    assertThat(log)
        .hasSize(RECORDED)
        .allSatisfy(
            entry ->
                assertThat(entry.outputs())
                    .isEqualTo(
                        PROBLEM
                            .evaluate(entry.variables().toMap(), entry.variables().seed())
                            .outputs()));
    log.writeCsv(folder.resolve("log.csv"));
    assertThat(folder.resolve("log.csv")).hasSameBinaryContentAs(Stored.file("noisy-log.csv"));
  }

  @Test
  void theJournalIsResumed() throws IOException {
    Path journal = Files.copy(Stored.file("noisy.journal"), folder.resolve("run.journal"));
    Result result = builder(2 * RECORDED).journal(journal).build().run();
    assertThat(result.replayedEvaluations()).isEqualTo(RECORDED);
    assertThat(result.front()).hasSize(2);
  }

  @Test
  void theCsvFilesOpen() {
    assertThat(Front.read(Stored.file("noisy.csv")).toArray())
        .isDeepEqualTo(new double[][] {{10, 8.5}, {20, 4.35}});
    assertThat(reusedFrom("noisy.csv")).map(s -> s.value("wait")).containsExactly(8.5, 4.35);
    assertThat(reusedFrom("noisy-log.csv")).hasSize(RECORDED);
  }

  /** The values depend on the search, which may change, so only the layout is compared. */
  @Test
  void theSameLayoutIsWritten() throws IOException {
    Path journal = folder.resolve("run.journal");
    Result result = builder(RECORDED).journal(journal).build().run();
    result.writeCsv(folder.resolve("front.csv"));
    result.writeJson(folder.resolve("result.json"));
    assertThat(Files.readAllBytes(journal))
        .startsWith(Arrays.copyOf(Files.readAllBytes(Stored.file("noisy.journal")), HEADER_BYTES));
    assertThat(withoutNumbers(Files.readString(folder.resolve("front.csv"))))
        .isEqualTo(withoutNumbers(Files.readString(Stored.file("noisy.csv"))));
    Map<String, String> members = Stored.members(folder.resolve("result.json"));
    assertThat(members).containsEntry("\"version\"", "3");
    Stored.members(Stored.file("noisy.json"))
        .forEach(
            (name, text) ->
                assertThat(withoutNumbers(members.get(name))).isEqualTo(withoutNumbers(text)));
  }

  private static String withoutNumbers(String text) {
    return text.replaceAll("\\d[\\d.E-]*", "0");
  }
}

package io.github.moeadray.core.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.moeadray.AskTell;
import io.github.moeadray.CustomType;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Termination;
import io.github.moeadray.core.cases.Word;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Custom values as text, and the formats that hold them. The stored journal was written from
 * docs/journal-format.md by a separate program. No stored file may ever change.
 */
class CustomFilesTest {
  private static final List<Map<String, Object>> STORED =
      List.of(
          Map.of("word", new Word("bad"), "units", 300, "depth", 2, "spare", new Word("")),
          Map.of("word", new Word(""), "units", 1, "depth", 1));

  @TempDir Path folder;

  private static Problem stored(CustomType<?> type) {
    return Problem.builder("extended")
        .custom("word", type)
        .logInteger("units", 1, 1000)
        .integer("depth", 1, 2)
        .custom("spare", type)
        .onlyWhen("spare", "depth", 2)
        .minimize("error")
        .atMost("error", 5)
        .maximize("gain")
        .track("seconds")
        .build();
  }

  private static Optimizer.Builder builder(Problem problem, int budget) {
    return Optimizer.builder(problem).seed(7).termination(Termination.evaluations(budget));
  }

  private static Result reusing(Problem problem, Path file) {
    try (AskTell run = builder(problem, 1).reuse(file).build().askTell()) {
      return run.result();
    }
  }

  private static List<Map<String, Object>> designsOf(List<? extends Solution> solutions) {
    return solutions.stream().map(solution -> solution.variables().toMap()).toList();
  }

  @Test
  void theNewestFormatsAreWritten() throws IOException {
    Path journal = folder.resolve("run.journal");
    Optimizer.Builder builder = builder(stored(Word.type()), 2).journal(journal);
    STORED.forEach(builder::startFrom);
    try (AskTell run = builder.build().askTell()) {
      run.tell(0, 0.5, 1, 2.5);
      run.tell(1, 1.5, 2, Double.NaN);
      run.result().writeCsv(folder.resolve("front.csv"));
      run.result().writeJson(folder.resolve("result.json"));
    }
    assertThat(journal).hasSameBinaryContentAs(Stored.file("version-4.journal"));
    assertThat(folder.resolve("front.csv")).hasSameBinaryContentAs(Stored.file("version-3.csv"));
    assertThat(Stored.members(folder.resolve("result.json")))
        .containsAllEntriesOf(Stored.members(Stored.file("version-3.json")));
  }

  @Test
  void theNewestFormatsOpen() throws IOException {
    Problem problem = stored(Word.type());
    Path journal = Files.copy(Stored.file("version-4.journal"), folder.resolve("run.journal"));
    try (AskTell run = builder(problem, 2).journal(journal).build().askTell()) {
      assertThat(designsOf(run.result().front())).isEqualTo(STORED);
    }
    assertThat(designsOf(reusing(problem, journal).reused())).isEqualTo(STORED);
    assertThat(designsOf(reusing(problem, Stored.file("version-3.csv")).reused()))
        .isEqualTo(STORED);
  }

  @Test
  void aJournalIsReadWithoutTheUsersClass() {
    EvaluationLog log = EvaluationLog.read(Stored.file("version-4.journal"));
    assertThat(log.get(0).variables().custom("word", String.class)).isEqualTo("bad");
    assertThat(log.get(0).variables()).hasToString("{word=bad, units=300, depth=2, spare=}");
    try (AskTell run = builder(stored(Word.type()), 2).startFrom(log).build().askTell()) {
      assertThat(run.ask()).map(candidate -> candidate.variables().toMap()).isEqualTo(STORED);
    }
  }

  @Test
  void aTextThatTheTypeNoLongerReadsIsNamed() throws IOException {
    Problem numbers =
        stored(
            CustomType.of(Integer.class, random -> 1, String::valueOf, Integer::valueOf)
                .mutation("next", (n, random) -> n + 1));
    Path journal = Files.copy(Stored.file("version-4.journal"), folder.resolve("run.journal"));
    assertThatThrownBy(builder(numbers, 2).journal(journal).build()::askTell)
        .hasMessageContainingAll("'word'", "'bad'", "reuse()");
    assertThat(journal).hasSameBinaryContentAs(Stored.file("version-4.journal"));
    assertThat(reusing(numbers, journal).notReused())
        .isEqualTo(Map.of("'word' is no value of its type", 2L));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder(numbers, 2).startFrom(Stored.file("version-3.csv")))
        .withMessageContainingAll("line 2", "'word'", "'bad'");
  }

  @Test
  void anyTextStaysText() throws IOException {
    List<String> texts =
        List.of(
            "",
            " ",
            " x ",
            "=1+1",
            "'",
            "'a",
            "007",
            "a,b;c\td",
            "say \"x\"",
            "two\r\nlines\n",
            "# x",
            "---",
            "text",
            "grün 😀",
            "</script><b>",
            "\u001b[2J",
            "y".repeat(32_000));
    Problem problem =
        Problem.builder("texts")
            .custom(
                "text",
                CustomType.of(String.class, random -> "a", text -> text, text -> text)
                    .mutation("none", (text, random) -> text))
            .minimize("up", x -> texts.indexOf(x.custom("text", String.class)))
            .maximize("down", x -> texts.indexOf(x.custom("text", String.class)))
            .build();
    Path journal = folder.resolve("run.journal");
    Optimizer.Builder builder = builder(problem, texts.size()).journal(journal);
    texts.forEach(text -> builder.startFrom(Map.of("text", text)));
    Result result = builder.build().run();
    Path front = folder.resolve("front.csv");
    Path log = folder.resolve("log.csv");
    Path html = folder.resolve("report.html");
    result.writeCsv(front);
    result.log().writeCsv(log);
    result.writeHtml(html);
    for (Path file : List.of(journal, front, log)) {
      assertThat(reusing(problem, file).reused())
          .map(s -> s.variables().custom("text", String.class))
          .isEqualTo(texts);
    }
    assertThat(front).content(UTF_8).startsWith(TextFile.BYTE_ORDER_MARK).contains("\n'=1+1,");
    assertThat(html)
        .content(UTF_8)
        .contains("\"kind\":\"text\"", "=1+1")
        .doesNotContain("</script><b>");
    assertThat(result + "\n" + result.front().get(texts.size() - 1))
        .contains("=1+1")
        .doesNotContain("\u001b")
        .hasSizeLessThan(5000);
  }
}

package io.github.moeadray.core.result.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.moeadray.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be checked without a browser. */
class HtmlReportTest {
  private static final String DATA_START = "<script id=\"data\" type=\"application/json\">";

  @TempDir Path folder;

  @Test
  void holdsTheFrontInTheUsersUnitsAndSigns() throws IOException {
    assertThat(data(page(Samples.solve(Samples.staffing(), 1000))))
        .contains("\"frontSize\":25", "\"knee\":8", "[\"seed\",\"1\"]")
        .contains(
            "\"name\":\"output\",\"role\":\"maximize\",\"kind\":\"real\",\"values\":[1.0,1.4142135623730951,")
        .contains(
            "\"name\":\"workers\",\"role\":\"variable\",\"kind\":\"integer\",\"values\":[1.0,2.0,");
  }

  @Test
  void namesChangeNothingOutsideTheData() throws IOException {
    String plain = page(Samples.solve(Samples.staffing(), 100));
    String hostile = page(Samples.solve(Samples.hostile(), 100));

    assertThat(data(hostile)).contains("window.hacked").doesNotContain("<");
    assertThat(hostile.replace(data(hostile), "")).isEqualTo(plain.replace(data(plain), ""));
  }

  @Test
  void policyAdmitsOnlyTheInlinedScriptAndStyle() throws Exception {
    String page = page(Samples.solve(Samples.staffing(), 100));
    String script = between(page, "<script type=\"module\">", "</script>");
    String style = between(page, "<style>", "</style>");

    assertThat(between(page, "<meta http-equiv=\"Content-Security-Policy\"", "/>"))
        .contains(
            "default-src 'none'",
            "script-src " + hash(script) + ";",
            "style-src " + hash(style) + ";");
    assertThat(script).contains("function showTable").doesNotContainPattern("(?m)^import ");
    assertThat(page).doesNotContain("{{policy}}", " src=");
    assertThat(style).doesNotContain("url(", "@import");
  }

  @Test
  void writesTheSameInEveryLocale() throws IOException {
    Result result = Samples.solve(Samples.pump(), 500);
    String expected = page(result);
    Locale original = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(page(result)).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(original);
    }
  }

  @Test
  void valuesNearTheLargestDoubleStayNumbers() throws IOException {
    assertThat(data(page(Samples.solve(Samples.extreme(), 300))))
        .contains("1.7976931348623157E308")
        .doesNotContain("null");
  }

  @Test
  void anUnwritableFileIsNamed() {
    Result result = Samples.solve(Samples.staffing(), 100);
    assertThatThrownBy(() -> result.writeHtml(folder))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining(folder.toString());
  }

  private String page(Result result) throws IOException {
    Path file = folder.resolve("report.html");
    result.writeHtml(file);
    return Files.readString(file);
  }

  private static String data(String page) {
    return between(page, DATA_START, "</script>");
  }

  private static String between(String text, String start, String end) {
    assertThat(text).contains(start);
    int from = text.indexOf(start) + start.length();
    return text.substring(from, text.indexOf(end, from));
  }

  private static String hash(String text) throws Exception {
    byte[] digest =
        MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
    return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
  }
}

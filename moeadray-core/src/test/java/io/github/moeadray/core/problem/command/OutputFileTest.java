package io.github.moeadray.core.problem.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the texts here, a semicolon stands for the end of a line. */
class OutputFileTest {
  @TempDir Path folder;

  private OutputFile file(String text) throws IOException {
    return new OutputFile(Files.writeString(folder.resolve("out"), text.replace(';', '\n')));
  }

  /** Returns null where the evaluation would fail. */
  private Double valueOfF(String text) throws IOException {
    String word = file(text).read(Set.of("f")).getOrDefault("f", "");
    return PrintedNumber.parse(word).map(PrintedNumber::value).orElse(null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f 1.5;f -nan(ind)|NaN
          f 1.5;f 0.1234567-100|0.1234567e-100
          f = 1.5;f = -1.25+120|-1.25e120
          f 1.5;f ********;f 2|2
          f 2.5 kg|2.5
          f 3 kg;f 2.5kg|2.5
          f = 3 N/mm2;f 2 [N/mm2]|2
          f 2.5;f 2.50 kg|2.5
          f = 12ms|12
          f: 1e3µs (median)|1000
          f 45%|45
          f = -3.5°C|-3.5
          f = 2eV|2
          """)
  void theLastValueCounts(String text, Double expected) throws IOException {
    assertThat(valueOfF(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "********",
        "**** kg",
        "2,5",
        "1.#INF",
        "2.5e",
        "2.5e-",
        "None",
        "N/A",
        "−2.5",
        "[2.5]",
        "np.float64(2.5)",
        "4.7k",
        "2meg",
        "1m30s",
        "0x1F",
        "2.5 kg",
        "12ms",
        "2.5 seconds",
        "2.5 kg (converged)",
        "2.5 3.5"
      })
  void noEarlierValueStandsInForALaterOne(String later) throws IOException {
    assertThat(valueOfF("f 1.5;f " + later)).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f converged", "f is 3", "f 200 evaluations", "f 3 of 10", "f 100% done", "f 2 = 7",
        "f 1 0.25", "f 12:30:05", "f 2024-05-01", "f 2nd pass", "f --------", "f run3.log",
        "f *** finished ***", "f", "f2 7", "f 1.5 was written to disk", "{\"f\": 7}"
      })
  void proseThatBeginsWithTheNameIsIgnored(String prose) throws IOException {
    assertThat(valueOfF("f 1.5;" + prose)).isEqualTo(1.5);
    assertThat(valueOfF("f = 1.5;" + prose + ";f 0.01 is the tolerance")).isEqualTo(1.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"f":1.5}|1.5
          start;{;  "note": "a \\" } {",;  "f": -2e-3;};done|-0.002
          {"f": 9};{not json};{"f": 1};{"level": "info"}|1
          {"best": {"f": 9}, "all": [{"f": 8}, []], "f": "12ms", "g": {}}|12
          {"f": null}|NaN
          {"f": NaN}|NaN
          {"f": true}|
          {"f": 9};{"f": [1]}|
          {"f": 9};{"f": 1|
          {"f": 9};{"|
          [;  {"f": 9};]|
          f 200 evaluations|
          """)
  void theLastJsonObjectWithAnOutputCounts(String text, Double expected) throws IOException {
    assertThat(valueOfF(text)).isEqualTo(expected);
  }

  @Test
  void outputsComeFromOneObjectAndMayBeNested() throws IOException {
    OutputFile file = file("a.b = 9;{\"a\": {\"b\": 1}, \"s\": [2, 3], \"gr\\u00f6\\u00dfe\": 4}");
    assertThat(file.read(Set.of("a.b", "s[1]", "größe")))
        .isEqualTo(Map.of("a.b", "1", "s[1]", "3", "größe", "4"));
    assertThat(file("{\"f\": 1};{\"g\": 2}").read(Set.of("f", "g"))).containsOnlyKeys("g");
    assertThat(valueOfF("{\"a\":" + "[".repeat(100_000))).isNull();
  }

  @Test
  void aFileThatBreaksOffAtABlockSeemsCut() throws IOException {
    String line = "f = 715.25";
    for (int kept = 1; kept < line.length(); kept++) {
      assertThat(ofOneBlock("f = 1000.25;" + line.substring(0, kept)).seemsCut()).isTrue();
    }
    for (String whole :
        new String[] {"f = 1.25;f = 0.25", "f = 1.25;f = 1;", "f = 1;done", "f = 1"}) {
      assertThat(ofOneBlock(whole).seemsCut()).as(whole).isFalse();
    }
    assertThat(file("f = 1.25;f = 1").seemsCut()).isFalse();
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  private OutputFile ofOneBlock(String end) throws IOException {
    return file("#".repeat(511 - end.length()) + ";" + end);
  }
}

package io.github.moeadray.core.file;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Front;
import io.github.moeadray.Problem;
import io.github.moeadray.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFileTest {
  private static final Problem BEAM =
      Problem.builder("beam")
          .real("width", 0, 1)
          .integer("ribs", -9, 9)
          .bool("hollow")
          .choice("finish", List.of("=1+1", "a,\"b\"", "</script>"))
          .choice("bolts", List.of(8, 16))
          .minimize("time (min)", x -> x.real("width") * 1e-5)
          .atMost("stress", 1e9, x -> 2.5e8)
          .maximize("stiffness", x -> x.integer("ribs") / 3.0)
          .build();
  private static final double[][] DESIGNS = {
    {0.5, -1, 0, 0, 0}, {0.25, 3, 1, 1, 1}, {1, 9, 0, 2, 0}
  };
  private static final List<String> HOSTILE =
      List.of(
          "=1+1",
          "+1",
          "-x",
          "@SUM(A1)",
          "a,\"b\"",
          "</script>",
          "a;=1",
          "'quoted",
          "quoted",
          " pad ",
          "pad",
          "\ttab",
          "two\r\nlines",
          "007",
          "1e5",
          "1.10",
          "1.1",
          "TRUE",
          "true",
          "MAR1",
          "#N/A",
          "# note",
          "//x",
          "sep=;",
          "x (minimize)",
          "x (variable)",
          "größe",
          "時間",
          "\"",
          "1,5");

  @TempDir Path directory;

  @Test
  void version1StillReads() {
    Path fixture = Stored.file("version-1.csv");
    assertThat(Starts.read(BEAM, fixture)).containsExactly(DESIGNS);
    Front front = Front.read(fixture);
    assertThat(front.names()).containsExactly("time (min)", "stiffness");
    assertThat(front)
        .isEqualTo(
            Front.of(new double[][] {{5e-6, -1 / 3.0}, {2.5e-6, 1}, {1e-5, 3}}).maximizing(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "tr-TR", "ar-EG"})
  void writesTheSameBytesInEveryLocale(String language) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      Path file = write(BEAM, List.of(DESIGNS));
      assertThat(file).hasSameBinaryContentAs(Stored.file("version-1.csv"));
      version1StillReads();
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void anyDoubleReadsBackExactly() {
    Problem problem =
        Problem.builder("p")
            .real("x", -Double.MAX_VALUE, Double.MAX_VALUE)
            .maximize("f", x -> x.real(0))
            .build();
    List<double[]> designs =
        new ArrayList<>(List.of(new double[][] {{1.234}, {Double.MIN_VALUE}, {Double.MAX_VALUE}}));
    new Random(1)
        .longs(2000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(x -> designs.add(new double[] {x}));
    Path file = write(problem, designs);
    double[][] expected = designs.toArray(double[][]::new);
    assertThat(Starts.read(problem, file).toArray(double[][]::new)).isDeepEqualTo(expected);
    assertThat(Front.read(file).toArray()).isDeepEqualTo(expected);
  }

  @Test
  void hostileLabelsStayTextAndReadBack() throws IOException {
    List<String> labels = new ArrayList<>(HOSTILE);
    labels.add("");
    Problem problem =
        Problem.builder("p").choice("c", labels).minimize("f", x -> x.toArray()[0]).build();
    double[][] designs =
        IntStream.range(0, labels.size()).mapToObj(i -> new double[] {i}).toArray(double[][]::new);
    Path file = write(problem, List.of(designs));
    assertThat(Starts.read(problem, file)).containsExactly(designs);
    assertThat(Front.read(file).toArray()).isDeepEqualTo(designs);
    assertThat(Files.readString(file))
        .startsWith("\uFEFF")
        .contains(
            "\n'=1+1,",
            "\n'+1,",
            "\n'-x,",
            "\n'@SUM(A1),",
            "\n\"a;=1\",",
            "\n'007,",
            "\n'1.10,",
            "\n'TRUE,",
            "\n'MAR1,");
  }

  @Test
  void hostileNamesReadBackInAnyPlace() {
    var random = new Random(1);
    for (int round = 0; round < 100; round++) {
      List<String> names = new ArrayList<>(HOSTILE);
      Collections.shuffle(names, random);
      Problem problem =
          Problem.builder("p")
              .real(names.get(0), 0, 9)
              .real(names.get(1), 0, 9)
              .maximize(names.get(2), x -> 3)
              .atMost(names.get(3), 9, x -> 4)
              .build();
      Path file = write(problem, List.of(new double[] {1, 2}));
      assertThat(Starts.read(problem, file)).as("%s", names).containsExactly(new double[] {1, 2});
      assertThat(Front.read(file).names()).containsExactly(names.get(2));
      assertThat(Front.read(file).best()).containsExactly(3);
    }
  }

  private Path write(Problem problem, List<double[]> designs) {
    List<Solution> solutions = designs.stream().map(problem::evaluate).toList();
    Path file = directory.resolve("front.csv");
    CsvFile.write(problem, solutions, file);
    return file;
  }
}

package io.github.moeadray.examples.study;

import static io.github.moeadray.examples.Console.printedBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.problems.Problems;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
  private static final PrintStream SILENT = new PrintStream(OutputStream.nullOutputStream());

  @TempDir Path folder;

  private static String svgText(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement()
        .getTextContent();
  }

  @Test
  void theCommandSetsOurValuesBesideThePrintedOnes() throws Exception {
    var console = new ByteArrayOutputStream();
    Study.run(
        new PrintStream(console, true, StandardCharsets.UTF_8),
        "--seeds",
        "2",
        "--problems",
        "zdt4",
        "--parts",
        "comparison,readings",
        "--out",
        folder.toString());

    assertThat(console.toString(StandardCharsets.UTF_8)).contains("] 10/10 runs");
    Result first =
        Optimizer.builder(Problems.byName("ZDT4"))
            .algorithm(Algorithm.MOEAD_RAY)
            .seed(1)
            .build()
            .run();
    assertThat(folder.resolve("runs.csv"))
        .content()
        .contains("ZDT4,MOEAD_RAY,1," + first.population().toFront().hypervolume(2, 6) + ",");
    assertThat(Files.readAllLines(folder.resolve("table3.csv")))
        .hasSize(6)
        .anyMatch(line -> line.matches("ZDT4,MOEAD,.*,6.684286,7.941478"));
    assertThat(Files.readString(folder.resolve("table3.md"))).contains("(11.654)", "| ADAPTIVE |");
    assertThat(Files.readString(folder.resolve("readings.md")))
        .contains("| Bounded SBX |", "| No local search |");
    assertThat(svgText(folder.resolve("fronts.svg"))).contains("ZDT4", "MOEAD_SIMPLEX");
  }

  @Test
  void theSweepDrawsEverySetting() throws Exception {
    new Sweep(new Runner(2, 2, SILENT), 3, 10).write(new Report(folder));
    assertThat(
            Files.readAllLines(folder.resolve("sweep.csv")).stream()
                .skip(1)
                .map(line -> line.substring(0, 7)))
        .containsExactly("0.6,0.3", "2.0,0.3", "0.6,1.0", "2.0,1.0");
    assertThat(svgText(folder.resolve("sweep.svg"))).contains("2 runs");
  }

  @Test
  void theOwnProblemExampleRuns() throws Exception {
    assertThat(printedBy(OwnStudy::main, folder.toString()))
        .contains("50/50 runs", folder.toString());
    assertThat(Files.readAllLines(folder.resolve("runs.csv"))).hasSize(51);
    assertThat(svgText(folder.resolve("convergence-1.svg"))).contains("Convergence on can");
    assertThat(svgText(folder.resolve("fronts-1.svg"))).contains("sheet", "volume");
  }

  @Test
  void namesStayTextAndInfeasibleDesignsCountForNothing() throws Exception {
    Problem never =
        Problem.builder("=a,\"b\"|<c>")
            .integer("x", 0, 5)
            .minimize("f", x -> 0)
            .minimize("g", x -> 0)
            .atLeast("c", 1, x -> 0)
            .build();
    new Comparison(
            List.of(new Case(never, 4, 100, List.of(1.0, 1.0))),
            Contender.all(),
            new Runner(2, 2, SILENT))
        .write(folder);

    assertThat(Files.readString(folder.resolve("hypervolume.csv")))
        .contains("\"'=a,\"\"b\"\"|<c>\",MOEAD,0.0,0.0");
    assertThat(Files.readString(folder.resolve("rank-sum.md")))
        .contains("| =a,\"b\"\\|\\<c> | 1.00 (=) |");
    assertThat(svgText(folder.resolve("fronts-1.svg"))).contains(never.name());
  }

  @Test
  void aPageIsRefilledBetweenItsMarksAlone() throws Exception {
    Path page =
        Files.writeString(
            folder.resolve("page.md"), "a\n<!-- study: x -->\nold\n<!-- end x -->\nb\n");
    var report = new Report(folder.resolve("out"));
    report.text("x", "new $1\n");
    report.text("absent", "unused\n");
    report.figure("figure", new Svg(9, 9, "drawn"));

    report.update(page);

    assertThat(Files.readString(page))
        .isEqualTo("a\n<!-- study: x -->\n\nnew $1\n\n<!-- end x -->\nb\n");
    assertThat(svgText(folder.resolve("page/figure.svg"))).contains("drawn");
  }

  @ParameterizedTest
  @CsvSource({
    "--seeds many, --seeds is many",
    "--seeds 1, seeds is 1; use 2",
    "--seeds, --seeds needs a value",
    "--fast, --fast is no option",
    "--problems ZDT5, no problem 'ZDT5'",
    "--parts all, --parts is [all]",
    "--page missing.md, name an existing file",
    "--quick --page pom.xml, leave out --quick"
  })
  void badArgumentsAreRefused(String line, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Study.run(SILENT, line.split(" ")))
        .withMessageContaining(message);
  }

  @Test
  void aReferencePointMustFitItsProblem() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Case(Problems.byName("ZDT1"), 10, 100, List.of(1.0)))
        .withMessageContaining("give 2 finite numbers");
  }
}

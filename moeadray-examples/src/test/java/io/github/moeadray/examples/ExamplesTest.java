package io.github.moeadray.examples;

import static io.github.moeadray.examples.Console.printedBy;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.problems.Problems;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExamplesTest {

  private static final Path MODULE = Path.of("../moeadray-examples");

  @Test
  void theFirstSampleCompilesAloneAndPrintsAFront(@TempDir Path folder) throws Exception {
    String source = MODULE.resolve("Cans.java").toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", folder.toString(), source))
        .isZero();
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Method main = loader.loadClass("Cans").getMethod("main", String[].class);
      main.setAccessible(true);
      assertThat(
              printedBy(
                  args ->
                      assertThatNoException().isThrownBy(() -> main.invoke(null, (Object) args))))
          .contains("can", "metal", "volume", "knee");
    }
  }

  @Test
  void thePageOfExamplesHasTheCommandOfEachAndOfNoOther() throws IOException {
    Path sources = MODULE.resolve("src/main/java/io/github/moeadray/examples");
    List<String> programs = new ArrayList<>();
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (Files.readString(file).contains("void main(")) {
          programs.add(
              sources
                  .relativize(file)
                  .toString()
                  .replace(".java", "")
                  .replace(File.separatorChar, '.'));
        }
      }
    }
    String page = Files.readString(MODULE.resolve("../docs/examples.md"));
    assertThat(Pattern.compile("-Dexample=([\\w.]+)").matcher(page).results().map(m -> m.group(1)))
        .contains("BeamDesign")
        .containsExactlyInAnyOrderElementsOf(programs);
  }

  @Test
  void beamDesignShowsProgressPrintsTheKneeAndWritesTheReport(@TempDir Path folder) {
    Path report = folder.resolve("target/report.html");
    assertThat(printedBy(BeamDesign::main, report.toString()))
        .contains(
            "50%",
            "<- knee", "mass kg", "STEEL", "ALUMINIUM", "Best compromise", report.toString());
    assertThat(report).content(UTF_8).contains("hoist beam", "deflection mm");
  }

  @Test
  void theBeamModelGivesTheTextbookValues() {
    // A steel tube of 100 x 200 x 5 mm has an area of 2,900 mm^2 and a second moment of 1,522 cm^4.
    assertThat(BeamDesign.problem().evaluate(100, 200, 5, 0).outputs())
        .containsExactly(new double[] {45.53, 4.17, 68.295, 5.40, 40}, within(0.01));
  }

  @Test
  void noBeamIsEvaluatedTwice() {
    Result result = Optimizer.builder(BeamDesign.problem()).seed(1).build().run();
    assertThat(result.log().stream().map(entry -> entry.variables()).distinct().count())
        .isEqualTo(result.evaluations())
        .isEqualTo(20_000);
  }

  @Test
  void theDeliveryRouteIsPrintedByItsStopsWithTheDairyBeforeTheHotel() {
    assertThat(printedBy(DeliveryRoute::main))
        .containsPattern("Best compromise(?s:.*)route +\\[[A-Z ]*DAIRY[A-Z ]*HOTEL");
  }

  @Test
  void theClinicsWaitsHoldOnOtherDays() {
    Result[] result = new Result[1];
    assertThat(printedBy(args -> result[0] = WalkInClinic.optimize())).contains("Patients wait");
    Solution knee = result[0].front().knee().orElseThrow();
    Map<String, Object> staff = knee.variables().toMap();
    double wait =
        LongStream.range(0, 500)
            .mapToDouble(day -> knee.problem().evaluate(staff, day).value("wait"))
            .average()
            .orElseThrow();
    assertThat(knee.value("wait")).isCloseTo(wait, within(3 * knee.standardError("wait")));
  }

  @Test
  void theFormulaIsFitted() {
    // The levels have a mean square of 23.26.
    assertThat(FormulaFit.problem().evaluate(Map.of("level", "- x x")).outputs())
        .containsExactly(new double[] {4.82, 3}, within(0.01));
    assertThat(printedBy(FormulaFit::main)).containsPattern(" 0\\.\\d\\d* +\\d+ +[-+*/] ");
  }

  @Test
  void theFleetFindsShortRounds() {
    assertThat(printedBy(DeliveryFleet::main))
        .containsPattern("Best compromise:\\nkm +1[0-4]\\d(?s:.*)plan +[\\d |]{100}");
  }

  @Test
  void thePortfolioReachesItsGreatestReturn() {
    // Half in software, the least in cash and the rest in industry: 5 + 0.05 + 0.45 * 7.5.
    Result result = Optimizer.builder(Portfolio.problem()).seed(1).build().run();
    assertThat(result.archive()).anyMatch(s -> Math.abs(s.value("return %") - 8.425) < 1e-9);
    assertThat(printedBy(Portfolio::main)).contains("[SOFTWARE: 0.5, INDUSTRY: 0.45, CASH: 0.05]");
  }

  @Test
  void theFlakySimulationGoesOnPastBothKindsOfFailure() {
    Result result = FlakySimulation.optimize(new FlakySimulation.Simulator());
    int lostConnections = 2000 / 25;
    assertThat(result.evaluations()).isEqualTo(2000);
    assertThat(result.failures()).isGreaterThan(lostConnections);
    assertThat(result.front())
        .hasSize(20)
        .allMatch(s -> s.value("waste") <= 0.1 && s.value("peak K") <= 385);
    assertThat(printedBy(FlakySimulation::main)).contains("batch reactor", "yield");
  }

  @ParameterizedTest
  @EnumSource(names = {"MOEAD_RAY", "MOEAD_SIMPLEX"})
  void customPlugInsReachTheirGoalOnEveryRun(Algorithm algorithm) {
    Optimizer optimizer =
        CustomPlugIns.configure(Problems.byName("ZDT1")).algorithm(algorithm).seed(1).build();
    Result result = optimizer.run();
    assertThat(result.stopReason()).isEqualTo(StopReason.CONDITION);
    assertThat(result.front().toFront().hypervolume(1.1, 1.1)).isGreaterThanOrEqualTo(0.85);
    assertThat(optimizer.run().front()).isEqualTo(result.front());
  }

  @Test
  void customPlugInsServeTheDefaultAlgorithmToo() {
    Result result =
        CustomPlugIns.configure(Problems.byName("ZDT1"))
            .algorithm(Algorithm.ADAPTIVE)
            .termination(Termination.evaluations(20_000))
            .seed(1)
            .build()
            .run();
    assertThat(result.front().toFront().hypervolume(1.1, 1.1)).isGreaterThan(0.85);
  }

  @Test
  void customPlugInsPrintTheirResult() {
    assertThat(printedBy(CustomPlugIns::main)).contains("ZDT1", "f1", "f2");
  }
}

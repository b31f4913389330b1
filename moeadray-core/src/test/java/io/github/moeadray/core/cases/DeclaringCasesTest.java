package io.github.moeadray.core.cases;

import static io.github.moeadray.core.cases.Cases.assertRefused;
import static io.github.moeadray.core.cases.Cases.optimizer;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Algorithm;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.StopReason;
import io.github.moeadray.Variables;
import io.github.moeadray.Variation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Designs by name, whole steps, bounds per element, and conditions on integers and groups. */
class DeclaringCasesTest {
  private enum Stop {
    MILL,
    DOCK,
    INN
  }

  @TempDir Path folder;

  private static Problem summing(Problem.Builder variables) {
    return variables.minimize("sum", x -> DoubleStream.of(x.toArray()).sum()).build();
  }

  private static List<Map<String, Object>> allDesigns(
      Problem.Builder variables, Algorithm algorithm) {
    Result result = optimizer(summing(variables), algorithm, 1000).build().run();
    assertThat(result.stopReason()).isEqualTo(StopReason.EXHAUSTED);
    return result.log().stream().map(entry -> entry.variables().toMap()).toList();
  }

  @Test
  void aDesignGoesToAMapAndBack() {
    Problem problem =
        summing(
            Problem.builder("all")
                .reals("x", 2, 0, 1)
                .stepped("batch", 256, 4096, 256)
                .choice("home", List.of(Stop.values()))
                .permutation("route", List.of(Stop.values()))
                .subset("open", List.of(Stop.values()), 0, 2)
                .shares("mix", List.of(Stop.values()), 1)
                .bool("deep")
                .integer("depth", 1, 5)
                .onlyWhen("depth", "deep", true));
    Solution solution = problem.evaluate(0.5, 1, 1280, 2, 1, 2, 0, 0, 1, 0, 0.25, 0, 0.75, 0, 3);
    assertThat(solution.variables().toMap())
        .containsExactly(
            Map.entry("x[0]", 0.5),
            Map.entry("x[1]", 1.0),
            Map.entry("batch", 1280),
            Map.entry("home", Stop.INN),
            Map.entry("route", List.of(Stop.DOCK, Stop.INN, Stop.MILL)),
            Map.entry("open", List.of(Stop.DOCK)),
            Map.entry("mix", Map.of(Stop.MILL, 0.25, Stop.DOCK, 0.0, Stop.INN, 0.75)),
            Map.entry("deep", false));
    Path journal = folder.resolve("run.journal");
    EvaluationLog log =
        optimizer(problem, Algorithm.ADAPTIVE, 50).journal(journal).build().run().log();
    assertThat(log).map(entry -> problem.evaluate(entry.variables().toMap())).isEqualTo(log);
    assertThat(EvaluationLog.read(journal))
        .map(entry -> problem.evaluate(entry.variables().toMap()))
        .isEqualTo(log);
    assertRefused(() -> problem.evaluate(Map.of("x", List.of(0, 0))), "'route'", "missing");
    assertRefused(() -> problem.evaluate(Map.of("y", 1)), "No variable is named 'y'");
  }

  @Test
  void wholeStepsAreIntegers() {
    Problem problem =
        summing(
            Problem.builder("grid")
                .stepped("b", 256, 4096, 256)
                .stepped("h", 1, 2, 0.5)
                .stepped("far", 0, 4e9, 1e9));
    Variables x = problem.evaluate(1280, 1, 0).variables();
    assertThat(x.integer("b")).isEqualTo(1280);
    assertThat(x.real("b")).isEqualTo(1280);
    assertThat(x).hasToString("{b=1280, h=1.0, far=0.0}");
    assertRefused(() -> x.integer("h"), "'h'", "real()");
    assertRefused(() -> x.integer("far"), "'far'", "real()");
    Path csv = folder.resolve("front.csv");
    optimizer(problem, Algorithm.ADAPTIVE, 1).startFrom(x.toMap()).build().run().writeCsv(csv);
    assertThat(csv).content().endsWith("\n1280,1.0,0.0,1281.0\r\n");
  }

  @EveryAlgorithm
  void everyIntegerOfALogarithmicScaleIsReachedOnce(Algorithm algorithm) {
    assertThat(allDesigns(Problem.builder("log").logInteger("n", 3, 62), algorithm))
        .map(x -> x.get("n"))
        .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(3, 62).boxed().toList());
    Problem.Builder conditional =
        Problem.builder("log").logInteger("n", 1, 20).bool("on").onlyWhen("n", "on", true);
    assertThat(allDesigns(conditional, algorithm)).hasSize(21).doesNotHaveDuplicates();
  }

  @Test
  void eachDecadeOfALogarithmicIntegerGetsEqualEffort() {
    Problem problem =
        Problem.builder("log")
            .logInteger("n", 1, 999_999_999)
            .real("x", 0, 1)
            .minimize("miss", x -> Math.abs(Math.log(x.integer("n") / 137.0)) + x.real("x"))
            .build();
    Result sampled = optimizer(problem, Algorithm.NSGA_II, 900).populationSize(900).build().run();
    Map<Integer, Long> byDigits =
        sampled.log().stream()
            .collect(
                Collectors.groupingBy(
                    s -> Integer.toString(s.variables().integer("n")).length(),
                    Collectors.counting()));
    assertThat(byDigits.values()).hasSize(9).allMatch(count -> count > 70 && count < 130);
    assertThat(
            optimizer(problem, Algorithm.ADAPTIVE, 2000)
                .build()
                .run()
                .front()
                .get(0)
                .variables()
                .integer("n"))
        .isEqualTo(137);
    assertRefused(() -> Problem.builder("log").logInteger("n", 0, 9), "'n' is 0", "integer()");
  }

  @Test
  void aVariationWithNothingToMoveGetsAWarning() {
    Problem order = summing(Problem.builder("order").permutation("p", 5));
    Problem line = summing(Problem.builder("line").permutation("p", 5).real("x", 0, 1));
    Variation own = (position, mates, random) -> position[0] = random.nextDouble();
    assertThat(optimizer(order, Algorithm.ADAPTIVE, 50).variation(own).build().run().warnings())
        .singleElement()
        .asString()
        .contains("variation() is never called", "only reals and integers", "custom()");
    assertThat(optimizer(line, Algorithm.ADAPTIVE, 50).variation(own).build().run().warnings())
        .isEmpty();
    assertThat(optimizer(order, Algorithm.NSGA_II, 50).build().run().warnings()).isEmpty();
  }

  @EveryAlgorithm
  void theSettingsNameNoPlugInThatHasNothingToMove(Algorithm algorithm) {
    Problem order = summing(Problem.builder("order").permutation("p", 5));
    Problem line = summing(Problem.builder("line").permutation("p", 5).real("x", 0, 1));
    assertThat(optimizer(order, algorithm, 10).build().run().settings().keySet())
        .contains("algorithm")
        .noneMatch(name -> name.matches("variation|localSearch.*"));
    assertThat(optimizer(line, algorithm, 10).build().run().settings()).containsKey("variation");
  }

  @Test
  void eachElementHasItsOwnBounds() {
    Problem problem =
        summing(
            Problem.builder("bounds")
                .reals("x", new double[] {0, -2}, new double[] {1, 3})
                .integers("n", new int[] {5}, new int[] {7}));
    assertThat(problem.variables())
        .map(v -> v.name() + " " + v.type() + " " + v.lower() + " " + v.upper())
        .containsExactly("x[0] REAL 0.0 1.0", "x[1] REAL -2.0 3.0", "n[0] INTEGER 5.0 7.0");
    Problem.Builder builder = Problem.builder("bad");
    assertRefused(() -> builder.reals("x", new double[2], new double[1]), "'x' is 1", "2");
    assertRefused(() -> builder.integers("x", new int[] {0, 2}, new int[] {1, 1}), "'x[1]'");
    assertRefused(() -> builder.reals("x", new double[0], new double[0]), "'x' is 0");
  }

  @EveryAlgorithm
  void anIntegersValuesDecide(Algorithm algorithm) {
    List<Map<String, Object>> designs =
        allDesigns(
            Problem.builder("signed")
                .integer("k", -2, 2)
                .integer("n", 1, 3)
                .onlyWhen("n", "k", -1, 2),
            algorithm);
    assertThat(designs)
        .hasSize(3 + 2 * 3)
        .doesNotHaveDuplicates()
        .allMatch(x -> x.containsKey("n") == Set.of(-1, 2).contains(x.get("k")));
  }

  @EveryAlgorithm
  void anIntegerIsTheLengthOfAGroup(Algorithm algorithm) {
    List<Map<String, Object>> designs =
        allDesigns(
            Problem.builder("net")
                .integer("depth", 0, 3)
                .integers("width", 3, 1, 3)
                .onlyWhen("width", "depth"),
            algorithm);
    assertThat(designs)
        .hasSize(1 + 3 + 9 + 27)
        .doesNotHaveDuplicates()
        .allMatch(x -> x.get("depth").equals(x.size() - 1));
  }

  @Test
  void groupsDecideElementByElement() {
    Problem.Builder groups = Problem.builder("g").bools("built", 3).integers("size", 3, 1, 2);
    assertThat(allDesigns(groups.onlyWhen("size", "built", true), Algorithm.ADAPTIVE))
        .hasSize(3 * 3 * 3)
        .allMatch(x -> x.get("built[1]").equals(x.containsKey("size[1]")));
    Problem.Builder subset = Problem.builder("s").subset("open", 3, 2, 2).integers("size", 3, 1, 2);
    assertThat(allDesigns(subset.onlyWhen("size", "open", true), Algorithm.ADAPTIVE))
        .hasSize(3 * 2 * 2);
  }

  @Test
  void aConditionOnAnIntegerSurvivesTheFiles() {
    Problem problem =
        summing(
            Problem.builder("net")
                .reals("w", 3, 0, 1)
                .integer("depth", 1, 3)
                .onlyWhen("w", "depth"));
    Path journal = folder.resolve("run.journal");
    Path csv = folder.resolve("log.csv");
    EvaluationLog log =
        optimizer(problem, Algorithm.ADAPTIVE, 40).journal(journal).build().run().log();
    log.writeCsv(csv);
    assertThat(EvaluationLog.read(journal)).isEqualTo(log);
    assertThat(optimizer(problem, Algorithm.ADAPTIVE, 1).reuse(csv).build().run().reused())
        .isEqualTo(log);
  }

  @Test
  void conditionsThatCannotHoldAreRefusedWhole() {
    Problem.Builder builder =
        Problem.builder("bad")
            .bools("a", 2)
            .bools("b", 2)
            .bools("c", 3)
            .integer("n", 1, 2)
            .integer("wide", 0, 1000)
            .permutation("p", 2);
    assertRefused(() -> builder.onlyWhen("c", "a", true), "group 'a'", "a group of 2");
    assertRefused(() -> builder.onlyWhen("a", "n", 3), "3", "[1, 2]");
    assertRefused(() -> builder.onlyWhen("c", "n"), "'n' is 2", "length of 'c'");
    assertRefused(() -> builder.onlyWhen("a[0]", "n"), "no value of 'n'");
    assertRefused(() -> builder.onlyWhen("a", "wide", 1), "'wide' is 1001", "1000");
    assertRefused(() -> builder.onlyWhen("a", "p[0]", 1), "'p[0]'", "integer()");
    builder.onlyWhen("b[0]", "a[1]", true).onlyWhen("b[1]", "a[0]", true);
    assertRefused(() -> builder.onlyWhen("a", "b", true), "depend on itself");
    assertThat(summing(builder).variables())
        .filteredOn(variable -> !variable.conditions().isEmpty())
        .map(Problem.Variable::name)
        .containsExactly("b[0]", "b[1]");
  }
}

package io.github.moeadray.core.cases;

import static io.github.moeadray.core.cases.Cases.assertRefused;
import static io.github.moeadray.core.cases.Cases.boxed;
import static io.github.moeadray.core.cases.Cases.bruteForceFront;
import static io.github.moeadray.core.cases.Cases.objectivesOf;
import static io.github.moeadray.core.cases.Cases.optimizer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Algorithm;
import io.github.moeadray.AskTell;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.StopReason;
import io.github.moeadray.Variables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Permutations, subsets, shares, steps and conditions, as an application uses them. */
class KindCasesTest {
  @TempDir Path folder;

  /** Every kind at once; the depth is declared before the choices that it depends on. */
  private static Problem.Builder mixed() {
    return Problem.builder("mixed")
        .integer("depth", 2, 9)
        .permutation("route", List.of("mill", "dock", "farm", "shop"))
        .subset("depots", 6, 1, 3)
        .shares("mix", 5, 100)
        .shareBounds("mix", 0, 60)
        .shareBounds("mix[4]", 5, 10)
        .mostUsed("mix", 3)
        .stepped("gap", 0.5, 1.2, 0.1)
        .choice("model", List.of("net", "tree"))
        .bool("pruned")
        .real("stock", 1, 2)
        .onlyWhen("depth", "pruned", false)
        .onlyWhen("pruned", "model", "tree")
        .onlyWhen("route", "model", "net")
        .onlyWhen("stock", "depots[2]", true);
  }

  private static Problem scored(Problem.Builder variables, Consumer<Variables> hook) {
    return variables
        .minimize(
            "a",
            x -> {
              hook.accept(x);
              return wave(x, 1);
            })
        .minimize("b", x -> wave(x, 2))
        .build();
  }

  private static double wave(Variables x, int phase) {
    double[] numbers = x.toArray();
    return IntStream.range(0, numbers.length)
        .mapToDouble(i -> Math.sin(phase * (i + 1) * (numbers[i] + 0.3)))
        .sum();
  }

  private static void assertValid(Variables x) {
    boolean tree = x.choice("model", String.class).equals("tree");
    assertThat(x.permutation("route")).containsExactlyInAnyOrder(0, 1, 2, 3);
    assertThat(x.subset("depots")).isSorted().hasSizeBetween(1, 3);
    double[] mix = x.reals("mix");
    assertThat(Arrays.stream(mix).sum()).isCloseTo(100, within(1e-11));
    assertThat(Arrays.stream(mix).filter(share -> share != 0))
        .hasSizeLessThan(4)
        .allMatch(share -> share > 0 && share <= 60);
    assertThat(mix[4]).isBetween(5.0, 10.0);
    assertThat(x.real("gap")).isIn(0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.1, 1.2);
    assertThat(x.isActive("route")).isEqualTo(!tree);
    assertThat(x.isActive("depth")).isEqualTo(tree && !x.bool("pruned"));
    assertThat(x.isActive("depth") || x.integer("depth") == 2).isTrue();
    assertThat(tree || !x.bool("pruned")).isTrue();
    assertThat(!tree || Arrays.equals(x.permutation("route"), new int[] {0, 1, 2, 3})).isTrue();
    assertThat(x.bools("depots")[2] || x.real("stock") == 1).isTrue();
  }

  @EveryAlgorithm
  void everyDesignIsValidAndKeepsItsDigitsAndRepeatsAreRare(Algorithm algorithm) {
    List<Variables> seen = new ArrayList<>();
    optimizer(scored(mixed(), seen::add), algorithm, 400).populationSize(20).build().run();
    assertThat(seen).hasSize(400).allSatisfy(KindCasesTest::assertValid);
    // Only a discrete space rules them out: two positions a few ulps apart may give one real.
    assertThat(Set.copyOf(seen)).hasSizeGreaterThanOrEqualTo(396);
    Problem quiet = scored(mixed(), x -> {});
    seen.forEach(x -> assertThat(quiet.evaluate(x.toArray()).variables()).isEqualTo(x));
  }

  @Test
  void aWildVariationCannotBreakAStructure() {
    optimizer(scored(mixed(), KindCasesTest::assertValid), Algorithm.NSGA_II, 400)
        .variation((child, mates, random) -> Arrays.setAll(child, i -> random.nextInt(5) - 2))
        .build()
        .run();
  }

  @EveryAlgorithm
  void everyDriverAndAResumeGiveTheSameFront(Algorithm algorithm) {
    Problem problem =
        scored(
            mixed().atMost("first", 2, x -> x.permutation("route")[0]).precheck("first"), x -> {});
    Path journal = folder.resolve("run.journal");
    Optimizer.Builder builder = optimizer(problem, algorithm, 120).populationSize(20).batchSize(8);
    List<Solution> expected = builder.build().run().archive();
    assertThat(builder.threads(2).build().run().archive()).isEqualTo(expected);
    builder = optimizer(problem, algorithm, 120).populationSize(20).batchSize(8).journal(journal);
    try (AskTell run = builder.build().askTell()) {
      for (int i = 0; i < 50; i++) {
        var candidate = run.ask().get(0);
        run.tell(candidate.id(), problem.evaluate(candidate.variables().toArray()).outputs());
      }
    }
    Result resumed = builder.build().run();
    assertThat(resumed.replayedEvaluations()).isEqualTo(50);
    assertThat(resumed.archive()).isEqualTo(expected);
  }

  @EveryAlgorithm
  void aSmallSpaceEndsExhaustedWithItsExactFront(Algorithm algorithm) {
    List<Variables> seen = new ArrayList<>();
    Problem.Builder variables =
        Problem.builder("small")
            .choice("plan", List.of("idle", "tour", "pick"))
            .permutation("route", 4)
            .subset("sites", 5, 1, 2)
            .stepped("gap", 0, 0.2, 0.1)
            .integers("never", 30, 0, 1000)
            .subset("none", 2, 0, 0)
            .shares("all", 1, 1)
            .onlyWhen("route", "plan", "tour")
            .onlyWhen("sites", "plan", "pick")
            .onlyWhen("gap", "sites[0]", true)
            .onlyWhen("never", "none[1]", true);
    Result result =
        optimizer(scored(variables, seen::add), algorithm, 1000).populationSize(10).build().run();
    // Idle; 4! tours; 10 subsets without site 0, and 5 with it at 3 gaps each.
    assertThat(seen).hasSize(1 + 24 + 10 + 5 * 3).doesNotHaveDuplicates();
    assertThat(result.stopReason()).isEqualTo(StopReason.EXHAUSTED);
    Problem quiet = scored(Problem.builder("flat").reals("x", seen.get(0).size(), 0, 9), x -> {});
    assertThat(objectivesOf(result.archive()))
        .containsExactlyInAnyOrderElementsOf(
            bruteForceFront(seen.stream().map(x -> quiet.evaluate(x.toArray())).toList()));
  }

  @EveryAlgorithm
  void aChoiceWithNoSettingsIsEvaluatedOnce(Algorithm algorithm) {
    List<Variables> seen = new ArrayList<>();
    Problem.Builder variables =
        Problem.builder("p").bool("on").reals("k", 3, 0, 1).onlyWhen("k", "on", true);
    optimizer(scored(variables, seen::add), algorithm, 150).populationSize(20).build().run();
    assertThat(seen).filteredOn(x -> !x.bool("on")).hasSize(1);
  }

  @EveryAlgorithm
  void structuresWithOneValueAreFixed(Algorithm algorithm) {
    Problem.Builder variables =
        Problem.builder("p")
            .permutation("p", 1)
            .subset("s", 2, 2, 2)
            .shares("w", 4, 1)
            .shareBounds("w", 0, 0.25)
            .stepped("x", 1, 1.5, 2)
            .shares("v", 3, 1)
            .mostUsed("v", 1)
            .shareBounds("v[0]", 0, 0.5)
            .shareBounds("v[2]", 0, 0.5);
    Result result = optimizer(scored(variables, x -> {}), algorithm, 50).build().run();
    assertThat(result.stopReason()).isEqualTo(StopReason.EXHAUSTED);
    assertThat(result.evaluations()).isEqualTo(1);
    assertThat(result.front().get(0).variables().toArray())
        .containsExactly(0, 1, 1, 0.25, 0.25, 0.25, 0.25, 1, 0, 1, 0);
  }

  @EveryAlgorithm
  void sharesWithFewValuesAreExhausted(Algorithm algorithm) {
    Problem problem =
        scored(
            Problem.builder("p").shares("w", 3, 1).mostUsed("w", 1),
            x -> assertThat(x.reals("w")).containsExactlyInAnyOrder(0, 0, 1));
    Result result = optimizer(problem, algorithm, 100).build().run();
    assertThat(result.evaluations()).isEqualTo(3);
    assertThat(result.stopReason()).isEqualTo(StopReason.EXHAUSTED);
  }

  private static Map<String, Object> start(String name, Object value) {
    Map<String, Object> start =
        new HashMap<>(
            Map.of(
                "route",
                List.of("dock", "mill", "shop", "farm"),
                "depots",
                Set.of(5, 1),
                "mix",
                Map.of(0, 60, 3, 32.5, 4, 7.5),
                "gap",
                0.1 * 7,
                "model",
                "net"));
    start.put(name, value);
    return start;
  }

  @Test
  void aStartIsGivenByItemsAndNeedsNoInactiveValues() {
    List<Variables> seen = new ArrayList<>();
    optimizer(scored(mixed(), seen::add), Algorithm.ADAPTIVE, 1)
        .startFrom(start("depth", 77))
        .build()
        .run();
    assertThat(seen.get(0))
        .hasToString(
            "{depth=inactive, route=[dock mill shop farm], depots=[1 5], mix[0]=60.0, mix[1]=0.0, mix[2]=0.0, mix[3]=32.5, mix[4]=7.5, gap=0.7, model=net, pruned=inactive, stock=inactive}");
    assertThat(seen.get(0).permutation("route")).containsExactly(1, 0, 3, 2);
    assertThat(seen.get(0).permutation("route", String.class))
        .containsExactly("dock", "mill", "shop", "farm");
    assertThat(seen.get(0).subset("depots", Integer.class)).containsExactly(1, 5);
  }

  @Test
  void anEarlierSolutionIsMatchedByItsItems() {
    Problem before =
        scored(
            Problem.builder("p")
                .permutation("r", List.of("a", "b", "c"))
                .subset("s", List.of("u", "v"), 1, 1),
            x -> {});
    List<Variables> seen = new ArrayList<>();
    Problem after =
        scored(
            Problem.builder("p")
                .permutation("r", List.of("c", "b", "a"))
                .subset("s", List.of("w", "v", "u"), 1, 2),
            seen::add);
    optimizer(after, Algorithm.ADAPTIVE, 1)
        .startFrom(List.of(before.evaluate(1, 0, 2, 1, 0)))
        .build()
        .run();
    assertThat(boxed(seen.get(0).toArray())).containsExactly(1.0, 2.0, 0.0, 0.0, 0.0, 1.0);
  }

  @Test
  void aBadStartIsRefusedWithItsPlace() {
    Optimizer.Builder builder = Optimizer.builder(scored(mixed(), x -> {}));
    assertRefused(
        () -> builder.startFrom(start("route", new int[] {0, 1, 2, 1})),
        "'route' has dock twice, at the indexes 1 and 3");
    assertRefused(
        () -> builder.startFrom(start("route", new int[] {0, 1, 3})), "'route' lacks farm");
    assertRefused(
        () -> builder.startFrom(start("route", List.of("mill", "pub"))),
        "pub (String) at index 1",
        "[mill, dock, farm, shop]");
    assertRefused(() -> builder.startFrom(start("route", "mill")), "is a String", "int[]");
    assertRefused(() -> builder.startFrom(start("route", null)), "'route' is missing");
    assertRefused(
        () -> builder.startFrom(start("depots", new int[] {6})), "has 6 at index 0", "0 to 5");
    assertRefused(() -> builder.startFrom(start("depots", List.of())), "0 members", "1 to 3");
    assertRefused(
        () -> builder.startFrom(start("mix", List.of(50, 40, 0, 0, 5))), "sums to 95.0", "100.0");
    assertRefused(
        () -> builder.startFrom(start("mix", List.of(50, 40, 5, 0, 5))),
        "4 shares above zero",
        "at most 3");
    assertRefused(
        () -> builder.startFrom(start("mix", List.of(95, 0, 0, 0, 5))),
        "'mix[0]' is 95.0",
        "0.0 to 60.0");
    assertRefused(() -> builder.startFrom(start("gap", 0.75)), "'gap' is 0.75", "in steps of 0.1");
    assertRefused(() -> builder.startFrom(start("model", "tree")), "'pruned' is missing");
    Problem order = scored(Problem.builder("p").permutation("r", 3), x -> {});
    assertRefused(
        () -> order.evaluate(2, 0, 2), "The design's 'r' has 2 twice, at the indexes 0 and 2");
    assertRefused(() -> order.evaluate(2, 0, 1).variables().subset("r"), "No subset is named 'r'");
  }

  @Test
  void aBadDeclarationIsRefusedWithItsRemedy() {
    assertRefused(() -> mixed().permutation("p", 0), "count of 'p' is 0");
    assertRefused(() -> mixed().permutation("p", List.of(1, 1)), "list 1 only once");
    assertRefused(() -> mixed().real("route", 0, 1), "'route' is used twice");
    assertRefused(() -> mixed().subset("s", 5, 3, 2), "greatest size of 's' is 2", "3 to 5");
    assertRefused(() -> mixed().shares("w", 3, 0), "total of 'w' is 0.0");
    assertRefused(() -> mixed().shareBounds("gap", 0, 1), "No shares are named 'gap'", "[mix]");
    assertRefused(
        () -> scored(mixed().mostUsed("mix", 2), x -> {}), "sum of 'mix' is 70.0", "mostUsed");
    assertRefused(
        () -> scored(mixed().shareBounds("mix", 21, 30), x -> {}),
        "lower bounds of 'mix' is 105.0");
    assertRefused(
        () -> scored(mixed().shareBounds("mix", 1, 50), x -> {}),
        "5 shares have a positive lower bound");
    assertRefused(() -> mixed().stepped("x", 0, 1, 0), "step of 'x' is 0.0", "positive");
    assertRefused(() -> mixed().stepped("x", 0, 1, 1e-12), "too fine", "real()");
    assertRefused(() -> mixed().onlyWhen("depth", "gap", 3), "'gap', which cannot decide");
    assertRefused(() -> mixed().onlyWhen("gap", "model", "bush"), "bush (String)", "[net, tree]");
    assertRefused(() -> mixed().onlyWhen("gap", "model"), "no value of 'model'");
    assertRefused(() -> mixed().onlyWhen("model", "pruned", true), "'model' depend on itself");
    assertRefused(() -> mixed().onlyWhen("route", "model", "tree"), "a second time", "one call");
    assertRefused(() -> mixed().onlyWhen("mix[1]", "model", "net"), "name all of 'mix'");
    assertRefused(() -> mixed().onlyWhen("later", "model", "net"), "No variable is named 'later'");
  }
}

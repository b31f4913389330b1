package io.github.moeadray.core.result.reuse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.github.moeadray.Algorithm;
import io.github.moeadray.AskTell;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Progress;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.Variables;
import io.github.moeadray.core.run.driver.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReuseTest {
  private static final Problem PLATE =
      Problem.builder("plate")
          .real("t", 1, 5)
          .choice("alloy", List.of("steel", "zinc"))
          .minimize("mass")
          .atMost("T", 90)
          .build();

  private final List<Variables> paid = new ArrayList<>();
  @TempDir Path folder;

  private static Optimizer.Builder builder(Problem problem, int budget) {
    return Optimizer.builder(problem).seed(7).termination(Termination.evaluations(budget));
  }

  /** Returns the result before any evaluation. */
  private static Result known(Optimizer.Builder builder) {
    try (AskTell run = builder.build().askTell()) {
      return run.result();
    }
  }

  private Result fromCsv(String text) throws IOException {
    return known(builder(PLATE, 9).reuse(Files.writeString(folder.resolve("past.csv"), text)));
  }

  @Test
  void aJournalSurvivesChangedNamesOrderBoundsLimitsAndGoals() {
    Path journal = folder.resolve("old");
    EvaluationLog old =
        Runs.builder(300, Runs::failSome)
            .onFailure(FailurePolicy.skip())
            .journal(journal)
            .build()
            .run()
            .log();
    Problem changed =
        Problem.builder("bracket, second draft")
            .choice("alloy", List.of("titanium", "brass", "steel"))
            .integer("ribs", 0, 20)
            .reals("x", 3, 0, 0.9)
            .minimize("cost")
            .atLeast("strength", 0.3)
            .build();
    assertThatThrownBy(() -> known(builder(changed, 9).journal(journal)))
        .hasMessageContaining("reuse()");
    Result result = known(builder(changed, 9).reuse(journal));
    List<EvaluationLog.Entry> fitting =
        old.stream()
            .filter(e -> e.failure().isEmpty())
            .filter(e -> !e.variables().choice("alloy", String.class).equals("zinc"))
            .filter(
                e ->
                    e.variables().real(0) <= 0.9
                        && e.variables().real(1) <= 0.9
                        && e.variables().real(2) <= 0.9)
            .distinct()
            .toList();
    assertThat(result.reused()).hasSameSizeAs(fitting).hasSizeGreaterThan(50);
    for (int i = 0; i < fitting.size(); i++) {
      Solution then = fitting.get(i);
      Solution now = result.reused().get(i);
      assertThat(now.outputs()).containsExactly(then.value("cost"), then.value("strength"));
      assertThat(now.variables().reals("x")).isEqualTo(then.variables().reals("x"));
      assertThat(now.variables().choice("alloy", String.class))
          .isEqualTo(then.variables().choice("alloy", String.class));
    }
    assertThat(result.evaluations()).isZero();
    assertThat(result.bestValue("cost"))
        .isEqualTo(
            fitting.stream()
                .filter(e -> e.value("strength") >= 0.3)
                .mapToDouble(e -> e.value("cost"))
                .min());
    assertThat(result.notReused())
        .containsEntry(
            "the evaluation failed", old.stream().filter(e -> e.failure().isPresent()).count())
        .containsKeys(
            "'alloy' is outside its bounds or choices", "'x[0]' is outside its bounds or choices");
    assertThat(result.notReused().values().stream().mapToLong(n -> n).sum())
        .isEqualTo(300 - fitting.size());
    assertThat(result.toString())
        .contains("Reused " + fitting.size() + " evaluations, and passed over");
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void reusedDesignsCostNothingSeedTheSearchAndAreNotRepeated(Algorithm algorithm) {
    Result first = Runs.builder(45, paid::add).algorithm(algorithm).build().run();
    Result second =
        Runs.builder(30, paid::add)
            .algorithm(algorithm)
            .reuse(first)
            .startFrom(first)
            .build()
            .run();
    Result third = Runs.builder(30, paid::add).algorithm(algorithm).reuse(second).build().run();
    assertThat(paid).hasSize(105);
    assertThat(paid.subList(45, 75)).doesNotContainAnyElementsOf(paid.subList(0, 45));
    assertThat(paid.subList(75, 105)).doesNotContainAnyElementsOf(paid.subList(0, 75));
    assertThat(third.reused())
        .extracting(Solution::variables)
        .isEqualTo(paid.stream().limit(75).distinct().toList());
    assertThat(third.log()).hasSize(30);
    assertThat(known(Runs.builder(30).algorithm(algorithm).reuse(second)).population())
        .isNotEmpty()
        .allMatch(third.reused()::contains);
  }

  @Test
  void aKnownCornerIsNotPaidForAgain() {
    Problem slope =
        Problem.builder("slope")
            .real("x", 0, 1)
            .minimize(
                "f",
                x -> {
                  paid.add(x);
                  return x.real(0);
                })
            .build();
    builder(slope, 500).reuse(Map.of("x", 0, "f", 0)).build().run();
    assertThat(paid).hasSize(500).noneMatch(x -> x.real(0) == 0);
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void aResumeEqualsTheUnbrokenRun(Algorithm algorithm) {
    Result earlier = Runs.builder(30).seed(3).build().run();
    UnaryOperator<Optimizer.Builder> options = b -> b.algorithm(algorithm).reuse(earlier);
    Path journal = folder.resolve("new");
    Runs.Hook breaks =
        x -> {
          paid.add(x);
          if (paid.size() == 25) {
            throw new IOException("power cut");
          }
        };
    Optimizer optimizer = options.apply(Runs.builder(40, breaks)).journal(journal).build();
    assertThatThrownBy(optimizer::run).hasRootCauseMessage("power cut");
    Result resumed = optimizer.run();
    assertThat(paid).hasSize(41);
    assertThat(resumed.replayDiverged()).isFalse();
    assertThat(Runs.fingerprint(resumed))
        .isEqualTo(Runs.fingerprint(options.apply(Runs.builder(40)).build().run()));
    Result diverged = options.apply(Runs.builder(45)).seed(9).journal(journal).build().run();
    assertThat(diverged.log())
        .hasSize(45)
        .startsWith(resumed.log().toArray(EvaluationLog.Entry[]::new));
    assertThatThrownBy(Runs.builder(9).reuse(journal).journal(journal)::build)
        .hasMessageContaining("use a new path");
  }

  @Test
  void whatIsKnownMayEndTheRunAtOnce() {
    Problem grid =
        Problem.builder("grid")
            .integers("n", 2, 0, 5)
            .minimize("f", x -> x.real(0) - x.real(1))
            .build();
    Result part = builder(grid, 30).build().run();
    Result rest = builder(grid, 99).reuse(part).build().run();
    Result none = builder(grid, 99).reuse(rest).build().run();
    assertThat(List.of(rest.evaluations(), none.evaluations())).containsExactly(6L, 0L);
    assertThat(none.stopReason()).isEqualTo(StopReason.EXHAUSTED);
    assertThat(none.bestValue("f")).hasValue(-5);
    Result met = builder(grid, 9).termination(Progress::foundFeasible).reuse(part).build().run();
    assertThat(met.evaluations()).isZero();
    none.writeHtml(folder.resolve("report.html"));
    assertThat(none.toString()).contains("Reused 36 evaluations.");
  }

  @Test
  void aPartialLogIsMadeUpByTheArchive() {
    Result partial = Runs.builder(500).logCapacity(20).build().run();
    Result next = known(Runs.builder(9).reuse(partial));
    assertThat(next.archive()).isEqualTo(partial.archive());
    assertThat(next.notReused()).isEmpty();
  }

  @Test
  void structuresAreMatchedByTheirItems() {
    Problem before =
        Problem.builder("before")
            .permutation("route", List.of("a", "b", "c"))
            .subset("set", List.of("p", "q", "r"), 0, 3)
            .shares("mix", List.of("oat", "rye"), 1)
            .choice("size", List.of(2, 4))
            .minimize("f", x -> 1)
            .build();
    Problem after =
        Problem.builder("after")
            .integer("size", 1, 9)
            .shares("mix", List.of("nut", "rye", "oat"), 1)
            .subset("set", List.of("s", "q", "p"), 0, 1)
            .permutation("route", List.of("c", "a", "b"))
            .real("new", 0, 1)
            .onlyWhen("new", "set[s]", true)
            .minimize("f")
            .atMost("oats", 0.5, x -> x.real("mix[oat]"))
            .precheck("oats")
            .build();
    Result result =
        known(
            builder(after, 9)
                .reuse(
                    List.of(
                        before.evaluate(1, 2, 0, 1, 0, 0, 0.25, 0.75, 1),
                        before.evaluate(1, 2, 0, 0, 0, 1, 0.25, 0.75, 1),
                        before.evaluate(1, 2, 0, 1, 1, 0, 0.25, 0.75, 1),
                        before.evaluate(1, 2, 0, 1, 0, 0, 0.75, 0.25, 1))));
    assertThat(result.reused())
        .singleElement()
        .hasToString(
            "Evaluation 0 {size=4, mix[nut]=0.0, mix[rye]=0.75, mix[oat]=0.25, set=[p], route=[b c a], new=inactive} gave {f=1.0, oats=0.25}");
    assertThat(result.notReused())
        .containsExactly(
            entry("'set[r]' is no longer a variable", 1L),
            entry("'set' is outside its bounds or choices", 1L),
            entry("the precheck 'oats' is violated", 1L));
  }

  @Test
  void aSourceThatCannotMatchIsRefusedAndAddsNothing() {
    Problem.Builder wider =
        Problem.builder("w")
            .real("t", 1, 5)
            .choice("alloy", List.of("zinc"))
            .minimize("mass", x -> 1);
    Solution noOutput = wider.build().evaluate(2, 0);
    Solution sound = wider.minimize("T", x -> 1).build().evaluate(2, 0);
    Solution extra = wider.real("load", 0, 1).build().evaluate(2, 0, 0.5);
    Optimizer.Builder builder = builder(PLATE, 9);
    assertThatThrownBy(() -> builder.reuse(List.of(sound, noOutput)))
        .hasMessageContainingAll("lacks [T]", "startFrom()");
    assertThatThrownBy(() -> builder.reuse(List.of(extra))).hasMessageContaining("varied [load]");
    assertThatThrownBy(() -> builder.reuse(Map.of("t", 2, "alloy", "zinc", "mass", 1)))
        .hasMessageContaining("'T' is missing");
    assertThatThrownBy(() -> builder.reuse(Map.of("t", "2", "alloy", "zinc", "mass", 1, "T", 1)))
        .hasMessageContaining("'t' is 2 (String)");
    assertThatThrownBy(() -> builder.reuse(new double[2], new double[1]))
        .hasMessageContaining("outputs to reuse is 1");
    assertThat(known(builder).reused()).isEmpty();
    builder.reuse(Map.of("t", 9, "alloy", "zinc", "mass", 1, "T", 1));
    builder.reuse(Map.of("t", 2, "alloy", "tin", "mass", 1, "T", 1));
    assertThat(known(builder).notReused()).hasSize(2);
  }

  @Test
  void measurementsAreReadAsASpreadsheetSavesThem() throws IOException {
    Result result =
        fromCsv(
            """
            Bench tests
            date;T;Alloy;t;mass (maximize);note
            1.2.;80,5;steel;1,5;3,25;fine
            2.2.;95;zinc;2;4;
            3.2.;;zinc;3;4;sensor broke
            4.2.;70;zinc;3,5;#N/A;
            5.2.;70;zinc;7;4;
            6.2.;70;tin;2;4;
            7.2.;81;steel;1,5;3,5;again
            """);
    assertThat(result.reused())
        .extracting(Object::toString)
        .containsExactly(
            "Evaluation 0 {t=1.5, alloy=steel} gave {mass=3.25, T=80.5}",
            "Evaluation 1 {t=2.0, alloy=zinc} gave {mass=4.0, T=95.0}");
    assertThat(result.notReused())
        .containsOnlyKeys(
            "'T' has no finite value",
            "'mass' has no finite value",
            "'t' is outside its bounds or choices",
            "'alloy' is outside its bounds or choices",
            "the design was given before");
  }

  @Test
  void aValueBetweenTwoStepsIsNotCalledOutOfBounds() throws IOException {
    Problem sheet = Problem.builder("sheet").stepped("t", 1, 5, 0.5).minimize("mass").build();
    Path file = Files.writeString(folder.resolve("past.csv"), "t,mass\n1.2,3\n");
    Result result = known(builder(sheet, 9).reuse(file).reuse(Map.of("t", 2.7, "mass", 4)));
    assertThat(result.notReused()).containsExactly(entry("'t' is on none of its steps", 2L));
  }

  @Test
  void aMalformedFileIsRefusedWithItsPlace() {
    Map.of(
            "t,alloy,mass\n2,zinc,1\n", "lacks [T]",
            "t,alloy,mass,T\n2,zinc,1 kg,1\n", "line 2: column 3 (mass) is '1 kg'",
            "t,alloy,mass,T\n2,,1,1\n", "line 2: column 2 (alloy) is empty",
            "t,alloy,mass,T,mass\n2,zinc,1,1,1\n", "two columns",
            "alloy,t,mass,T,note\nzinc,2,2,1,1,\n", "more cells than the header")
        .forEach(
            (text, part) -> assertThatThrownBy(() -> fromCsv(text)).hasMessageContaining(part));
  }

  @Test
  void startingPointsThatTakeMostOfTheBudgetPointToReuse() {
    EvaluationLog past = Runs.builder(60).build().run().log();
    assertThat(Runs.builder(100).startFrom(past).build().run().toString())
        .contains("take 60 of", "reuse()");
    assertThat(Runs.builder(200).startFrom(past).build().run().toString())
        .doesNotContain("reuse()");
  }
}

package io.github.moeadray.core.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.result.reuse.Reuse;
import io.github.moeadray.core.support.text.Texts;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintingTest {
  private static Problem rack(double limit) {
    return Problem.builder("rack")
        .integer("shelves", 1, 3)
        .choice("wood", List.of("oak\ntree"))
        .minimize("mass", x -> 7.25 * x.real(0))
        .maximize("room", x -> 1e6 + Math.sqrt(x.real(0)))
        .atMost("height", limit, x -> x.real(0))
        .build();
  }

  private static Result run(Problem problem, int evaluations) {
    return Optimizer.builder(problem)
        .seed(1)
        .termination(Termination.evaluations(evaluations))
        .build()
        .run();
  }

  @Test
  void aResultIsASummaryAndATable() {
    assertThat(run(rack(9), 99).toString())
        .startsWith("rack: 3 evaluations in ")
        .endsWith(
            """
            , seed 1; tried every design
            Front: 3 non-dominated solutions
            #  mass (min)   room (max)  shelves  wood      height
            0        7.25  1000001            1  oak tree       1
            1       14.5   1000001.414        2  oak tree       2 <- knee
            2       21.75  1000001.732        3  oak tree       3""");
  }

  @Test
  void anInfeasibleResultShowsTheNearestDesign() {
    assertThat(run(rack(0.99999999), 99).toString())
        .endsWith(
            """
            No feasible design was found. The least-violating one:
            mass         7.25  minimize
            room      1000001  maximize
            height          1  at most 0.99999999: VIOLATED
            shelves         1  variable
            wood     oak tree  variable""");
  }

  @Test
  void aDivergedReplayIsMentioned() {
    RunResult real = (RunResult) run(rack(9), 1);
    RunFacts facts = real.facts;
    var evaluations =
        new RunEvaluations(real.log(), new Reuse(real.reused(), Set.of(), Map.of(), null), 0, 0);
    var state = new RunState(7, 7, 5, 0, 0, new Archive(2, 10).snapshot(), null);
    var outcome =
        new RunOutcome(
            StopReason.CANCELLED,
            List.of(),
            Map.of(),
            List.of(),
            List.of(),
            true,
            false,
            List.of(),
            evaluations);
    assertThat(new RunResult(facts, state, outcome).toString())
        .contains(
            "(7 failed)",
            "cancelled",
            "5 evaluations came from the journal",
            "The replay diverged",
            "no evaluation has succeeded");
  }

  @Test
  void wideAndLongTablesAreCut() {
    Problem problem =
        Problem.builder("wide")
            .reals("x".repeat(90), 500, 0, 1)
            .minimize("f", x -> x.real(0))
            .maximize("g", x -> x.real(0))
            .build();
    Result result = run(problem, 300);
    // Three lines of summary, a header, 20 rows, the knee unless it is among them, and a footer.
    assertThat(result.toString().lines())
        .hasSizeBetween(25, 26)
        .allMatch(line -> line.length() <= 120);
    assertThat(result.toString())
        .contains("Front: 100 of ", "\n 0 ", "\n99 ", "<- knee", "xx[1]")
        .containsPattern("\\d+ rows and 498 columns not shown");
    assertThat(result.front().get(0).toString()).hasLineCount(33).endsWith("470 more variables");
  }

  @ParameterizedTest
  @CsvSource({
    "-0.0, 0",
    "2.5e8, 250000000",
    "1234567.8, 1234568",
    "0.1234567, 0.123457",
    "-1.5e-7, -1.5e-7",
    "9.9999999e20, 1e21",
    "NaN, NaN"
  })
  void numbersAreShort(double value, String text) {
    assertThat(Texts.number(value, 6)).isEqualTo(text);
  }
}

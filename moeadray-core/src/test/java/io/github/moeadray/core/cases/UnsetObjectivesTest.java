package io.github.moeadray.core.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.moeadray.Algorithm;
import io.github.moeadray.AskTell;
import io.github.moeadray.Command;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Outputs;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** An evaluation that violates a constraint may skip its objectives. */
class UnsetObjectivesTest {
  @TempDir Path folder;
  private int calls;

  /** One design in 6,000 lies in the ball, so only the violation can lead there. */
  private Problem ball(double limit, double skipped) {
    return Problem.builder("ball")
        .reals("x", 4, -1, 1)
        .minimize("f")
        .maximize("g")
        .atMost("f", 10)
        .atMost("distance", limit)
        .track("seconds")
        .evaluatedBy(
            (x, out) -> {
              calls++;
              double[] values = outputs(x.toArray(), limit, skipped);
              IntStream.range(0, 4)
                  .filter(i -> !Outputs.isUnset(values[i]))
                  .forEach(i -> out.set(i, values[i]));
            })
        .build();
  }

  private static double[] outputs(double[] x, double limit, double skipped) {
    double distance = Math.sqrt(DoubleStream.of(x).map(v -> (v - 0.4) * (v - 0.4)).sum());
    return distance > limit
        ? new double[] {skipped, skipped, distance, skipped}
        : new double[] {x[0], x[1], distance, 1};
  }

  private Problem ball() {
    return ball(0.15, Outputs.UNSET);
  }

  private static Optimizer.Builder builder(Problem problem, int evaluations) {
    return Optimizer.builder(problem).seed(1).termination(Termination.evaluations(evaluations));
  }

  @EveryAlgorithm
  void theViolationGuidesTheSearch(Algorithm algorithm) {
    Result result =
        builder(ball(), algorithm == Algorithm.SURROGATE ? 60 : 1500)
            .algorithm(algorithm)
            .populationSize(20)
            .build()
            .run();
    assertThat(result.failures()).isZero();
    assertThat(result.front()).isNotEmpty().allMatch(s -> s.value("f") == s.variables().real(0));
    assertThat(result.log().get(0))
        .matches(first -> !first.feasible() && first.failure().isEmpty());
    assertThat(result.log().get(0).violations()).containsOnlyKeys("distance");
  }

  @Test
  void anyOtherNanIsStillAFailure() {
    Result result = builder(ball(1.2, Double.NaN), 200).build().run();
    assertThat(result.failures())
        .isPositive()
        .isEqualTo(result.log().stream().filter(e -> e.value("distance") > 1.2).count());
  }

  @Test
  void nothingMayBeSkippedWithoutAViolationNorAConstraintWithOne() {
    Problem.Builder problem =
        Problem.builder("p").real("x", 0, 1).minimize("f").atMost("a", 0).atMost("b", 0);
    Problem met =
        problem.evaluatedBy((x, out) -> List.of("a", "b").forEach(c -> out.set(c, 0))).build();
    assertThatThrownBy(() -> met.evaluate(0.5)).hasMessageContaining("'f' was never set");
    Problem lacking =
        Problem.builder("p")
            .real("x", 0, 1)
            .minimize("f")
            .atMost("a", 0)
            .atMost("b", 0)
            .evaluatedBy((x, out) -> out.set("a", 1))
            .build();
    assertThatThrownBy(() -> lacking.evaluate(0.5)).hasMessageContaining("'b' was never set");
  }

  @Test
  void askAndTellGivesTheSameRun() {
    try (AskTell run = builder(ball(), 600).build().askTell()) {
      while (!run.isDone()) {
        run.ask()
            .forEach(c -> run.tell(c.id(), outputs(c.variables().toArray(), 0.15, Outputs.UNSET)));
      }
      assertThat(run.result().failures()).isZero();
      assertThat(run.result().front())
          .isNotEmpty()
          .isEqualTo(builder(ball(), 600).build().run().front());
    }
  }

  @Test
  void aJournalResumesAndReadsBack() {
    Path journal = folder.resolve("journal");
    builder(ball(), 300).journal(journal).build().run();
    calls = 0;
    Result resumed = builder(ball(), 600).journal(journal).build().run();
    assertThat(calls).isEqualTo(300);
    assertThat(resumed.replayDiverged()).isFalse();
    assertThat(resumed.front()).isNotEmpty().isEqualTo(builder(ball(), 600).build().run().front());
    assertThat(EvaluationLog.read(journal))
        .hasSize(600)
        .allMatch(entry -> entry.failure().isEmpty());
  }

  @Test
  void reuseTakesThemWhileTheLimitExcusesThem() {
    Path journal = folder.resolve("journal");
    Path csv = folder.resolve("log.csv");
    Result first = builder(ball(), 50).journal(journal).build().run();
    first.log().writeCsv(csv);
    long stillOutside =
        first.log().stream().filter(e -> e.value("distance") > 0.8 || e.feasible()).count();
    assertThat(stillOutside).isBetween(1L, 49L);
    List<UnaryOperator<Optimizer.Builder>> sources =
        List.of(b -> b.reuse(first), b -> b.reuse(journal), b -> b.reuse(csv));
    for (UnaryOperator<Optimizer.Builder> source : sources) {
      assertThat(source.apply(builder(ball(), 1)).build().run().reused()).hasSize(50);
      assertThat(source.apply(builder(ball(0.8, Outputs.UNSET), 1)).build().run().reused())
          .hasSize((int) stillOutside);
    }
  }

  @Test
  void aResultWithNothingFeasibleIsWritten() throws IOException {
    Result result = builder(ball(), 10).build().run();
    assertThat(result.leastViolating().orElseThrow().toString())
        .contains("not computed", "VIOLATED")
        .doesNotContain("FAILED");
    assertThat(result.toString()).doesNotContain("FAILED");
    result.writeJson(folder.resolve("result.json"));
    assertThat(Files.readString(folder.resolve("result.json")))
        .containsPattern("\"f\": ?null")
        .doesNotContain("NaN");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aProgramPrintsTheWord() {
    Command program = Command.of("sh", "-c", "echo f = unset; echo c = 2").workIn(folder);
    Problem problem =
        Problem.builder("p")
            .real("x", 0, 1)
            .minimize("f")
            .atMost("c", 1)
            .evaluatedBy(program)
            .build();
    assertThat(builder(problem, 2).build().run().log())
        .hasSize(2)
        .allMatch(
            entry -> entry.failure().isEmpty() && entry.violations().equals(Map.of("c", 1.0)));
  }
}

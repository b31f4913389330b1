package io.github.moeadray.core.cases;

import static io.github.moeadray.core.cases.Cases.assertRefused;
import static io.github.moeadray.core.cases.Cases.optimizer;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Algorithm;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Front;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Outputs that are only kept, and objectives that have limits. */
class OutputCasesTest {
  @TempDir Path folder;

  private static Problem.Builder curve() {
    return Cases.curveVariables().minimize("f1", Cases::first).minimize("f2", Cases::second);
  }

  private static Problem limitedAndTracked() {
    return curve().atMost("f1", 0.5).track("sum", x -> x.real("x") + x.real("y")).build();
  }

  @EveryAlgorithm
  void aTrackedOutputDoesNotChangeTheSearch(Algorithm algorithm) {
    Problem tracking =
        Cases.curveVariables()
            .track("sum", x -> x.real("x") + x.real("y"))
            .minimize("f1", Cases::first)
            .minimize("f2", Cases::second)
            .build();
    Result with = optimizer(tracking, algorithm, 200).build().run();
    Result without = optimizer(curve().build(), algorithm, 200).build().run();
    assertThat(Cases.objectivesOf(with.log())).isEqualTo(Cases.objectivesOf(without.log()));
    assertThat(with.front())
        .isNotEmpty()
        .allMatch(s -> s.value("sum") == s.variables().real("x") + s.variables().real("y"));
  }

  @EveryAlgorithm
  void aLimitOnAnObjectiveActsAsAConstraintOnTheSameValue(Algorithm algorithm) {
    Problem limited = curve().atMost("f1", 0.5).atLeast("f1", 0.2).build();
    Problem twice = curve().between("again", 0.2, 0.5, Cases::first).build();
    Result result = optimizer(limited, algorithm, 200).build().run();
    assertThat(limited.outputs()).hasSize(2);
    assertThat(result.archive())
        .isNotEmpty()
        .allMatch(s -> s.value("f1") >= 0.2 && s.value("f1") <= 0.5);
    assertThat(Cases.objectivesOf(result.log()))
        .isEqualTo(Cases.objectivesOf(optimizer(twice, algorithm, 200).build().run().log()));
  }

  @Test
  void aTrackedOutputNeedNotBeKnown() {
    Problem problem =
        curve()
            .track("payback", x -> x.real("x") < 0.5 ? Double.POSITIVE_INFINITY : Double.NaN)
            .build();
    Result earlier = optimizer(curve().build(), Algorithm.ADAPTIVE, 30).build().run();
    Path csv = folder.resolve("log.csv");
    earlier.log().writeCsv(csv);
    for (Optimizer.Builder builder :
        List.of(
            optimizer(problem, Algorithm.ADAPTIVE, 50).reuse(earlier),
            optimizer(problem, Algorithm.ADAPTIVE, 50).reuse(csv))) {
      Result result = builder.build().run();
      assertThat(result.reused()).hasSize(30);
      assertThat(result.failures()).isZero();
      assertThat(result.log())
          .hasSize(50)
          .allMatch(entry -> entry.feasible() && entry.failure().isEmpty());
      assertThat(result.log().importance("payback").doubt()).isPresent();
      assertThat(result.front().get(0).toString()).doesNotContain("FAILED");
    }
  }

  @Test
  void theBudgetIsBlamedOnlyWhileTheViolationFalls() {
    assertThat(warningsOfSphere(1e-9))
        .singleElement()
        .asString()
        .contains("still falling", "larger budget");
    assertThat(warningsOfSphere(-500))
        .singleElement()
        .asString()
        .contains("limits can be met together");
  }

  private static List<String> warningsOfSphere(double limit) {
    Problem problem =
        Problem.builder("sphere")
            .reals("x", 40, -1, 2)
            .minimize("f", x -> x.real(0))
            .atMost("distance", limit, x -> DoubleStream.of(x.toArray()).map(Math::abs).sum())
            .build();
    return optimizer(problem, Algorithm.ADAPTIVE, 1000).build().run().warnings();
  }

  @Test
  void aMissedLimitIsShownUnderTheObjectivesName() {
    Solution solution = limitedAndTracked().evaluate(1, 0.25);
    assertThat(solution.feasible()).isFalse();
    assertThat(solution.violations()).isEqualTo(Map.of("f1", 0.75));
    assertThat(solution.toString())
        .containsPattern("f1 +1.25  minimize, at most 0.5: VIOLATED")
        .containsPattern("sum +1.25  tracked");
  }

  @Test
  void mistakesNameTheRemedy() {
    assertRefused(() -> curve().atMost("f1", 1, x -> 0), "'f1'", "leave out the second function");
    assertRefused(() -> curve().atMost("g", 1).minimize("g"), "'g'", "add it before its limit");
    assertRefused(() -> curve().atMost("f1", 1).atLeast("f1", 2), "f1 at most 1.0", "at least 2.0");
    assertRefused(() -> curve().atMost("f1", 1).precheck("f1"), "'f1'", "a function of its own");
    assertRefused(() -> curve().track("f1"), "'f1' is used twice");
    assertRefused(() -> curve().track("t").atMost("t", 1), "'t' is used twice");
  }

  @Test
  void theFilesKeepRolesAndLimits() throws IOException {
    Problem problem = limitedAndTracked();
    Path journal = folder.resolve("run.journal");
    Result result = optimizer(problem, Algorithm.ADAPTIVE, 60).journal(journal).build().run();
    Path csv = folder.resolve("front.csv");
    result.writeCsv(csv);
    result.writeJson(folder.resolve("result.json"));
    assertThat(csv).content().startsWith("x,y,f1 (minimize),f2 (minimize),sum (tracked)\r\n");
    assertThat(Front.read(csv).toArray()).isDeepEqualTo(result.front().toFront().toArray());
    assertThat(optimizer(problem, Algorithm.ADAPTIVE, 1).reuse(csv).build().run().reused())
        .isEqualTo(result.front());
    assertThat(folder.resolve("result.json"))
        .content()
        .contains(
            "\"version\":3", "\"MINIMIZE\",\"lower\":null,\"upper\":0.5", "\"goal\":\"TRACK\"");
    EvaluationLog read = EvaluationLog.read(journal);
    assertThat(read.problem()).hasToString(problem.toString());
    assertThat(read).containsExactlyElementsOf(result.log());
  }

  @Test
  void anAsynchronousJournalKeepsItsVersion() throws IOException {
    Path journal = folder.resolve("run.journal");
    Optimizer.Builder builder =
        optimizer(limitedAndTracked(), Algorithm.ADAPTIVE, 20)
            .journal(journal)
            .asynchronous()
            .threads(1);
    builder.build().run();
    assertThat(ByteBuffer.wrap(Files.readAllBytes(journal)).getInt(12)).isEqualTo(4);
    assertThat(builder.build().run().replayedEvaluations()).isEqualTo(20);
  }
}

package io.github.moeadray.core.result.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.github.moeadray.AskTell;
import io.github.moeadray.Candidate;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.EvaluationLog.Entry;
import io.github.moeadray.EvaluationLog.FailureGroup;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import io.github.moeadray.Variables;
import io.github.moeadray.core.run.driver.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluationLogTest {
  @TempDir Path folder;

  private static Optimizer.Builder flawed(int budget) {
    return Runs.builder(budget, Runs::failSome).onFailure(FailurePolicy.retry(1));
  }

  /** Returns a run in which every second call throws. */
  private static Result throwing(int failures, IntFunction<Exception> cause) {
    int[] calls = {0};
    Runs.Hook hook =
        x -> {
          if (calls[0]++ % 2 == 1) {
            throw cause.apply(calls[0] / 2 - 1);
          }
        };
    return Runs.builder(2L * failures, hook).onFailure(FailurePolicy.skip()).build().run();
  }

  @Test
  void holdsEveryCallInOrderWithItsOutcome() {
    List<Variables> seen = new ArrayList<>();
    Runs.Hook hook =
        x -> {
          seen.add(x);
          Runs.failSome(x);
        };
    Result result = Runs.builder(1500, hook).onFailure(FailurePolicy.retry(1)).build().run();
    EvaluationLog log = result.log();
    assertThat(log).extracting(Entry::variables).isEqualTo(seen);
    assertThat(log).extracting(Entry::id).isEqualTo(LongStream.range(0, 1500).boxed().toList());
    assertThat(log.isPartial()).isFalse();
    for (Entry entry : log) {
      if ((int) (entry.variables().real(0) * 100) % 5 == 2) {
        assertThat(entry.failure()).contains("java.lang.ArithmeticException: no convergence");
        assertThat(entry.value("mass")).isNaN();
        assertThat(entry.feasible()).isFalse();
      } else {
        assertThat(entry.failure()).isEmpty();
        assertThat(entry.outputs()).isEqualTo(Runs.outputs(entry.variables()));
        assertThat(entry.feasible()).isEqualTo(entry.value("cost") <= 1.6);
      }
    }
    assertThat(log.containsAll(result.front())).isTrue();
    assertThat(flawed(1500).threads(3).build().run().log()).isEqualTo(log);
    assertThatThrownBy(() -> log.get(1500)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> log.remove(0)).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void aPartialLogSaysSoAndStillCountsEveryFailure() {
    EvaluationLog whole = flawed(400).build().run().log();
    for (int capacity : new int[] {0, 37, 400}) {
      Result result = flawed(400).logCapacity(capacity).build().run();
      assertThat(result.log()).isEqualTo(whole.subList(0, capacity));
      assertThat(result.log().isPartial()).isEqualTo(capacity < 400);
      assertThat(result.log().failuresByCause().get(0).count()).isEqualTo(result.failures());
    }
    assertThat(flawed(400).logCapacity(37).build().run().log().toString())
        .startsWith("bracket: the first 37 of 400 evaluations (");
    assertThatThrownBy(() -> flawed(1).logCapacity(-1)).hasMessageContaining("logCapacity is -1");
  }

  @Test
  void byDefaultItKeeps32Megabytes() {
    Problem wide =
        Problem.builder("wide").reals("x", 8189, 0, 1).minimize("f", x -> x.real(0)).build();
    Result result =
        Optimizer.builder(wide).seed(1).termination(Termination.evaluations(530)).build().run();
    assertThat(result.log()).hasSize(512);
    assertThat(result.log().isPartial()).isTrue();
  }

  @Test
  void aLogTakenInMidBatchHasTheAnswersSoFarAndNeverChanges() {
    try (AskTell run = Runs.builder(100).onFailure(FailurePolicy.skip()).build().askTell()) {
      List<Candidate> batch = run.ask();
      run.tell(batch.get(3).id(), 1, Double.POSITIVE_INFINITY, Double.NaN);
      run.fail(batch.get(1).id(), new IllegalStateException("model", new IOException("no disk")));
      EvaluationLog early = run.result().log();
      assertThat(Runs.answerShuffled(run, x -> {}).log()).hasSize(100);
      assertThat(early)
          .extracting(Entry::id, entry -> entry.failure().orElseThrow())
          .containsExactly(
              tuple(
                  1L,
                  "java.lang.IllegalStateException: model; caused by java.io.IOException: no disk"),
              tuple(3L, "strength = Infinity, cost = NaN"));
      assertThat(early.get(1).value("mass")).isEqualTo(1);
      assertThat(early.failuresByCause()).extracting(FailureGroup::count).containsExactly(1L, 1L);
    }
  }

  @Test
  void theEvaluationThatEndedARunIsInItsLog() {
    var error =
        catchThrowableOfType(
            OptimizationException.class, Runs.builder(99, Runs::failSome).build()::run);
    EvaluationLog log = error.result().log();
    assertThat(log.get(log.size() - 1).variables()).isEqualTo(error.input().orElseThrow());
  }

  @Test
  void aListenerHearsOfEachEvaluationAndWhetherItWasReplayed() {
    Path journal = folder.resolve("journal");
    flawed(50).journal(journal).build().run();
    List<Entry> heard = new ArrayList<>();
    flawed(120)
        .journal(journal)
        .threads(2)
        .logCapacity(0)
        .listener(ProgressListener.eachEvaluation(heard::add))
        .build()
        .run();
    assertThat(heard)
        .extracting(Entry::outputs)
        .containsExactlyElementsOf(
            EvaluationLog.read(journal).stream().map(Entry::outputs).toList());
    assertThat(heard).hasSize(120).filteredOn(Entry::replayed).isEqualTo(heard.subList(0, 50));
  }

  @Test
  void aListenerThatThrowsLosesNoEvaluation() {
    int[] calls = {0};
    Optimizer optimizer =
        Runs.builder(500, x -> calls[0]++)
            .listener(ProgressListener.eachEvaluation(entry -> Integer.parseInt("full")))
            .build();
    var error = catchThrowableOfType(OptimizationException.class, optimizer::run);
    assertThat(error).hasCauseInstanceOf(NumberFormatException.class);
    assertThat(error.result().log()).hasSize(calls[0]).hasSizeLessThan(500);
  }

  @Test
  void fewSpellingsStayApartAndManyAreOneCause() throws IOException {
    Result result =
        throwing(
            60,
            i ->
                i % 2 == 0
                    ? new IOException(
                        "solver v2 diverged at 1."
                            + i
                            + "e-3 in /tmp/run"
                            + i
                            + "\nlog "
                            + (char) ('a' + i))
                    : new IOException("exit " + (i % 3 == 0 ? 139 : 1) + "\u001b[2J"));
    assertThat(result.log().failuresByCause())
        .extracting(FailureGroup::cause, FailureGroup::count, group -> group.first().id())
        .containsExactly(
            tuple("java.io.IOException: solver v2 diverged at # in /tmp/#", 30L, 1L),
            tuple("java.io.IOException: exit 1\u001b[2J", 20L, 3L),
            tuple("java.io.IOException: exit 139\u001b[2J", 10L, 7L));
    assertThat(result.toString())
        .contains("\n  30 x java.io.IOException: solver v2 diverged at # in /tmp/#\n  20 x ")
        .doesNotContain("\u001b");
    result.writeJson(folder.resolve("json"));
    assertThat(Files.readString(folder.resolve("json")).replace(" ", ""))
        .contains(
            "\"cause\":\"java.io.IOException:solverv2divergedat#in/tmp/#\",\"count\":30,\"first\":{\"x[0]\":");
  }

  @Test
  void endlessCausesAreBounded() {
    Result result = throwing(150, i -> new IOException("a".repeat(i + 1) + "€".repeat(5000)));
    List<FailureGroup> groups = result.log().failuresByCause();
    assertThat(groups).hasSize(101);
    assertThat(groups.get(0).cause()).isEqualTo("other causes");
    assertThat(groups.get(0).count()).isEqualTo(50);
    assertThat(groups.get(1).cause()).hasSize(200);
    assertThat(result.log().get(1).failure().orElseThrow()).hasSize(1000);
    assertThat(result.toString()).contains("and 96 more causes");
  }

  @Test
  void theCsvHasARowPerEvaluationAndKeepsTextAsText() throws IOException {
    Problem problem =
        Problem.builder("p").integer("Failure", 0, 9).minimize("f").atMost("c", 1).build();
    Optimizer optimizer =
        Optimizer.builder(problem)
            .onFailure(FailurePolicy.skip())
            .startFrom(new double[] {1}, new double[] {2}, new double[] {3})
            .build();
    try (AskTell run = optimizer.askTell()) {
      run.tell(0, 0.1, 1);
      run.tell(1, 0.2, 2);
      run.fail(
          2,
          new IOException() {
            @Override
            public String toString() {
              return "=1+1, \"Träger\"\nline 2";
            }
          });
      run.result().log().writeCsv(folder.resolve("log.csv"));
    }
    assertThat(Files.readString(folder.resolve("log.csv")))
        .isEqualTo(
            "\uFEFFevaluation,Failure,f (minimize),c (constraint),feasible,failure (log)\r\n"
                + "0,1,0.1,1.0,true,\r\n"
                + "1,2,0.2,2.0,false,\r\n"
                + "2,3,NaN,NaN,false,\"'=1+1, \"\"Träger\"\"\nline 2\"\r\n");
  }
}

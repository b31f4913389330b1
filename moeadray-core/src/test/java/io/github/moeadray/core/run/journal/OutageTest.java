package io.github.moeadray.core.run.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.moeadray.Algorithm;
import io.github.moeadray.AskTell;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.Variables;
import io.github.moeadray.core.run.driver.LeavesNothing;
import io.github.moeadray.core.run.driver.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
@ExtendWith(LeavesNothing.class)
class OutageTest {
  private final AtomicInteger calls = new AtomicInteger();
  private Path file;

  @BeforeEach
  void chooseFile(@TempDir Path folder) throws IOException {
    file = Files.createDirectory(folder.resolve("work")).resolve("run.journal");
  }

  private Runs.Hook downAfter(int working) {
    return x -> {
      if (calls.incrementAndGet() > working) {
        throw new IOException("licence server down");
      }
    };
  }

  private void assertResumesUnbroken(Function<Runs.Hook, Optimizer.Builder> builder, Path journal) {
    Result resumed = builder.apply(x -> {}).journal(journal).build().run();
    assertThat(resumed.replayDiverged()).isFalse();
    assertThat(Runs.fingerprint(resumed))
        .isEqualTo(Runs.fingerprint(builder.apply(x -> {}).build().run()));
  }

  @ParameterizedTest
  @CsvSource({
    "ADAPTIVE, 1, 2, 50", "ADAPTIVE, 4, 2, 50", "ADAPTIVE, 4, 0, 333", "ADAPTIVE, 1, 1000, 50",
    "ADAPTIVE, 1, 0, 0", "ADAPTIVE, 4, 2, 1", "NSGA_II, 4, 1, 77", "MOEAD_RAY, 1, 2, 50"
  })
  void anOutageEndsTheRunPromptlyAndLeavesNoTrace(
      Algorithm algorithm, int threads, int retries, int working) {
    Function<Runs.Hook, Optimizer.Builder> builder =
        hook ->
            Runs.builder(2000, hook)
                .algorithm(algorithm)
                .threads(threads)
                .onFailure(retries == 0 ? FailurePolicy.skip() : FailurePolicy.retry(retries));
    Optimizer failing = builder.apply(downAfter(working)).journal(file).build();
    var error = catchThrowableOfType(OptimizationException.class, failing::run);
    assertThat(error)
        .hasMessageContaining("licence server down")
        .hasCauseInstanceOf(IOException.class);
    assertThat(error.result().failures()).isLessThan(working < 50 ? 140 : 55);
    // A resume that comes too early does no harm either.
    assertThatThrownBy(failing::run).hasMessageContaining("licence server down");
    assertResumesUnbroken(builder, file);
    assertThat(builder.apply(x -> {}).journal(file).build().run().failures()).isZero();
  }

  @Test
  void trueFailuresBeforeAnOutageComeOutAsInTheUnbrokenRun() {
    Function<Runs.Hook, Optimizer.Builder> builder =
        hook ->
            Runs.builder(
                    600,
                    x -> {
                      hook.before(x);
                      Runs.failSome(x);
                    })
                .onFailure(FailurePolicy.retry(1));
    assertThatThrownBy(builder.apply(downAfter(200)).journal(file).build()::run)
        .hasMessageContaining("stopped working");
    assertResumesUnbroken(builder, file);
  }

  @Test
  void anOutageAtTheEndOfTheBudgetIsLeftOffTheRecord() {
    Function<Runs.Hook, Optimizer.Builder> builder =
        hook -> Runs.builder(200, hook).batchSize(50).onFailure(FailurePolicy.skip());
    Result result = builder.apply(downAfter(182)).journal(file).build().run();
    assertThat(result.warnings()).singleElement().asString().contains("last 18 evaluations");
    assertThat(calls).hasValue(200);
    assertResumesUnbroken(builder, file);
  }

  @Test
  void anOutageIsFoundAcrossProcessesThatTellOneAnswerEach() {
    Function<Runs.Hook, Optimizer.Builder> builder =
        hook -> Runs.builder(300, hook).batchSize(5).onFailure(FailurePolicy.skip());
    Optimizer optimizer = builder.apply(x -> {}).journal(file).build();
    StopReason reason;
    do {
      try (AskTell run = optimizer.askTell()) {
        for (int i = 0; i < (calls.get() == 0 ? 60 : 1); i++) {
          var candidate = run.ask().get(0);
          if (calls.get() == 0) {
            run.tell(candidate.id(), Runs.outputs(candidate.variables()));
          } else {
            run.fail(candidate.id(), new IOException("queue closed"));
          }
        }
        reason = run.result().stopReason();
      }
    } while (reason == StopReason.RUNNING && calls.incrementAndGet() < 40);
    assertThat(reason).isEqualTo(StopReason.ERROR);
    assertResumesUnbroken(builder, file);
  }

  @Test
  void anOutageAfterADivergenceKeepsTheEarlierSegment() throws IOException {
    Runs.builder(100).journal(file).build().run();
    byte[] before = Files.readAllBytes(file);
    Optimizer.Builder other = Runs.builder(900, downAfter(0)).seed(8).journal(file);
    assertThatThrownBy(other.onFailure(FailurePolicy.skip()).build()::run)
        .hasMessageContaining("licence server down");
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void aFunctionThatFailsOnMostOfTheBoxRunsToItsEnd() {
    Runs.Hook narrow =
        x -> {
          if (Math.abs(x.real(1) - 0.8) > 0.03) {
            throw new IOException("no convergence");
          }
        };
    var random = new Random(2);
    Runs.Hook moody =
        x -> {
          if (random.nextDouble() < 0.9) {
            throw new IOException("busy");
          }
        };
    for (int seed = 0; seed < 4; seed++) {
      for (Runs.Hook hook : List.of(narrow, moody)) {
        Result result =
            Runs.builder(2000, hook).seed(seed).onFailure(FailurePolicy.retry(2)).build().run();
        assertThat(result.evaluations()).isEqualTo(2000);
      }
    }
  }

  @Test
  void aLongStreakOfTrueFailuresCostsAControlAndIsReplayed() {
    List<Variables> seen = new ArrayList<>();
    Runs.Hook cliff =
        x -> {
          seen.add(x);
          if (x.real(0) > 0.9) {
            throw new IOException("no convergence");
          }
        };
    Optimizer.Builder builder =
        Runs.builder(400, cliff).batchSize(10).onFailure(FailurePolicy.skip()).journal(file);
    for (int i = 0; i < 90; i++) {
      builder.startFrom(new double[] {i < 50 ? i / 100.0 : 0.91 + i / 1e4, 0.5, 0.5, 1, 1});
    }
    Result result = builder.build().run();
    assertThat(result.evaluations()).isEqualTo(400);
    assertThat(seen.subList(0, 91)).filteredOn(seen.get(49)::equals).hasSize(2);
    assertThat(Runs.fingerprint(builder.build().run())).isEqualTo(Runs.fingerprint(result));
    assertThat(seen).hasSize(400);
  }

  @Test
  void aDiscreteSpaceRepeatsNoDesignForAKnownCauseButNoticesANewOne() {
    List<Variables> seen = new ArrayList<>();
    Function<Runs.Hook, Optimizer> optimizer =
        hook ->
            Optimizer.builder(
                    Problem.builder("grid")
                        .integers("n", 2, 0, 29)
                        .minimize("f")
                        .evaluatedBy(
                            (x, out) -> {
                              hook.before(x);
                              out.set(0, x.real(0) > 25 ? Double.NaN : x.real(0) + x.real(1));
                            })
                        .build())
                .seed(1)
                .onFailure(FailurePolicy.skip())
                .build();
    assertThat(optimizer.apply(seen::add).run().stopReason()).isEqualTo(StopReason.EXHAUSTED);
    assertThat(seen).hasSize(900).doesNotHaveDuplicates();
    assertThatThrownBy(optimizer.apply(downAfter(200))::run).hasMessageContaining("server down");
  }

  @ParameterizedTest
  @CsvSource({"1, 30", "4, 30", "1, 200"})
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aDeletedJournalIsWrittenAgain(int threads, int call) {
    Runs.Hook deletes =
        x -> {
          if (calls.incrementAndGet() == call) {
            Files.delete(file);
            Files.delete(file.getParent());
            Thread.sleep(20);
          }
        };
    Optimizer optimizer = Runs.builder(200, deletes).threads(threads).journal(file).build();
    assertThatThrownBy(optimizer::run)
        .isInstanceOf(OptimizationException.class)
        .hasMessageContainingAll("was deleted", "written again to " + file);
    Result resumed = optimizer.run();
    assertThat(calls).hasValue(200);
    assertThat(Runs.fingerprint(resumed))
        .isEqualTo(Runs.fingerprint(Runs.builder(200).build().run()));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aFileThatReplacedTheJournalIsLeftAlone() throws IOException {
    Runs.Hook replaces =
        x -> {
          if (calls.incrementAndGet() == 30) {
            Files.delete(file);
            Files.writeString(file, "notes");
          }
        };
    var error =
        catchThrowableOfType(
            OptimizationException.class, Runs.builder(200, replaces).journal(file).build()::run);
    assertThat(file).hasContent("notes");
    try (var files = Files.list(file.getParent())) {
      Path rescued = files.filter(other -> !other.equals(file)).findAny().orElseThrow();
      assertThat(error).hasMessageContaining(rescued.toString());
      assertThat(Runs.builder(200).journal(rescued).build().run().replayedEvaluations())
          .isEqualTo(calls.get());
    }
  }
}

package io.github.moeadray.core.run.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.moeadray.FailurePolicy;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Progress;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.Variables;
import io.github.moeadray.core.run.driver.LeavesNothing;
import io.github.moeadray.core.run.driver.Runs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
@ExtendWith(LeavesNothing.class)
class EngineTest {
  private final AtomicInteger calls = new AtomicInteger();

  private static OptimizationException failureOf(Optimizer.Builder builder) {
    return catchThrowableOfType(OptimizationException.class, builder.build()::run);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 101, 1001})
  void theBudgetIsExactWithRetriesOnThreads(int budget) {
    Runs.Hook flaky =
        x -> {
          if (calls.incrementAndGet() % 3 == 0) {
            throw new IOException("flaky");
          }
        };
    Result result =
        Runs.builder(budget, flaky)
            .populationSize(100)
            .threads(3)
            .onFailure(FailurePolicy.retry(2))
            .build()
            .run();
    assertThat(calls).hasValue(budget);
    assertThat(result.evaluations()).isEqualTo(budget);
    assertThat(result.failures()).isEqualTo(budget / 3);
  }

  @Test
  void aDesignIsRetriedAsOftenAsAllowed() {
    List<Variables> seen = new ArrayList<>();
    Runs.Hook firstNeverWorks =
        x -> {
          seen.add(x);
          if (x.equals(seen.get(0))) {
            throw new IOException("bad mesh");
          }
        };
    Result result =
        Runs.builder(100, firstNeverWorks).onFailure(FailurePolicy.retry(2)).build().run();
    assertThat(Collections.frequency(seen, seen.get(0))).isEqualTo(3);
    assertThat(result.failures()).isEqualTo(3);
  }

  @Test
  void anExceptionCarriesItsCauseItsInputAndTheResultSoFar() {
    OptimizationException error =
        failureOf(
            Runs.builder(
                1000,
                x -> {
                  calls.incrementAndGet();
                  Runs.failSome(x);
                }));
    assertThat(error).hasCauseInstanceOf(ArithmeticException.class).hasMessageContaining("skip()");
    assertThatThrownBy(() -> Runs.failSome(error.input().orElseThrow()))
        .hasMessage("no convergence");
    assertThat(error.result().evaluations()).isEqualTo(calls.get());
    assertThat(error.result().stopReason()).isEqualTo(StopReason.ERROR);
  }

  @Test
  void errorsAndMisspeltNamesEndTheRunUnderEveryPolicy() {
    Runs.Hook overflows =
        x -> {
          throw new StackOverflowError();
        };
    for (Runs.Hook hook : List.of(overflows, x -> x.real("rib"))) {
      Result result = failureOf(Runs.builder(100, hook).onFailure(FailurePolicy.retry(3))).result();
      assertThat(result.evaluations()).isEqualTo(1);
    }
  }

  @Test
  void aLoopOfCausesIsSurvived() {
    var outer = new IOException("outer");
    outer.initCause(new IOException("inner", outer));
    Runs.Hook hook =
        x -> {
          if (calls.incrementAndGet() == 2) {
            throw outer;
          }
        };
    assertThat(Runs.builder(10, hook).onFailure(FailurePolicy.skip()).build().run().failures())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 100_000})
  void aRunOfNothingButFailuresEndsEarlyWithTheFirstCause(int budget) {
    Runs.Hook broken =
        x -> {
          throw new IOException("call " + calls.incrementAndGet());
        };
    assertThat(failureOf(Runs.builder(budget, broken).onFailure(FailurePolicy.skip())))
        .hasRootCauseMessage("call 1");
    assertThat(calls).hasValueBetween(Math.min(budget, 100), 131);
  }

  @Test
  void aListenerOrTerminationThatThrowsEndsTheRunWithTheResultSoFar() {
    var broken = new IllegalStateException("broken");
    OptimizationException byListener =
        failureOf(
            Runs.builder(1000)
                .threads(2)
                .listener(
                    progress -> {
                      throw broken;
                    }));
    OptimizationException byTermination =
        failureOf(
            Runs.builder(1000)
                .termination(
                    progress -> {
                      throw broken;
                    }));
    assertThat(List.of(byListener, byTermination))
        .allSatisfy(
            error -> {
              assertThat(error.getCause()).isSameAs(broken);
              assertThat(error.result().front()).isNotEmpty();
            });
  }

  @Test
  void watchingARunDoesNotChangeIt() {
    List<Progress> kept = new ArrayList<>();
    List<String> asSeen = new ArrayList<>();
    Result watched =
        Runs.builder(400)
            .listener(
                progress -> {
                  kept.add(progress);
                  asSeen.add(progress.evaluations() + " " + progress.archiveSize());
                })
            .build()
            .run();
    assertThat(Runs.fingerprint(watched))
        .isEqualTo(Runs.fingerprint(Runs.builder(400).build().run()));
    assertThat(kept).extracting(p -> p.evaluations() + " " + p.archive().size()).isEqualTo(asSeen);
    assertThat(kept.get(kept.size() - 1).evaluations()).isEqualTo(400);
  }
}

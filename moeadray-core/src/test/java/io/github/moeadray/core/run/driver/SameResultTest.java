package io.github.moeadray.core.run.driver;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Algorithm;
import io.github.moeadray.BackgroundRun;
import io.github.moeadray.Candidate;
import io.github.moeadray.Evaluator;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Result;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(60)
@ExtendWith(LeavesNothing.class)
class SameResultTest {
  private static Optimizer.Builder builder(Algorithm algorithm) {
    return Runs.builder(601, Runs::failSome)
        .algorithm(algorithm)
        .batchSize(12)
        .onFailure(FailurePolicy.retry(1));
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void everyDriverGivesTheSameBits(Algorithm algorithm) {
    Result plain = builder(algorithm).build().run();
    assertThat(plain.evaluations()).isEqualTo(601);
    assertThat(plain.failures()).isPositive();
    assertThat(plain.front()).hasSizeGreaterThan(3);
    List<Result> others = new ArrayList<>();
    for (int threads : new int[] {1, 2, 8}) {
      others.add(builder(algorithm).threads(threads).build().run());
    }
    others.add(builder(algorithm).threads(2).listener(progress -> {}).build().run());
    others.add(builder(algorithm).executor(Runnable::run).build().run());
    others.add(builder(algorithm).evaluationTimeout(Duration.ofDays(400_000)).build().run());
    others.add(builder(algorithm).evaluator(SameResultTest::backwards).build().run());
    others.add(builder(algorithm).build().start().await());
    others.add(Runs.answerShuffled(builder(algorithm).build().askTell(), Runs::failSome));
    assertThat(others).extracting(Runs::fingerprint).containsOnly(Runs.fingerprint(plain));
  }

  @Test
  void theDefaultBatchDoesNotDependOnTheThreads() {
    assertThat(Runs.fingerprint(Runs.builder(500).threads(64).build().run()))
        .isEqualTo(Runs.fingerprint(Runs.builder(500).build().run()));
  }

  @Test
  void runsAtTheSameTimeEqualTheirSoloRuns() {
    Optimizer one = Runs.builder(2000).threads(2).build();
    Optimizer other = Runs.builder(2000).seed(8).build();
    List<String> oneAlone = Runs.fingerprint(one.run());
    List<String> otherAlone = Runs.fingerprint(other.run());
    List<BackgroundRun> runs = List.of(one.start(), one.start(), other.start(), other.start());
    assertThat(runs)
        .extracting(run -> Runs.fingerprint(run.await()))
        .containsExactly(oneAlone, oneAlone, otherAlone, otherAlone);
    assertThat(oneAlone).isNotEqualTo(otherAlone);
  }

  private static void backwards(Evaluator.Batch batch) {
    for (int i = batch.candidates().size() - 1; i >= 0; i--) {
      Candidate candidate = batch.candidates().get(i);
      try {
        batch.tell(
            candidate.id(), batch.problem().evaluate(candidate.variables().toArray()).outputs());
      } catch (ArithmeticException e) {
        batch.fail(candidate.id(), e);
      }
    }
  }
}

package io.github.moeadray.core.run.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.moeadray.Evaluator;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Result;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class EvaluatorTest {
  private static void answer(Evaluator.Batch batch, int most) {
    batch.candidates().stream()
        .limit(most)
        .forEach(candidate -> batch.tell(candidate.id(), Runs.outputs(candidate.variables())));
  }

  private static Optimizer.Builder builder(Evaluator evaluator) {
    return Runs.builder(40).batchSize(10).evaluator(evaluator);
  }

  @Test
  void anExceptionFailsWhatIsNotAnswered() {
    Evaluator breaking =
        batch -> {
          answer(batch, 3);
          throw new IOException("connection reset");
        };
    var error = catchThrowableOfType(OptimizationException.class, builder(breaking).build()::run);
    assertThat(error).hasRootCauseMessage("connection reset");
    assertThat(error.result().evaluations()).isEqualTo(10);
    assertThat(error.result().failures()).isEqualTo(7);
    Result skipped = builder(breaking).onFailure(FailurePolicy.skip()).build().run();
    assertThat(skipped.evaluations()).isEqualTo(40);
    assertThat(skipped.failures()).isGreaterThan(7);
  }

  @Test
  void anExceptionAfterTheLastAnswerStillEndsTheRun() {
    Evaluator breaking =
        batch -> {
          answer(batch, 10);
          throw new IOException("clean-up failed");
        };
    var error = catchThrowableOfType(OptimizationException.class, builder(breaking).build()::run);
    assertThat(error).hasRootCauseMessage("clean-up failed");
    assertThat(error.result().failures()).isZero();
  }

  @Test
  void aMissingAnswerEndsTheRunUnderEveryPolicy() {
    Optimizer optimizer =
        builder(batch -> answer(batch, 8)).onFailure(FailurePolicy.skip()).build();
    var error = catchThrowableOfType(OptimizationException.class, optimizer::run);
    assertThat(error).hasMessageContaining("without answering the candidates [8, 9]");
    assertThat(error.result().evaluations()).isEqualTo(8);
  }

  @Test
  void abortingEndsTheRunWithoutFailingTheRest() {
    Evaluator giving =
        batch -> {
          answer(batch, 4);
          batch.abort(new IOException("service down"));
        };
    Optimizer optimizer = builder(giving).onFailure(FailurePolicy.skip()).build();
    var error = catchThrowableOfType(OptimizationException.class, optimizer::run);
    assertThat(error).hasRootCauseMessage("service down");
    assertThat(error.result().evaluations()).isEqualTo(4);
    assertThat(error.result().failures()).isZero();
  }

  @Test
  void aLateAnswerIsRefused() {
    var kept = new AtomicReference<Evaluator.Batch>();
    builder(
            batch -> {
              kept.set(batch);
              answer(batch, 10);
            })
        .build()
        .run();
    assertThatIllegalStateException()
        .isThrownBy(() -> answer(kept.get(), 1))
        .withMessageContaining("too late");
  }
}

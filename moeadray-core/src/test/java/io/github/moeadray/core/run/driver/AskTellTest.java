package io.github.moeadray.core.run.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.moeadray.AskTell;
import io.github.moeadray.Candidate;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Solution;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

@Timeout(60)
@ExtendWith(LeavesNothing.class)
class AskTellTest {
  private static void answer(AskTell run, Candidate candidate) {
    run.tell(candidate.id(), Runs.outputs(candidate.variables()));
  }

  @Test
  void askingAgainGivesWhatStillWaits() {
    AskTell run = Runs.builder(100).build().askTell();
    List<Candidate> batch = run.ask();
    answer(run, batch.get(0));
    assertThat(run.ask()).isEqualTo(batch.subList(1, batch.size()));
    run.ask().forEach(candidate -> answer(run, candidate));
    assertThat(run.ask().get(0).id()).isEqualTo(batch.size());
  }

  @Test
  void aResultHoldsEveryAnswerAndLeavesTheRunAlone() {
    AskTell run = Runs.builder(150).build().askTell();
    assertThat(run.result().front()).isEmpty();
    for (int told = 1; !run.isDone(); told++) {
      answer(run, run.ask().get(0));
      assertThat(run.result().evaluations()).isEqualTo(told);
    }
    assertThat(Runs.fingerprint(run.result()))
        .isEqualTo(Runs.fingerprint(Runs.builder(150).build().run()));
  }

  @Test
  void anAnswerIsInTheFrontAtOnceAndIsCopied() {
    AskTell run = Runs.builder(100).build().askTell();
    double[] outputs = {1, 2, 0};
    run.tell(run.ask().get(3).id(), outputs);
    outputs[0] = 9;
    assertThat(run.result().stopReason()).isEqualTo(StopReason.RUNNING);
    assertThat(run.result().front())
        .extracting(Solution::outputs)
        .containsExactly(new double[] {1, 2, 0});
  }

  @Test
  void badAnswersAreRefusedAndChangeNothing() {
    AskTell run = Runs.builder(100).build().askTell();
    answer(run, run.ask().get(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run.tell(0, 1, 2, 3))
        .withMessageContaining("id 0 is already answered");
    for (long id : new long[] {-1, 999, Long.MIN_VALUE, Long.MAX_VALUE}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> run.fail(id, new IOException()))
          .withMessageContaining(id + " is unknown");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run.tell(1, 1, 2))
        .withMessageContaining("[mass, strength, cost]");
    assertThat(Runs.fingerprint(Runs.answerShuffled(run, x -> {})))
        .isEqualTo(Runs.fingerprint(Runs.builder(100).build().run()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run.tell(5, 1, 2, 3))
        .withMessageContaining("already answered");
  }

  @Test
  void answersUnderWayCountAfterAFatalFailure() {
    AskTell run = Runs.builder(100).build().askTell();
    List<Candidate> batch = run.ask();
    run.fail(batch.get(0).id(), new IOException("node lost"));
    assertThat(run.isDone()).isTrue();
    assertThatThrownBy(run::ask)
        .isInstanceOf(OptimizationException.class)
        .hasRootCauseMessage("node lost");
    answer(run, batch.get(1));
    run.close();
    assertThat(run.result().stopReason()).isEqualTo(StopReason.ERROR);
    assertThat(run.result().evaluations()).isEqualTo(2);
    assertThatThrownBy(run::ask).isInstanceOf(OptimizationException.class);
  }

  @Test
  void answersUnderWayCountAfterTheTimeLimit() {
    AskTell run =
        Runs.builder(1).termination(Termination.time(Duration.ofNanos(1))).build().askTell();
    List<Candidate> batch = run.ask();
    answer(run, batch.get(0));
    assertThat(run.ask()).isEmpty();
    answer(run, batch.get(1));
    run.close();
    assertThat(run.result().stopReason()).isEqualTo(StopReason.TIME);
    assertThat(run.result().evaluations()).isEqualTo(2);
  }

  @Test
  void closingEndsTheRun() {
    AskTell run = Runs.builder(100).build().askTell();
    List<Candidate> batch = run.ask();
    answer(run, batch.get(0));
    run.close();
    run.close();
    assertThat(run.ask()).isEmpty();
    assertThat(run.result().stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(run.result().evaluations()).isEqualTo(1);
    assertThatIllegalStateException()
        .isThrownBy(() -> answer(run, batch.get(1)))
        .withMessageContaining("too late");
  }

  @Test
  void aListenerMayCloseItsOwnRun() {
    var handle = new AtomicReference<AskTell>();
    handle.set(Runs.builder(1000).listener(progress -> handle.get().close()).build().askTell());
    assertThat(Runs.answerShuffled(handle.get(), x -> {}).stopReason())
        .isEqualTo(StopReason.CANCELLED);
  }

  @Test
  void answersMayComeFromManyThreads() {
    AskTell run = Runs.builder(500).build().askTell();
    while (!run.isDone()) {
      run.ask().parallelStream().forEach(candidate -> answer(run, candidate));
    }
    assertThat(Runs.fingerprint(run.result()))
        .isEqualTo(Runs.fingerprint(Runs.builder(500).build().run()));
  }

  @Test
  void optionsOfOtherDriversAreRefused() {
    assertThatIllegalStateException()
        .isThrownBy(Runs.builder(10).threads(2).build()::askTell)
        .withMessageContaining("threads");
    assertThatIllegalStateException()
        .isThrownBy(Runs.builder(10).evaluationTimeout(Duration.ofHours(1)).build()::askTell)
        .withMessageContaining("evaluationTimeout");
  }

  @Test
  void aProblemWithoutFunctionsServesOnlyCallersWhoEvaluate() {
    Optimizer optimizer =
        Optimizer.builder(Problem.builder("lab").real("x", 0, 1).minimize("f").build()).build();
    assertThat(optimizer.askTell().ask()).isNotEmpty();
    assertThatIllegalStateException().isThrownBy(optimizer::run).withMessageContaining("askTell");
    assertThatIllegalStateException().isThrownBy(optimizer::start).withMessageContaining("askTell");
  }
}

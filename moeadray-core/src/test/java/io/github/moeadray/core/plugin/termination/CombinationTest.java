package io.github.moeadray.core.plugin.termination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Progress;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CombinationTest {
  private static final Termination TEN = Termination.evaluations(10);
  private static final Termination TWENTY = Termination.evaluations(20);
  private static final Termination HOUR = Termination.time(Duration.ofHours(1));
  private static final Termination DAY = Termination.time(Duration.ofDays(1));

  @Test
  void orKeepsTheTighterLimitOfEachKind() {
    Termination any = TWENTY.or(DAY).or(TEN.or(HOUR));
    assertThat(any.evaluationLimit()).hasValue(10);
    assertThat(any.timeLimit()).contains(Duration.ofHours(1));
  }

  @Test
  void andHasALimitOnlyWhereBothSidesHaveOne() {
    assertThat(TEN.or(DAY).and(TWENTY.or(HOUR)).evaluationLimit()).hasValue(20);
    assertThat(TEN.or(DAY).and(TWENTY.or(HOUR)).timeLimit()).contains(Duration.ofDays(1));
    assertThat(TEN.and(HOUR).evaluationLimit()).isEmpty();
    assertThat(TEN.and(HOUR).timeLimit()).isEmpty();
  }

  @Test
  void theReasonIsThatOfThePartThatDecided() {
    Termination early = Termination.when(progress -> progress.evaluations() >= 5);
    assertThat(run(early.or(TEN)).stopReason()).isEqualTo(StopReason.CONDITION);
    assertThat(run(TEN.or(early)).stopReason()).isEqualTo(StopReason.CONDITION);
    assertThat(run(early.and(TEN)).stopReason()).isEqualTo(StopReason.EVALUATIONS);
    assertThat(run(TEN.and(early.or(HOUR))).stopReason()).isEqualTo(StopReason.EVALUATIONS);
  }

  @Test
  void bothPartsAreAskedEveryTime() {
    var asked = new AtomicInteger();
    run(TEN.and(progress -> asked.incrementAndGet() > 0));
    assertThat(asked).hasValue(10);
  }

  @Test
  void aPartThatGivesNoInstanceForTheRunIsRefused() {
    Termination broken =
        new Termination() {
          @Override
          public boolean isMet(Progress progress) {
            return true;
          }

          @Override
          public Termination forRun(Problem problem) {
            return null;
          }
        };
    assertThatNullPointerException()
        .isThrownBy(() -> run(TEN.or(broken)))
        .withMessageContaining("forRun()");
  }

  private static Result run(Termination termination) {
    Problem problem = Problem.builder("p").real("x", 0, 1).minimize("f", x -> x.real(0)).build();
    return Optimizer.builder(problem).seed(1).batchSize(1).termination(termination).build().run();
  }
}

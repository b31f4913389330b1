package io.github.moeadray.core.cases;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Algorithm;
import io.github.moeadray.AskTell;
import io.github.moeadray.Candidate;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Problems on which a run could spend evaluations for nothing. */
class WastedEvaluationsTest {
  private static Optimizer.Builder builder(Problem problem, int budget) {
    return Optimizer.builder(problem).seed(1).termination(Termination.evaluations(budget));
  }

  @Test
  void oneShareInUseAmongFiveTakesFiveEvaluations() {
    Problem problem =
        Problem.builder("one")
            .shares("s", 5, 1)
            .mostUsed("s", 1)
            .minimize("a", x -> x.real(0) + 2 * x.real(1))
            .minimize("b", x -> x.real(2) - x.real(1))
            .build();
    Result result = builder(problem, 1000).build().run();
    assertThat(result.stopReason()).isEqualTo(StopReason.EXHAUSTED);
    assertThat(result.log()).hasSize(5).doesNotHaveDuplicates();
  }

  @Test
  void asynchronousModelsMeetLinearEqualitiesAboutAsSoonAsBatchesDo() {
    double inBatches = meanFirstFeasible(false);
    assertThat(inBatches).isLessThan(50);
    assertThat(meanFirstFeasible(true)).isLessThan(1.4 * inBatches);
  }

  private static double meanFirstFeasible(boolean asynchronous) {
    Problem problem =
        Problem.builder("equalities")
            .reals("x", 6, 0, 1)
            .minimize("a", x -> x.real(0) + x.real(3) * x.real(3))
            .minimize("b", x -> 1 - x.real(0) + x.real(1) * x.real(4))
            .equalTo("sum", 2, 1e-6, x -> Arrays.stream(x.reals("x")).sum())
            .equalTo("tie", 0.1, 1e-6, x -> x.real(1) - 2 * x.real(2) + x.real(5))
            .build();
    int seeds = 5;
    double sum = 0;
    for (int seed = 1; seed <= seeds; seed++) {
      Optimizer.Builder builder =
          builder(problem, 100).seed(seed).algorithm(Algorithm.SURROGATE).batchSize(4);
      try (AskTell run = (asynchronous ? builder.asynchronous() : builder).build().askTell()) {
        while (!run.isDone() && !run.result().foundFeasible()) {
          Candidate first = run.ask().get(0);
          run.tell(first.id(), problem.evaluate(first.variables().toArray()).outputs());
        }
        sum += run.result().evaluations();
      }
    }
    return sum / seeds;
  }
}

package io.github.moeadray.core.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.moeadray.Front;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Progress;
import io.github.moeadray.Termination;
import io.github.moeadray.core.result.report.Checkpoint;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PastFrontsTest {
  @ParameterizedTest
  @CsvSource({
    "2, 20000, false, 0.01",
    "3, 3000, false, 0.3",
    "5, 2000, false, 3",
    "2, 4000, true, 1"
  })
  void eachIsTheFrontOfItsMoment(int objectives, int evaluations, boolean aimed, double percent) {
    Problem.Builder problem = Problem.builder("plane").reals("x", objectives + 1, 0.01, 1);
    for (int j = 0; j < objectives; j++) {
      int own = j;
      problem.minimize(
          "f" + j,
          x ->
              x.real(own) / Arrays.stream(x.toArray(), 0, objectives).sum()
                  + Math.max(0, x.real(objectives) - 0.2));
    }
    Map<Long, Progress> moments = new HashMap<>();
    Termination recording =
        Termination.when(
            now -> {
              moments.put(now.evaluations(), now);
              return false;
            });
    Optimizer.Builder builder =
        Optimizer.builder(problem.build())
            .seed(1)
            .termination(recording.or(Termination.evaluations(evaluations)));
    var result = (RunResult) (aimed ? builder.aimAt(Map.of("f0", 0.3)) : builder).build().run();
    moments.put(result.evaluations(), result);

    List<Checkpoint> fronts = result.pastFronts();
    assertThat(fronts).hasSizeBetween(15, 80);
    assertThat(fronts.get(fronts.size() - 1).evaluations()).isEqualTo(evaluations);
    double[] reference = new double[objectives];
    Arrays.fill(reference, 1.1);
    for (Checkpoint past : fronts) {
      Front then = moments.get(past.evaluations()).front().toFront();
      assertThat(past.objectives()).hasSize(then.size());
      assertThat(Front.of(past.objectives().toArray(double[][]::new)).hypervolume(reference))
          .isCloseTo(then.hypervolume(reference), withinPercentage(percent));
    }
  }
}

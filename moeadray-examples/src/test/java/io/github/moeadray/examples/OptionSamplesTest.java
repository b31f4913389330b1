package io.github.moeadray.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The calls that the pages on options and on migrating describe. */
class OptionSamplesTest {
  @Test
  void thePageNamesEveryOption() throws IOException {
    assertThat(Files.readString(Path.of("../docs/options.md")))
        .contains(
            Stream.of(Optimizer.Builder.class.getMethods())
                .map(Method::getName)
                .map(name -> "`" + name + "(")
                .toList());
  }

  @Test
  void theFirstConditionMetEndsTheRun() {
    Termination stop =
        Termination.target("mass kg", 15)
            .or(Termination.evaluations(50_000))
            .or(Termination.time(Duration.ofMinutes(10)));
    Result result = Optimizer.builder(BeamDesign.problem()).seed(1).termination(stop).build().run();
    assertThat(result.stopReason()).isEqualTo(StopReason.TARGET);
    assertThat(result.bestValue("mass kg").orElseThrow()).isLessThanOrEqualTo(15);
  }

  @Test
  void anArrayFunctionIsPortedByIndex() {
    Problem problem =
        Problem.builder("ported")
            .reals("x", 2, -5, 5)
            .minimize("f1")
            .minimize("f2")
            .atLeast("g", 0)
            .evaluatedBy(
                (variables, out) -> {
                  double[] x = variables.reals("x");
                  out.set(0, x[0] * x[0] + x[1] * x[1]);
                  out.set(1, (x[0] - 2) * (x[0] - 2) + x[1] * x[1]);
                  out.set(2, x[1] - 1);
                })
            .build();
    Result result =
        Optimizer.builder(problem)
            .algorithm(Algorithm.NSGA_II) // Leave this line out for the default.
            .termination(Termination.evaluations(5_000))
            .seed(1)
            .build()
            .run();
    double[][] objectives = result.front().toFront().toArray();
    // The constraint binds along the whole front, which starts at (0, 1) and ends at (2, 1).
    assertThat(objectives[0][0]).isCloseTo(1, within(0.05));
    assertThat(objectives[objectives.length - 1][1]).isCloseTo(1, within(0.05));
  }
}

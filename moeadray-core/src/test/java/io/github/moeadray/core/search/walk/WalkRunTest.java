package io.github.moeadray.core.search.walk;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs of the default, on problems that only the walks solve. */
class WalkRunTest {
  private static final List<Integer> COLOURS = List.of(0, 1, 2, 3);

  private static Result run(Problem.Builder problem, int seed, int evaluations) {
    return Optimizer.builder(problem.build())
        .seed(seed)
        .termination(Termination.evaluations(evaluations))
        .build()
        .run();
  }

  /** Each of 40 regions borders on up to twelve others, and a colouring is known to exist. */
  private static double clashes(double[] x) {
    int clashes = 0;
    for (int i = 0; i < 40; i++) {
      for (int step : new int[] {1, 3, 6, 7, 10, 13}) {
        clashes += x[11 * i % 40] == x[11 * (i + step) % 40] ? 1 : 0;
      }
    }
    return clashes;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void coloursAMapBesideRealsAndConditions(int seed) {
    var problem =
        Problem.builder("map")
            .choices("colour", 40, COLOURS)
            .bool("framed")
            .real("width", 0, 1)
            .onlyWhen("width", "framed", true)
            .minimize("ink", x -> DoubleStream.of(x.toArray()).limit(40).sum())
            .atMost("clashes", 0, x -> clashes(x.toArray()));
    assertThat(run(problem, seed, 3000).front()).isNotEmpty();
  }

  /** One design in 500 passes, so random sampling needs 500 evaluations on average. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void findsAPassAsSoonAsRandomSampling(boolean discrete) {
    int seeds = 30;
    long evaluations = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Problem.Builder builder = Problem.builder("needle");
      Problem problem =
          (discrete ? builder.integers("x", 10, 0, 9) : builder.reals("x", 10, 0, 10))
              .minimize("f", x -> DoubleStream.of(x.toArray()).sum())
              .atLeast("passes", 1, x -> isInNeedle(x.toArray()) ? 1 : 0)
              .build();
      evaluations +=
          Optimizer.builder(problem)
              .seed(seed)
              .termination(p -> !p.front().isEmpty() || p.evaluations() >= 5000)
              .build()
              .run()
              .evaluations();
    }
    // The mean of 30 waits has a standard deviation of 91.
    assertThat(evaluations / seeds).isLessThan(500 + 2 * 91);
  }

  private static boolean isInNeedle(double[] x) {
    return (int) x[1] == 7 && (int) x[4] == 5 && x[8] >= 6 && x[8] < 8;
  }

  /** Within a ball of radius 0.4 around the centre, the least sum of eight reals is known. */
  @Test
  void followsAnEdgeThatSaysOnlyYesOrNo() {
    var problem =
        Problem.builder("ball")
            .reals("x", 8, -0.5, 0.5)
            .minimize("sum", x -> DoubleStream.of(x.toArray()).sum())
            .atLeast(
                "inside",
                1,
                x -> DoubleStream.of(x.toArray()).map(v -> v * v).sum() <= 0.16 ? 1 : 0);
    assertThat(run(problem, 1, 4000).front().get(0).value("sum"))
        .isLessThan(-0.995 * 0.4 * Math.sqrt(8));
  }
}

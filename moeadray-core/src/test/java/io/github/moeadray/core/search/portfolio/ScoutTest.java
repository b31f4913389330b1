package io.github.moeadray.core.search.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScoutTest {
  private static double ripples(double[] x) {
    return IntStream.range(1, x.length)
        .mapToDouble(i -> x[i] - 0.1 * i)
        .map(miss -> 30 * miss * miss + 1 - Math.cos(20 * Math.PI * miss))
        .sum();
  }

  /** The ripples defeat a descent, and the wall a population that keeps to the limit. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aFrontBehindAWallIsReached(int seed) {
    Problem walled =
        Problem.builder("walled")
            .reals("x", 9, 0, 1)
            .minimize("f", x -> x.toArray()[0] + ripples(x.toArray()))
            .minimize("g", x -> 1 - x.toArray()[0] + ripples(x.toArray()))
            .atLeast("clearance", 3.9, x -> Math.abs(ripples(x.toArray()) - 4))
            .build();
    Result result =
        Optimizer.builder(walled)
            .seed(seed)
            .termination(Termination.evaluations(6000))
            .build()
            .run();
    assertThat(result.front())
        .isNotEmpty()
        .allMatch(solution -> solution.value("f") + solution.value("g") < 1.2);
  }

  /** Without the limit, the best design is the corner at 0. */
  @Test
  void itStopsOnceItsOwnFrontHasSettled() {
    var calls = new AtomicInteger();
    var lateInCorner = new AtomicInteger();
    Problem outsideACircle =
        Problem.builder("circle")
            .reals("x", 2, 0, 1)
            .minimize("f")
            .minimize("g")
            .atLeast("radius", 0.8)
            .evaluatedBy(
                (design, out) -> {
                  double[] x = design.toArray();
                  double radius = Math.hypot(x[0], x[1]);
                  out.set(0, x[0]);
                  out.set(1, x[1]);
                  out.set(2, radius);
                  if (calls.incrementAndGet() > 3000 && radius < 0.1) {
                    lateInCorner.incrementAndGet();
                  }
                })
            .build();
    Optimizer.builder(outsideACircle)
        .seed(1)
        .termination(Termination.evaluations(6000))
        .build()
        .run();
    // The relaxed population visits the corner too, for a part of each cycle.
    assertThat(lateInCorner.get()).isLessThan(600);
  }
}

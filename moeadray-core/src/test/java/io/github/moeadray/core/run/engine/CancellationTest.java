package io.github.moeadray.core.run.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.Variables;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Interrupts runs in the middle of each kind of long work. */
class CancellationTest {
  private int evaluations;

  /** Interrupts itself when some class asks for the third time whether it is interrupted. */
  private final class Trap extends Thread {
    private final String work;
    int checks;
    int evaluationsThen;

    Trap(String work, Runnable run) {
      super(run);
      this.work = "." + work;
    }

    @Override
    public boolean isInterrupted() {
      boolean inWork =
          StackWalker.getInstance()
              .walk(frames -> frames.limit(7).anyMatch(f -> f.getClassName().endsWith(work)));
      if (inWork && ++checks == 3) {
        evaluationsThen = evaluations;
        interrupt();
      }
      return super.isInterrupted();
    }
  }

  private static double sum(Variables x, int from, int to, int power) {
    return Arrays.stream(x.toArray(), from, to).map(v -> Math.pow(v, power)).sum();
  }

  private static Problem.Builder reals() {
    return Problem.builder("p").reals("x", 3, 0, 1).minimize("a", x -> x.real(0) + x.real(2));
  }

  private static Problem.Builder noisy() {
    return reals().noisy().minimize("noise", x -> new Random(x.seed()).nextDouble() - x.real(0));
  }

  private static Problem.Builder switches() {
    return Problem.builder("p").bools("s", 12).maximize("a", x -> sum(x, 0, 6, 1));
  }

  static Stream<Arguments> works() {
    Problem.Builder coupled =
        reals()
            .equalTo("g", 1, 1e-6, x -> sum(x, 0, 2, 1))
            .equalTo("h", 1, 1e-6, x -> sum(x, 1, 3, 1));
    Problem.Builder tour =
        Problem.builder("p")
            .permutation("r", 8)
            .minimize(
                "a",
                x ->
                    IntStream.range(1, 8)
                        .map(i -> (x.integer(i - 1) * x.integer(i) + 3) * 37 % 11)
                        .sum());
    return Stream.of(
        arguments("KernelFit", reals(), Algorithm.SURROGATE, 16),
        arguments("AcquisitionSearch", reals(), Algorithm.SURROGATE, 16),
        arguments("KernelFit", noisy(), Algorithm.ADAPTIVE, 40),
        arguments("LocalRegression", noisy(), Algorithm.ADAPTIVE, 400),
        arguments("ModelRun", noisy(), Algorithm.ADAPTIVE, 400),
        arguments(
            "QuadraticProgram",
            reals().atLeast("g", 1, x -> sum(x, 0, 3, 2)),
            Algorithm.ADAPTIVE,
            300),
        arguments("SparseLeastSquares", tour, Algorithm.ADAPTIVE, 500),
        arguments("LeastSquaresRepair", coupled, Algorithm.ADAPTIVE, 100),
        arguments(
            "FeasibilityJump",
            switches().atMost("g", 2, x -> sum(x, 0, 12, 1)),
            Algorithm.ADAPTIVE,
            100),
        arguments("Visited", switches(), Algorithm.MOEAD, 300),
        arguments(
            "LinearPrechecks",
            switches().atMost("g", 4, x -> sum(x, 0, 12, 1)).precheck("g"),
            Algorithm.ADAPTIVE,
            60));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("works")
  void theWorkEndsAtOnceAndAResumeIsExact(
      String work, Problem.Builder declared, Algorithm algorithm, int budget, @TempDir Path folder)
      throws Exception {
    Problem problem =
        declared
            .minimize(
                "b",
                x -> {
                  evaluations++;
                  return 1 - sum(x, 0, 2, 1);
                })
            .build();
    Supplier<Optimizer.Builder> builder =
        () ->
            Optimizer.builder(problem)
                .algorithm(algorithm)
                .seed(1)
                .termination(Termination.evaluations(budget));
    Optimizer journaled = builder.get().journal(folder.resolve("journal")).build();
    var run = new FutureTask<>(journaled::run);
    var trap = new Trap(work, run);
    trap.start();
    Result cut = run.get();

    assertThat(cut.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(trap.checks).as("turns of the work").isEqualTo(3);
    assertThat(cut.evaluations()).isEqualTo(trap.evaluationsThen).isEqualTo(evaluations);

    Result resumed = journaled.run();
    assertThat(evaluations).isEqualTo(budget);
    assertThat(resumed.replayDiverged()).isFalse();
    Result unbroken = builder.get().build().run();
    assertThat(designs(resumed)).isEqualTo(designs(unbroken)).startsWith(designs(cut));
    assertThat(resumed.front().toFront().toArray()).isEqualTo(unbroken.front().toFront().toArray());
  }

  private static String designs(Result result) {
    return result.log().stream()
        .map(entry -> Arrays.toString(entry.variables().toArray()))
        .collect(Collectors.joining());
  }
}

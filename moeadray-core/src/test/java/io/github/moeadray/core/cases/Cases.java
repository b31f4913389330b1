package io.github.moeadray.core.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.moeadray.Algorithm;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.Variables;
import io.github.moeadray.core.QuickHandOver;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** What the black-box tests share. They use the API alone, as an application does. */
final class Cases {
  private Cases() {}

  static Optimizer.Builder optimizer(Problem problem, Algorithm algorithm, long budget) {
    return QuickHandOver.of(Optimizer.builder(problem))
        .algorithm(algorithm)
        .seed(1)
        .termination(Termination.evaluations(budget));
  }

  static Problem.Builder curveVariables() {
    return Problem.builder("curve").real("x", 0, 1).real("y", 0, 1);
  }

  /** Returns a problem whose front is y = 0, a quarter circle. The hook sees each design first. */
  static Problem curve(Hook hook) {
    return curveVariables()
        .minimize("f1")
        .minimize("f2")
        .evaluatedBy(
            (x, out) -> {
              hook.see(x);
              out.set("f1", first(x));
              out.set("f2", second(x));
            })
        .build();
  }

  static Problem curve() {
    return curve(x -> {});
  }

  static double first(Variables x) {
    return (1 + x.real("y")) * Math.sin(x.real("x") * Math.PI / 2);
  }

  static double second(Variables x) {
    return (1 + x.real("y")) * Math.cos(x.real("x") * Math.PI / 2);
  }

  /** Asserts that the front comes close to the curve all along a stretch of x. */
  static void assertCoversCurve(Result result, double from, double to) {
    for (int step = 0; step <= 10; step++) {
      double x = from + (to - from) * step / 10;
      assertThat(
              result.front().stream()
                  .anyMatch(
                      s ->
                          Math.abs(s.variables().real("x") - x) < 0.05
                              && s.variables().real("y") < 0.02))
          .as("a front member near x = %s, y = 0", x)
          .isTrue();
    }
  }

  /** Asserts a refusal whose message has the item, its value and the remedy. */
  static void assertRefused(ThrowingCallable call, String... parts) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(parts);
  }

  static OptimizationException errorOf(Optimizer.Builder builder) {
    OptimizationException error =
        catchThrowableOfType(OptimizationException.class, builder.build()::run);
    assertThat(error).as("the error that ends the run").isNotNull();
    assertThat(error.result().stopReason()).isEqualTo(StopReason.ERROR);
    return error;
  }

  static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  /** Filters minimized solutions by comparing every pair; one entry per objective vector. */
  static Set<List<Double>> bruteForceFront(List<Solution> all) {
    List<double[]> feasible =
        all.stream().filter(Solution::feasible).map(Solution::objectives).toList();
    return feasible.stream()
        .filter(point -> feasible.stream().noneMatch(other -> dominates(other, point)))
        .map(Cases::boxed)
        .collect(Collectors.toSet());
  }

  static List<List<Double>> objectivesOf(List<? extends Solution> solutions) {
    return solutions.stream().map(solution -> boxed(solution.objectives())).toList();
  }

  private static boolean dominates(double[] a, double[] b) {
    for (int j = 0; j < a.length; j++) {
      if (a[j] > b[j]) {
        return false;
      }
    }
    return !Arrays.equals(a, b);
  }

  /** Watches or fails an evaluation. */
  interface Hook {
    void see(Variables x) throws Exception;
  }
}

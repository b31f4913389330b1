package io.github.moeadray.core.plugin.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.LocalSearch;
import io.github.moeadray.core.problem.space.Xoshiro;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NelderMeadTest {
  /** Rosenbrock's function with [-2, 2] mapped onto [0, 1], so its minimum of 0 is at 0.75. */
  private static double rosenbrock(double[] u) {
    double sum = 0;
    for (int i = 0; i + 1 < u.length; i++) {
      double x = 4 * u[i] - 2;
      double y = 4 * u[i + 1] - 2;
      sum += 100 * (y - x * x) * (y - x * x) + (1 - x) * (1 - x);
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void minimizesRosenbrocksFunction(int dimensions) {
    // The customary start, (-1.2, 1, ...).
    double[] start = Arrays.copyOf(new double[] {0.2, 0.75, 0.2}, dimensions);
    List<double[]> points = walk(LocalSearch.nelderMead(), start, NelderMeadTest::rosenbrock);

    assertThat(points).hasSizeLessThan(400 * dimensions);
    double[] best = Collections.min(points, Comparator.comparingDouble(NelderMeadTest::rosenbrock));
    assertThat(rosenbrock(best)).isLessThan(1e-12);
    assertThat(best[0]).isCloseTo(0.75, within(1e-6));
  }

  @Test
  void reflectsExpandsContractsAndShrinksByItsFactors() {
    var factors = new NelderMead(LocalSearch.Sources.RANDOM, 1, 2, 0.5);
    var walk = new SimplexWalk(factors, new double[][] {{0.1}, {0.2}}, 10);
    double[][] steps = {
      {0.2, 9}, // the second vertex
      {0.3, 8}, // a reflection, the best so far
      {0.4, 7}, // so an expansion, which is kept
      {0.6, 8}, // a reflection of 0.2, better than that alone
      {0.5, 7.5}, // so a contraction outside
      {0.3, 20}, // a reflection of 0.5, the worst of all
      {0.45, 20}, // so a contraction inside, which fails
      {0.45, 20}, // so the simplex shrinks toward 0.4
      {0.35, 0}
    };
    double[] point = new double[1];
    for (double[] step : steps) {
      assertThat(walk.next(point)).isTrue();
      assertThat(point[0]).isCloseTo(step[0], within(1e-12));
      walk.observe(step[1]);
    }
  }

  @Test
  void staysInTheCubeAndReachesItsCorner() {
    List<double[]> points =
        walk(LocalSearch.nelderMead(), new double[] {0.6, 0.4}, x -> x[0] - x[1]);
    assertThat(points.stream().flatMapToDouble(Arrays::stream).allMatch(u -> u >= 0 && u <= 1))
        .isTrue();
    assertThat(points).contains(new double[] {0, 1});
  }

  @Test
  void endsWhereEveryEvaluationFails() {
    assertThat(walk(LocalSearch.nelderMead(), new double[] {0, 1}, x -> Double.POSITIVE_INFINITY))
        .hasSizeBetween(3, 200);
  }

  private static List<double[]> walk(
      LocalSearch search, double[] start, ToDoubleFunction<double[]> function) {
    double[] neighbour = Arrays.stream(start).map(u -> Math.abs(u - 0.05)).toArray();
    return new FixedScene(start, function.applyAsDouble(start), 0, new Xoshiro(1), neighbour)
        .walk(search, function);
  }
}

package io.github.moeadray.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Problem;
import io.github.moeadray.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the true fronts, at small sizes, to what trying every design on a grid gives. */
class DefinitionsTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void exactFrontsEqualEnumeration(long seed) {
    for (Definition definition :
        List.of(
            new AssignmentMatrix(new Random(seed), 3),
            new Lineup(new Random(seed), 4, 1, 2, 2),
            new SparseFeatures(new Random(seed), 8, 3))) {
      List<double[]> truth = definition.trueFront().points();
      List<double[]> all = enumerate(definition, 1);

      assertThat(truth).allMatch(point -> all.stream().anyMatch(other -> same(point, other)));
      assertThat(all).allMatch(other -> truth.stream().anyMatch(point -> covers(point, other)));
      assertThat(truth).noneMatch(point -> beaten(point, all));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void supportedFrontsHoldTheBestWeightedSums(long seed) {
    assertSupported(new TightKnapsack(new Random(seed), 11, 1000), 1);
    assertSupported(new IntegerSum(new Random(seed), 5, 3, 7), 3);
  }

  @Test
  void sampledFrontsAgreeWithAGrid() {
    assertNear(new FewIngredients(new Random(1), 4), 20, 0.95);
    assertNear(new SimplexRemainder(new Random(1), 3), 100, 0.99);
    assertNear(new ChainedEqualities(), 18, 0.9);
  }

  @Test
  void meritOrderAgreesWithAGridOfBalancedDispatches() {
    Definition hour = new HourlyBalance(new Random(1), 1);
    double load = asWritten(hour).outputs().get(2).lower() + 0.1;
    List<double[]> all = new ArrayList<>();
    for (int first = 20; first <= 65; first++) {
      for (int third = 0; third <= Math.min(180, load - first + 1e-9); third++) {
        all.add(hour.evaluate(new double[] {first, load - first - third, third}));
      }
    }

    assertThat(hour.trueFront().points()).noneMatch(point -> beaten(point, all));
    // Twenty steps along a straight front miss 0.025 of its volume of 0.71.
    assertThat(share(hour, all)).isBetween(1.0, 0.71 / 0.685);
  }

  @Test
  void closedFormsAreReachedByTheirDesigns() {
    Random random = new Random(1);
    List<double[]> segment = new ArrayList<>();
    List<double[]> tuned = new ArrayList<>();
    Definition models = new ConditionalModels(new Random(1));
    double[] x = new double[17];
    int[] sizeAt = {1, 3, 6, 10, 17};
    for (int model = 0; model < 4; model++) {
      double[] best = random.doubles(sizeAt[model + 1] - sizeAt[model] - 1, 0.1, 0.9).toArray();
      System.arraycopy(best, 0, x, sizeAt[model] + 1, best.length);
      x[0] = model;
      for (int k = 0; k <= 500; k++) {
        x[sizeAt[model]] = k / 500.0;
        tuned.add(models.evaluate(x));
      }
    }
    for (int k = 0; k <= 2000; k++) {
      double s = k / 1000.0;
      segment.add(new WideBounds().evaluate(new double[] {1 + s, 2 + s, 3 + s, 4 + s, 5 + s}));
    }

    assertThat(share(models, tuned)).isCloseTo(1, within(1e-9));
    assertThat(share(new WideBounds(), segment)).isCloseTo(1, within(1e-9));
  }

  private static void assertSupported(Definition definition, int steps) {
    List<double[]> truth = definition.trueFront().points();
    List<double[]> all = enumerate(definition, steps);

    assertThat(truth).allMatch(point -> all.stream().anyMatch(other -> same(point, other)));
    assertThat(truth).noneMatch(point -> beaten(point, all));
    for (double weight : new double[] {0, 0.25, 0.5, 0.75, 1}) {
      assertThat(least(truth, weight)).isEqualTo(least(all, weight));
    }
  }

  private static void assertNear(Definition definition, int steps, double leastShare) {
    assertThat(share(definition, enumerate(definition, steps))).isBetween(leastShare, 1.0001);
  }

  private static double share(Definition definition, List<double[]> points) {
    ParetoSet found = new ParetoSet();
    points.forEach(point -> found.add(point[0], point[1]));
    ParetoSet truth = definition.trueFront();
    return Yardstick.of(truth.points()).share(found.points());
  }

  private static double least(List<double[]> points, double weight) {
    return points.stream()
        .mapToDouble(p -> weight * p[0] + (1 - weight) * p[1])
        .min()
        .orElseThrow();
  }

  private static boolean covers(double[] point, double[] other) {
    return point[0] <= other[0] + 1e-9 && point[1] <= other[1] + 1e-9;
  }

  private static boolean same(double[] point, double[] other) {
    return covers(point, other) && covers(other, point);
  }

  private static boolean beaten(double[] point, List<double[]> all) {
    return all.stream().anyMatch(other -> covers(other, point) && !covers(point, other));
  }

  private static Problem asWritten(Definition definition) {
    return new UserProblem("small", definition, Formulation.asWritten(definition)).problem();
  }

  /** Returns the minimized objectives of the feasible designs with so many steps per variable. */
  private static List<double[]> enumerate(Definition definition, int steps) {
    Problem problem = asWritten(definition);
    double[] x = new double[problem.variables().size()];
    List<double[]> feasible = new ArrayList<>();
    for (int code = (int) Math.pow(steps + 1, x.length) - 1; code >= 0; code--) {
      for (int i = 0, rest = code; i < x.length; i++, rest /= steps + 1) {
        x[i] = problem.variables().get(i).upper() * (rest % (steps + 1)) / steps;
      }
      Solution solution = problem.evaluate(x);
      if (solution.feasible()) {
        double[] point = solution.objectives();
        for (int j = 0; j < 2; j++) {
          point[j] *= problem.objectives().get(j).goal() == Problem.Output.Goal.MAXIMIZE ? -1 : 1;
        }
        feasible.add(point);
      }
    }
    return feasible;
  }
}

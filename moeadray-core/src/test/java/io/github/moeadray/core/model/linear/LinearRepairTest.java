package io.github.moeadray.core.model.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.core.support.check.Cancellation;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinearRepairTest {
  private static final double ROUNDING = 1e-13;

  /** The expected point is that of the sorting method for a simplex (Held, Wolfe and Crowder). */
  @Test
  void oneRowIsProjectedOntoExactly() {
    var random = new Random(1);
    for (int draw = 0; draw < 200; draw++) {
      int n = 2 + random.nextInt(40);
      double[] point = random.doubles(n, -3, 3).toArray();
      double[] sorted = Arrays.stream(point).sorted().toArray();
      double sum = 0;
      double shift = 0;
      for (int k = 1; k <= n; k++) {
        sum += sorted[n - k];
        shift = sorted[n - k] > (sum - 1) / k ? (sum - 1) / k : shift;
      }
      double[] x = point.clone();
      boolean[] all = new boolean[n];
      Arrays.fill(all, true);
      new DualProjection(equalities(new double[][] {ones(n)}, new double[] {1}, 0)).sweep(x, all);
      for (int i = 0; i < n; i++) {
        assertThat(LinearConstraints.clip(x[i]))
            .isCloseTo(Math.max(0, point[i] - shift), within(1e-12));
      }
    }
  }

  @Test
  void denseEqualitiesOverRealsAreMet() {
    var random = new Random(2);
    double[][] rows = new double[15][];
    Arrays.setAll(rows, r -> random.doubles(60, -0.2, 0.3).toArray());
    double[] hidden = random.doubles(60).toArray();
    double[] totals = times(rows, hidden);
    var repair = new LinearRepair(equalities(rows, totals, 0), random);
    for (int draw = 0; draw < 50; draw++) {
      double[] x = random.doubles(60).toArray();
      assertThat(repair.repair(x, hidden)).isTrue();
      assertThat(times(rows, x)).containsExactly(totals, within(1e-9));
      assertThat(Arrays.stream(x)).allMatch(u -> u >= 0 && u <= 1);
    }
  }

  @Test
  void aMatrixOfSwitchesBecomesAnAssignment() {
    var random = new Random(3);
    int n = 12;
    double[][] rows = new double[2 * n][n * n];
    for (int cell = 0; cell < n * n; cell++) {
      rows[cell / n][cell] = 1;
      rows[n + cell % n][cell] = 1;
    }
    var repair = new LinearRepair(equalities(rows, ones(2 * n), 1), random);
    for (int draw = 0; draw < 50; draw++) {
      double[] x = random.ints(n * n, 0, 2).asDoubleStream().toArray();
      assertThat(repair.repair(x, new double[n * n])).isTrue();
      assertThat(times(rows, x)).containsOnly(1);
      assertThat(x).containsOnly(0, 1);
    }
  }

  @Test
  void aSmallChangeIsKeptAndNoUnusedShareIsTouched() {
    var repair =
        new LinearRepair(equalities(new double[][] {ones(5)}, new double[] {1}, 0), new Random(4));
    double[] x = {0.5, 0.5, 0.2, 0, 0};
    assertThat(repair.repair(x, new double[] {0.5, 0.5, 0, 0, 0})).isTrue();
    assertThat(x).containsExactly(new double[] {0.4, 0.4, 0.2, 0, 0}, within(1e-12));
  }

  @Test
  void aLongDescentPicksTheCheapest() {
    var repair =
        new LinearRepair(equalities(new double[][] {ones(6)}, new double[] {2}, 1), new Random(5));
    double[] x = {1, 1, 0, 0, 0, 0};
    assertThat(repair.descend(x, new double[] {5, 4, 1, 6, 2, 3}, 100)).isTrue();
    assertThat(x).containsExactly(0, 0, 1, 0, 1, 0);
  }

  @Test
  void conflictingRowsAreGivenUpOn() {
    double[][] rows = {ones(4), ones(4)};
    for (int steps : new int[] {0, 1, 10}) {
      double[] x = new double[4];
      var repair = new LinearRepair(equalities(rows, new double[] {1, 3}, steps), new Random(6));
      assertThat(repair.repair(x, ones(4))).isFalse();
      assertThat(Arrays.stream(x)).allMatch(u -> u >= 0 && u <= 1);
    }
  }

  private static LinearConstraints equalities(double[][] rows, double[] totals, long steps) {
    long[] grids = new long[rows[0].length];
    Arrays.fill(grids, steps);
    var constraints =
        new LinearConstraints(
            Arrays.stream(rows).map(SparseVector::of).toArray(SparseVector[]::new),
            grids,
            Cancellation.NEVER);
    for (int row = 0; row < rows.length; row++) {
      constraints.limit(row, totals[row], totals[row], ROUNDING);
    }
    return constraints;
  }

  private static double[] times(double[][] rows, double[] x) {
    return Arrays.stream(rows)
        .mapToDouble(row -> IntStream.range(0, x.length).mapToDouble(i -> row[i] * x[i]).sum())
        .toArray();
  }

  private static double[] ones(int count) {
    return IntStream.range(0, count).mapToDouble(i -> 1).toArray();
  }
}

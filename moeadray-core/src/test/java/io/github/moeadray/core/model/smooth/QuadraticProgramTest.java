package io.github.moeadray.core.model.smooth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.core.support.check.Cancellation;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuadraticProgramTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private static QuadraticProgram.Row row(double softness, double... slopes) {
    return new QuadraticProgram.Row(slopes, Vectors.norm(slopes), softness);
  }

  @Test
  void aGoalIsFollowedAsFarAsTheCurvatureAndTheCubeAllow() {
    var program = new QuadraticProgram(List.of(row(0, 1, -8)), 1, 2, Curvature.uniform(10), 0);
    assertThat(
            program.solve(
                new double[] {0.5, 0.5},
                new double[] {-NONE},
                new double[] {0},
                Cancellation.NEVER))
        .containsExactly(new double[] {-0.1, 0.5}, within(1e-4));
  }

  @Test
  void twoGoalsFallTogether() {
    var program =
        new QuadraticProgram(List.of(row(0, 1, 0), row(0, 0, 3)), 2, 2, Curvature.uniform(10), 0);
    // With d = (3t, t) both fall by 3t, and 3t + 50t^2 is least at t = -0.03.
    assertThat(
            program.solve(
                new double[] {0.5, 0.5},
                new double[] {-NONE, -NONE},
                new double[2],
                Cancellation.NEVER))
        .containsExactly(new double[] {-0.09, -0.03}, within(1e-4));
    assertThat(program.multipliers()).containsExactly(new double[] {0.9, 0.1}, within(1e-3));
  }

  @Test
  void limitsThatContradictEachOtherAreMissedAlike() {
    var program =
        new QuadraticProgram(List.of(row(1e-9, 1), row(1e-9, 1)), 0, 1, Curvature.uniform(1), 0);
    assertThat(
            program.solve(
                new double[] {0.5},
                new double[] {0.3, -NONE},
                new double[] {NONE, 0.1},
                Cancellation.NEVER))
        .containsExactly(new double[] {0.2}, within(1e-6));
  }

  /** The cost is convex, so a step is its minimum exactly if no variable can move downhill. */
  @Test
  void randomProgramsMeetTheConditionsOfAnOptimum() {
    var random = new Random(5);
    for (int draw = 0; draw < 200; draw++) {
      int variables = 1 + random.nextInt(8);
      List<QuadraticProgram.Row> rows =
          Stream.generate(() -> row(0.01, random.doubles(variables, -1, 1).toArray()))
              .limit(1 + random.nextInt(12))
              .toList();
      double[] x = random.doubles(variables).toArray();
      var program = new QuadraticProgram(rows, 0, variables, Curvature.uniform(1), 0.5);
      // The second solve starts from the rows that bound in the first.
      for (int solve = 0; solve < 2; solve++) {
        double[] lower = random.doubles(rows.size(), -1, 0.5).toArray();
        double[] upper = Arrays.stream(lower).map(least -> least + random.nextDouble()).toArray();
        double[] step = program.solve(x, lower, upper, Cancellation.NEVER);
        double[] gradient = Vectors.times(1.5, step);
        for (int r = 0; r < rows.size(); r++) {
          double value = Vectors.dot(rows.get(r).slopes(), step);
          Vectors.add(
              gradient,
              (value - Math.max(lower[r], Math.min(upper[r], value))) / 0.01,
              rows.get(r).slopes());
        }
        for (int i = 0; i < variables; i++) {
          double downhill = Math.max(0, Math.min(1, x[i] + step[i] - gradient[i]));
          assertThat(downhill).as("draw %d", draw).isCloseTo(x[i] + step[i], within(1e-6));
        }
      }
    }
  }

  @Test
  void rowsThatNeverBindCostNoMultiplicationsBySlopes() {
    double[] slopes = new double[100];
    Arrays.fill(slopes, 0.1);
    List<QuadraticProgram.Row> rows = Collections.nCopies(201, row(0, slopes));
    double[] lower = new double[rows.size()];
    double[] upper = new double[rows.size()];
    Arrays.setAll(lower, r -> r == 0 ? 0.1 : -50);
    Arrays.fill(upper, 50);
    var program = new QuadraticProgram(rows, 0, slopes.length, Curvature.uniform(1), 0);
    assertThat(program.solve(new double[slopes.length], lower, upper, Cancellation.NEVER)[7])
        .isCloseTo(0.01, within(1e-9));
    assertThat(program.takeWork()).isLessThan(rows.size() * slopes.length / 10);
  }
}

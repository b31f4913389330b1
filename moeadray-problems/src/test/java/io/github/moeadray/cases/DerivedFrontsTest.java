package io.github.moeadray.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The fronts in closed form, against grids over the feasible designs of small instances. */
class DerivedFrontsTest {
  @Test
  void twoCircles() {
    Spheres circles = new Spheres(new Random(1), 2, 2, 0.1);
    double[] centre = new double[4];
    for (int i = 0; i < 4; i++) {
      double[] step = new double[4];
      step[i] = 1;
      int radius = 2 + i / 2;
      centre[i] =
          (1 + circles.evaluate(new double[4])[radius] - circles.evaluate(step)[radius]) / 2;
    }
    ParetoSet grid = new ParetoSet();
    for (int k = 0; k < 600 * 600; k++) {
      double a = k / 600 * Math.PI / 300;
      double b = k % 600 * Math.PI / 300;
      double[] x = {Math.cos(a), Math.sin(a), Math.cos(b), Math.sin(b)};
      Arrays.setAll(x, i -> centre[i] + Math.sqrt(1.1) * x[i]);
      double[] values = circles.evaluate(x);
      grid.add(values[0], values[1]);
    }

    assertThat(share(circles, grid)).isBetween(0.99, 1.001);
  }

  @Test
  void threeSides() {
    FixedVolume box = new FixedVolume(new Random(1), 3);
    ParetoSet grid = new ParetoSet();
    for (int k = 0; k < 600 * 600; k++) {
      double a = Math.pow(4, k / 600 / 300.0 - 1);
      double b = Math.pow(4, k % 600 / 300.0 - 1);
      double[] values = box.evaluate(new double[] {a, b, 0.999 / a / b});
      grid.add(values[0], values[1]);
    }

    assertThat(share(box, grid)).isBetween(0.99, 1.001);
  }

  @Test
  void bowlsMeetTheirFrontAtTheDrawnPoint() {
    double[] x = new Random(1).doubles(9).toArray();
    x[0] = 0.25;
    Bowl round = Bowl.round(new Random(1), 9);

    assertThat(round.evaluate(x)).containsExactly(0.25, 0.75);
    assertThat(Bowl.coupled(new Random(1), 9).evaluate(x)).containsExactly(0.25, 0.75);
    x[3] += 0.5;
    assertThat(round.evaluate(x)).containsExactly(new double[] {0.5, 1}, within(1e-12));
  }

  @Test
  void movedBoxHoldsTheUnitBoxAndMirrorsHalf() {
    MovedBox box = new MovedBox(12, 2);
    double[] ones = new double[12];
    Arrays.fill(ones, 1);
    double[] from = box.apply(new double[12]);
    double[] to = box.apply(ones);

    assertThat(new double[] {from[0], from[1], to[0], to[1]}).containsExactly(0, 0, 1, 1);
    assertThat(IntStream.range(2, 12).filter(i -> from[i] > to[i])).hasSize(5);
    for (int i = 2; i < 12; i++) {
      assertThat(Math.min(from[i], to[i])).isStrictlyBetween(-0.2, 0.0);
      assertThat(Math.max(from[i], to[i])).isStrictlyBetween(1.0, 1.2);
    }
  }

  private static double share(Definition definition, ParetoSet found) {
    ParetoSet truth = definition.trueFront();
    return Yardstick.of(truth.points()).share(found.points());
  }
}

package io.github.moeadray.core.problem.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EncodingTest {
  @Test
  void theCubeMapsOntoTheFreeVariables() {
    Encoding encoding =
        encodingOf(
            Problem.builder("p")
                .choice("c", List.of("a", "b", "c"))
                .real("x", -2, 6)
                .integer("fixed", 7, 7)
                .logReal("r", 0.01, 100)
                .integer("n", 10, 14));
    var trial = new Trial(encoding.space(), 1);
    assertThat(trial.position).hasSize(3);
    Arrays.fill(trial.position, 0.75);
    trial.choices[0] = 2;
    assertThat(encoding.decode(trial).toArray())
        .containsExactly(new double[] {2, 4, 7, 10, 13}, within(1e-12));
  }

  @Test
  void anyRangeIsCoveredFromEndToEndAndNeverLeft() {
    var random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double a = anyNumber(random);
      double b = i % 4 == 0 ? Math.nextUp(a) : anyNumber(random);
      boolean log = i % 2 == 0 && a > 0 && b > 0;
      double lower = Math.min(a, b);
      double upper = Math.max(a, b);
      Problem.Builder builder = Problem.builder("p");
      Encoding encoding =
          encodingOf(log ? builder.logReal("x", lower, upper) : builder.real("x", lower, upper));
      assertThat(decode(encoding, 0)).isEqualTo(lower);
      assertThat(decode(encoding, 1)).isEqualTo(upper);
      for (double u : new double[] {Double.MIN_VALUE, random.nextDouble(), Math.nextDown(1.0)}) {
        assertThat(decode(encoding, u)).isBetween(lower, upper);
      }
    }
  }

  @Test
  void everyIntegerSurvivesEncodingAndRepair() {
    Encoding encoding =
        encodingOf(Problem.builder("p").integer("n", Integer.MIN_VALUE, Integer.MAX_VALUE));
    var random = new Xoshiro(1);
    var trial = new Trial(encoding.space(), 1);
    for (int i = 0; i < 10_000; i++) {
      int n = (int) random.nextLong();
      encoding.encode(new Design(encoding.problem(), new double[] {n}), trial);
      trial.clear();
      encoding.space().repair(trial.position, random);
      assertThat(encoding.decode(trial).integer(0)).isEqualTo(n);
    }
  }

  @Test
  void anIntegerIsRoundedWithoutBias() {
    var space = new Space(new long[] {4}, new int[0]);
    var random = new Xoshiro(1);
    int up = 0;
    for (int i = 0; i < 10_000; i++) {
      double[] position = {0.3};
      space.repair(position, random);
      assertThat(position[0]).isIn(0.25, 0.5);
      up += position[0] == 0.5 ? 1 : 0;
    }
    assertThat(up).isCloseTo(2000, within(160));
  }

  private static double anyNumber(Random random) {
    return Math.scalb(
        2 * random.nextDouble() - 1,
        random.nextBoolean() ? random.nextInt(8) : random.nextInt(-1000, 1025));
  }

  private static double decode(Encoding encoding, double u) {
    var trial = new Trial(encoding.space(), 1);
    trial.position[0] = u;
    return encoding.decode(trial).real(0);
  }

  private static Encoding encodingOf(Problem.Builder builder) {
    return new Encoding(DefinedProblem.of(builder.minimize("f").build()));
  }
}

package io.github.moeadray.core.result.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.EvaluationLog.Importance;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Termination;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ImportanceTest {
  private static final int SEEDS = Integer.getInteger("seeds", 1);

  /** Returns the log of uniform random designs of reals, each after a change. */
  private static EvaluationLog sample(
      Problem problem, int size, long seed, Consumer<double[]> change) {
    var random = new SplittableRandom(seed);
    Optimizer.Builder builder = Optimizer.builder(problem).termination(Termination.evaluations(1));
    for (int i = 0; i < size; i++) {
      double[] x =
          problem.variables().stream()
              .mapToDouble(v -> random.nextDouble(v.lower(), v.upper()))
              .toArray();
      change.accept(x);
      builder.reuse(x, problem.evaluate(x).outputs());
    }
    return builder.build().run().reused();
  }

  private static Importance of(Problem.Formula formula, int size) {
    return sample(cube(formula), size, 1, x -> {}).importance("y");
  }

  private static Problem cube(Problem.Formula formula) {
    return Problem.builder("cube").reals("x", 3, 0, 1).minimize("y", formula).build();
  }

  private static EvaluationLog run(Problem problem, int evaluations, long seed) {
    return Optimizer.builder(problem)
        .seed(seed)
        .termination(Termination.evaluations(evaluations))
        .build()
        .run()
        .log();
  }

  private static void assertSumsToOne(Importance importance) {
    assertThat(importance.values()).allMatch(share -> share >= 0);
    assertThat(importance.values().stream().mapToDouble(share -> share).sum())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void theIshigamiFunctionGetsItsTotalIndices() {
    Problem ishigami =
        Problem.builder("Ishigami")
            .reals("x", 3, -Math.PI, Math.PI)
            .minimize(
                "y",
                x ->
                    StrictMath.sin(x.real(0)) * (1 + 0.1 * StrictMath.pow(x.real(2), 4))
                        + 7 * StrictMath.pow(StrictMath.sin(x.real(1)), 2))
            .build();
    // The parts of its variance in closed form: x0 alone, x1 alone, and x0 with x2.
    double first = Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2) / 2;
    double second = 49.0 / 8;
    double joint = 0.01 * Math.pow(Math.PI, 8) * (1.0 / 18 - 1.0 / 50);
    double[] totals = {first + joint, second, joint};
    for (int seed = 0; seed < SEEDS; seed++) {
      Importance importance = sample(ishigami, 2000, seed, x -> {}).importance("y");
      for (int i = 0; i < 3; i++) {
        assertThat(importance.get("x[" + i + "]"))
            .isCloseTo(totals[i] / (first + second + 2 * joint), within(0.04));
      }
      assertThat(importance.keySet()).containsExactly("x[0]", "x[1]", "x[2]");
      assertThat(importance.explained()).isGreaterThan(0.95);
      assertThat(importance.doubt()).isEmpty();
      assertSumsToOne(importance);
    }
  }

  @Test
  void anIdleVariableGetsNothingInAnOptimizersLog() {
    Problem problem =
        Problem.builder("curve")
            .real("idle", 0, 1)
            .reals("x", 5, 0, 1)
            .minimize("f1", x -> x.real("x[0]"))
            .minimize(
                "f2",
                x -> {
                  double g = 1 + 9 * (x.real(2) + x.real(3) + x.real(4) + x.real(5)) / 4;
                  return g - Math.sqrt(x.real("x[0]") * g);
                })
            .build();
    for (int seed = 0; seed < SEEDS; seed++) {
      EvaluationLog log = run(problem, 2000, seed);
      assertThat(log.importance("f1").get("x[0]")).isGreaterThan(0.99);
      assertThat(log.importance("f2").get("idle")).isLessThan(0.01);
    }
  }

  @Test
  void everyKindOfVariableIsWeighed() {
    Problem problem =
        Problem.builder("kinds")
            .choice("model", List.of("tree", "net", "line"))
            .integer("depth", 1, 20)
            .onlyWhen("depth", "model", "tree")
            .permutation("order", 5)
            .subset("set", 6, 1, 4)
            .shares("mix", 3, 1)
            .minimize("byModel", x -> x.choice("model", String.class).equals("tree") ? 1 : 0)
            .minimize("byOrder", x -> x.permutation("order")[0] == 2 ? 1 : 0)
            .minimize("bySet", x -> x.subset("set").length)
            .atMost("byShare", 2, x -> x.reals("mix")[1])
            .build();
    EvaluationLog log = run(problem, 400, 1);
    assertThat(log.importance("byModel"))
        .containsOnlyKeys("model", "depth", "order", "set", "mix[0]", "mix[1]", "mix[2]");
    assertThat(log.importance("byModel").get("model")).isGreaterThan(0.9);
    assertThat(log.importance("byOrder").get("order")).isGreaterThan(0.9);
    assertThat(log.importance("bySet").get("set")).isGreaterThan(0.9);
    assertThat(log.importance("byShare").get("mix[1]")).isGreaterThan(0.8);
  }

  @Test
  void scaleAndRarePenaltiesChangeLittle() {
    for (double scale : new double[] {1e-300, 1, 5e307}) {
      assertThat(of(x -> scale * (2 * x.real(0) + x.real(1)), 500).get("x[0]"))
          .isCloseTo(0.8, within(0.05));
    }
    assertThat(of(x -> x.real(2) > 0.997 ? 1e30 : x.real(0), 1000).keySet())
        .first()
        .isEqualTo("x[0]");
  }

  @Test
  void itSaysWhenItCannotBeTrusted() {
    Importance twins = sample(cube(x -> x.real(0)), 300, 1, x -> x[1] = x[0]).importance("y");
    List<Importance> doubted =
        List.of(
            of(x -> new Random(x.hashCode()).nextDouble(), 500),
            of(x -> 7, 100),
            of(x -> x.real(0), 30),
            of(x -> x.real(0), 3),
            of(x -> 0, 0),
            twins);
    List<String> reasons =
        List.of("noisy", "one value", "Too few", "Too few", "Too few", "moved together");
    for (int i = 0; i < doubted.size(); i++) {
      assertThat(doubted.get(i).doubt().orElseThrow()).contains(reasons.get(i));
      assertThat(doubted.get(i).toString()).contains("Do not trust");
      assertSumsToOne(doubted.get(i));
    }
  }

  @Test
  void badRequestsAreRefused() {
    assertThatThrownBy(() -> run(cube(x -> 0), 1, 1).importance("x[0]"))
        .hasMessageContaining("[y]");
    Problem wide = Problem.builder("wide").reals("x", 2001, 0, 1).minimize("y", x -> 0).build();
    assertThatThrownBy(() -> run(wide, 1, 1).importance("y"))
        .hasMessageContainingAll("2001", "2000");
  }
}

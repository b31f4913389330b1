package io.github.moeadray.core.search.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Front;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import io.github.moeadray.Variables;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AimingTest {
  /** Its front is the line from a cost of 0 and a gain of 0 to a cost of 100 and a gain of 1. */
  private static Problem.Builder line() {
    return Problem.builder("line")
        .reals("x", 5, 0, 1)
        .minimize("cost", x -> 100 * (x.real(0) + waste(x, 1)))
        .maximize("gain", x -> x.real(0) - waste(x, 1));
  }

  private static double waste(Variables x, int from) {
    double sum = 0;
    for (int i = from; i < 5; i++) {
      sum += (x.real(i) - 0.3) * (x.real(i) - 0.3);
    }
    return sum;
  }

  private static Optimizer.Builder aimed(Problem.Builder problem, Map<String, Double> levels) {
    return Optimizer.builder(problem.build())
        .seed(1)
        .termination(Termination.evaluations(4_000))
        .aimAt(levels);
  }

  @ParameterizedTest
  @CsvSource({
    "30, 0.3, 30",
    "40, 0.2, 30",
    "10, 0.5, 30",
    "-470, 5.3, 30",
    "70, , 70",
    ", 0.6, 60"
  })
  void theSearchAndTheFrontGoToTheNearestTradeOffs(Double cost, Double gain, double centre) {
    Map<String, Double> levels =
        cost == null
            ? Map.of("gain", gain)
            : gain == null ? Map.of("cost", cost) : Map.of("cost", cost, "gain", gain);
    Result result = aimed(line(), levels).build().run();
    Front front = result.front().toFront();
    assertThat(front.size()).isEqualTo(100).isEqualTo(result.frontSize());
    assertThat(front.best()[0]).isCloseTo(centre - 10, within(5.0));
    assertThat(front.worst()[0]).isCloseTo(centre + 10, within(5.0));
    assertThat(result.population().atLeast("cost", centre - 16).atMost("cost", centre + 16).size())
        .isGreaterThan(result.population().size() * 2 / 3);
    assertThat(result.bestValue("cost").orElseThrow()).isLessThan(2);
  }

  @Test
  void anObjectiveWithoutALevelKeepsItsRange() {
    Problem.Builder plane =
        Problem.builder("plane")
            .reals("x", 5, 0, 1)
            .minimize("a", x -> x.real(0) + waste(x, 2))
            .minimize("b", x -> x.real(1) + waste(x, 2))
            .minimize("c", x -> 2 - x.real(0) - x.real(1) + waste(x, 2));
    Front front = aimed(plane, Map.of("a", 0.4)).build().run().front().toFront();
    assertThat(front.best()[0]).isGreaterThan(0.25);
    assertThat(front.worst()[0]).isLessThan(0.55);
    assertThat(front.worst()[1] - front.best()[1]).isGreaterThan(0.9);
  }

  @Test
  void levelsInAnInfeasibleGapGiveItsEdge() {
    Problem.Builder broken = line().atLeast("clearance", 0.2, x -> Math.abs(x.real(0) - 0.5));
    Result result = aimed(broken, Map.of("cost", 40.0, "gain", 0.4)).build().run();
    assertThat(result.front())
        .hasSize(100)
        .allSatisfy(member -> assertThat(member.value("cost")).isBetween(10.0, 35.0));
  }

  @Test
  void anyLevelsAndSizesGiveAFullFrontWhateverTheThreads() {
    var random = new Random(1);
    double[] values = {0, 0.5, 50, -1e300, Double.MAX_VALUE, Double.MIN_VALUE};
    for (int round = 0; round < 30; round++) {
      int size = 2 + random.nextInt(12);
      Optimizer.Builder builder =
          aimed(line(), Map.of("cost", values[round % 6], "gain", values[random.nextInt(6)]))
              .populationSize(size)
              .termination(Termination.evaluations(1 + random.nextInt(600)));
      Result result = builder.build().run();
      assertThat(result.front()).isNotEmpty().hasSize(Math.min(size, result.archiveSize()));
      assertThat(builder.threads(2).build().run().front().toFront().toArray())
          .isDeepEqualTo(result.front().toFront().toArray());
    }
  }

  @Test
  void theSettingsShowTheLevelsInTheOrderOfTheObjectives() {
    Optimizer optimizer =
        aimed(line(), Map.of("gain", 0.5, "cost", 20.0))
            .termination(Termination.evaluations(1))
            .build();
    assertThat(optimizer.run().settings()).containsEntry("aimAt", "cost 20.0, gain 0.5");
  }

  @Test
  void mistakesAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> aimed(line(), Map.of()))
        .withMessageContaining("at least one");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> aimed(line(), Map.of("cots", 1.0)))
        .withMessageContaining("[cost, gain]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> aimed(line(), Map.of("cost", Double.NaN)))
        .withMessageContainingAll("'cost'", "NaN", "finite");
    assertThatIllegalArgumentException()
        .isThrownBy(
            aimed(line(), Map.of("cost", 1.0)).weights(new double[][] {{1, 0}, {0, 1}})::build)
        .withMessageContaining("aimAt and weights");
  }

  @ParameterizedTest
  @EnumSource(names = {"MOEAD", "MOEAD_RAY", "MOEAD_SIMPLEX", "NSGA_II"})
  void algorithmsThatCannotAimRefuse(Algorithm algorithm) {
    assertThatIllegalArgumentException()
        .isThrownBy(aimed(line(), Map.of("cost", 1.0)).algorithm(algorithm)::build)
        .withMessageContainingAll("aimAt", algorithm.name(), "ADAPTIVE");
  }
}

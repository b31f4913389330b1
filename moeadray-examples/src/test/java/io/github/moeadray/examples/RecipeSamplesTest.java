package io.github.moeadray.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Command;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Front;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.Variables;
import io.github.moeadray.examples.BeamDesign.Material;
import io.github.moeadray.examples.BeamDesign.Tube;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the samples and calls of docs/recipes.md that no example program or other test holds. */
class RecipeSamplesTest {
  private static final String SOLVER =
      """
      #!/bin/sh
      . ./$3
      if [ $2 -ge 7 ]; then echo 'mesh too fine' >&2; exit 1; fi
      echo "mass = $((width * (10 + $2))) g"
      echo "stress = $((90000 / (width * (1 + $2))))"
      """;
  private static final double[] PATIENTS_BY_SHIFT = {30, 50, 40, 10};
  private static final double[] WAGE_BY_SHIFT = {200, 210, 250, 320};

  private final Problem beam = BeamDesign.problem();

  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSimulatorGetsEachDesignAndMayFail() throws IOException {
    Path solver = Files.writeString(folder.resolve("solver"), SOLVER);
    assertThat(solver.toFile().setExecutable(true)).isTrue();
    // sample: recipe-simulator
    Problem bracket =
        Problem.builder("bracket")
            .integer("width", 10, 100)
            .integer("ribs", 0, 8)
            .minimize("mass")
            .minimize("stress")
            .evaluatedBy(
                Command.of(solver.toString(), "--ribs", "{{ribs}}", "bracket.in")
                    .template("bracket.in", "width={{width}}\n")
                    .workIn(folder)
                    .timeout(Duration.ofMinutes(10)))
            .build();
    Result result =
        Optimizer.builder(bracket)
            .threads(4)
            .onFailure(FailurePolicy.skip())
            .journal(folder.resolve("bracket.journal"))
            .termination(Termination.evaluations(40))
            .seed(1)
            .build()
            .run();
    // end sample
    assertThat(result.log()).hasSize(40);
    assertThat(result.failures()).isBetween(1L, 39L);
    for (var entry : result.log()) {
      int width = entry.variables().integer("width");
      int ribs = entry.variables().integer("ribs");
      if (ribs >= 7) {
        assertThat(entry.failure().orElseThrow()).contains("mesh too fine");
      } else {
        assertThat(entry.outputs())
            .containsExactly(width * (10 + ribs), 90_000 / (width * (1 + ribs)));
      }
    }
  }

  @Test
  void aDeadlineGivesAnAnswerOnAnyMachine() {
    Map<String, Object> current =
        Map.of("width mm", 100, "height mm", 200, "wall mm", 6, "material", Material.STEEL);
    // sample: recipe-deadline
    // Once, as the service starts.
    Optimizer warmUp = Optimizer.builder(beam).termination(Termination.evaluations(10_000)).build();
    for (int i = 0; i < 10; i++) {
      warmUp.run().front().knee();
    }

    // For each request, with 100 ms to answer in.
    Result result =
        Optimizer.builder(beam)
            .startFrom(current)
            .termination(Termination.time(Duration.ofMillis(80)))
            .build()
            .run();
    Optional<Solution> answer = result.front().knee();
    // end sample
    assertThat(result.stopReason()).isEqualTo(StopReason.TIME);
    assertThat(result.log().get(0).variables().toArray()).containsExactly(100, 200, 6, 0);
    assertThat(answer).isPresent();
  }

  @Test
  void countsWithAFixedSumReachTheEnumeratedFront() {
    Problem rota =
        Problem.builder("rota")
            .integers("nurses", 4, 1, 17)
            .equalTo("staff", 20, 0, x -> IntStream.of(x.integers("nurses")).sum())
            .minimize("workload", x -> workload(x.integers("nurses")))
            .minimize("wages", x -> wages(x.integers("nurses")))
            .build();
    List<double[]> all = new ArrayList<>();
    for (int a = 1; a < 20; a++) {
      for (int b = 1; a + b < 20; b++) {
        for (int c = 1; a + b + c < 20; c++) {
          int[] nurses = {a, b, c, 20 - a - b - c};
          all.add(new double[] {workload(nurses), wages(nurses)});
        }
      }
    }
    Result result =
        Optimizer.builder(rota).seed(1).termination(Termination.evaluations(3000)).build().run();
    assertThat(result.archive().toFront().toArray())
        .hasSameDimensionsAs(Front.of(all.toArray(double[][]::new)).nonDominated().toArray());
    assertThat(result.archive().toFront().additiveEpsilon(Front.of(all.toArray(double[][]::new))))
        .isZero();
  }

  @Test
  void theFrontGathersAroundTheLevels() {
    // sample: recipe-region
    Map<String, Integer> levels = Map.of("mass kg", 30, "deflection mm", 8);
    Result result = Optimizer.builder(beam).aimAt(levels).seed(1).build().run();
    Solution nearest = result.front().nearestTo(levels).orElseThrow();
    // end sample
    assertThat(nearest.value("mass kg")).isLessThanOrEqualTo(30);
    assertThat(nearest.value("deflection mm")).isLessThanOrEqualTo(8);
    assertThat(result.front())
        .hasSize(100)
        .allSatisfy(design -> assertThat(design.value("mass kg")).isCloseTo(30, within(20.0)));
    assertThat(result.archive()).anyMatch(design -> design.value("mass kg") > 100);
  }

  @Test
  void aChangedProblemPaysForNothingTwice() {
    Result lastWeek =
        Optimizer.builder(beam)
            .journal(folder.resolve("last-week.journal"))
            .termination(Termination.evaluations(500))
            .seed(1)
            .build()
            .run();
    Problem changed =
        Problem.builder("lower, safer beam")
            .real("width mm", 40, 150)
            .real("height mm", 60, 200)
            .integer("wall mm", 2, 12)
            .choice("material", List.of(Material.values()))
            .minimize("mass kg", x -> tube(x).mass())
            .minimize("cost", x -> tube(x).cost())
            .atLeast("safety factor", 3, x -> tube(x).safetyFactor())
            .build();
    Result next =
        Optimizer.builder(changed)
            .reuse(folder.resolve("last-week.journal"))
            .journal(folder.resolve("this-week.journal"))
            .termination(Termination.evaluations(200))
            .seed(1)
            .build()
            .run();
    assertThat(next.reused())
        .isNotEmpty()
        .hasSameSizeAs(
            lastWeek.log().stream()
                .map(Solution::variables)
                .filter(x -> x.real("height mm") <= 200)
                .distinct()
                .toList());
    assertThat(next.log().stream().map(Solution::variables))
        .hasSize(200)
        .doesNotContainAnyElementsOf(next.reused().stream().map(Solution::variables).toList());
    assertThat(next.front()).isNotEmpty().allMatch(design -> design.value("safety factor") >= 3);
  }

  private static Tube tube(Variables x) {
    return new Tube(x.real(0), x.real(1), x.integer(2), x.choice(3, Material.class));
  }

  private static double workload(int[] nurses) {
    return IntStream.range(0, 4).mapToDouble(i -> PATIENTS_BY_SHIFT[i] / nurses[i]).sum();
  }

  private static double wages(int[] nurses) {
    return IntStream.range(0, 4).mapToDouble(i -> WAGE_BY_SHIFT[i] * nurses[i]).sum();
  }
}

package io.github.moeadray.benchmarks.quality;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Termination;
import io.github.moeadray.problems.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssemblyTest {
  // Long enough for fresh starts, whose searches are assembled too.
  private final Optimizer optimizer =
      Optimizer.builder(Problems.byName("TNK"))
          .seed(1)
          .populationSize(30)
          .termination(Termination.evaluations(5000))
          .build();

  @Test
  void wholeAssemblyIsTheDefault() {
    var whole = new Assembly(null);

    assertThat(front(whole.applyTo(optimizer))).isDeepEqualTo(front(optimizer));
    assertThat(whole.uses().get("fresh-starts")).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mutation", "polishing", "fresh-starts"})
  void partThatIsLeftOutMakesNoCandidate(String part) {
    var assembly = new Assembly(part);
    assembly.applyTo(optimizer).run();

    assertThat(assembly.uses()).doesNotContainKey(part).containsKey("ray");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"linear-learning", "relaxed-population", "resource-allocation", "small-start"})
  void settingThatIsLeftOutChangesTheRun(String part) {
    assertThat(front(new Assembly(part).applyTo(optimizer))).isNotEqualTo(front(optimizer));
  }

  private static double[][] front(Optimizer optimizer) {
    return Ours.points(optimizer.run().front());
  }
}

package io.github.moeadray.core.run.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.moeadray.AskTell;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The fixture was written from docs/journal-format.md by a separate program. It must never change.
 */
class KindFormatTest {
  private static final double[] DESIGN = {1, 0, 0, 1, 0.5, 1.5, 0.3};

  @TempDir Path folder;

  private static Problem.Builder variables(List<String> stops, int most, double step) {
    return Problem.builder("kinds")
        .permutation("route", stops)
        .subset("sites", 2, 0, most)
        .shares("mix", 2, 2)
        .stepped("gap", 0, 1, step);
  }

  private static Problem.Builder recorded() {
    return variables(List.of("a", "b"), 1, 0.1).onlyWhen("gap", "sites[1]", true);
  }

  private static byte[] fixture() throws IOException {
    try (InputStream in = KindFormatTest.class.getResourceAsStream("version-2.journal")) {
      return in.readAllBytes();
    }
  }

  private Optimizer.Builder builder(Problem.Builder variables) {
    return Optimizer.builder(variables.minimize("cost").build())
        .journal(folder.resolve("run.journal"))
        .termination(Termination.evaluations(1));
  }

  @Test
  void versionTwoIsWritten() throws IOException {
    try (AskTell run = builder(recorded()).seed(7).startFrom(DESIGN).build().askTell()) {
      run.tell(0, 4.5);
    }
    assertThat(folder.resolve("run.journal")).hasBinaryContent(fixture());
  }

  @Test
  void versionTwoOpens() throws IOException {
    Files.write(folder.resolve("run.journal"), fixture());
    Result result = builder(recorded()).build().askTell().result();
    assertThat(result.front().get(0).variables().toArray()).isEqualTo(DESIGN);
    assertThat(result.front().get(0).outputs()).containsExactly(4.5);
  }

  @Test
  void aChangedStructureStepOrConditionIsNamed() throws IOException {
    Files.write(folder.resolve("run.journal"), fixture());
    assertRefused(
        variables(List.of("a", "b"), 1, 0.5),
        "a step of 0.1 for 'gap' where this one has a step of 0.5");
    assertRefused(
        variables(List.of("a", "b"), 1, 0.1),
        "'gap' only when 'sites[1]' is in [true] where this one has no condition");
    assertRefused(
        variables(List.of("b", "a"), 1, 0.1).onlyWhen("gap", "sites[1]", true),
        "the item 'a' where this one has the item 'b'");
    assertRefused(
        variables(List.of("a", "b"), 2, 0.1).onlyWhen("gap", "sites[1]", true),
        "'sites' (subset, 0 to 1 items)");
    assertRefused(recorded().mostUsed("mix", 1), "'mix' (shares, 1 to 2 items, total 2.0)");
    assertRefused(
        Problem.builder("kinds")
            .integers("route", 2, 0, 1)
            .bools("sites", 2)
            .reals("mix", 2, 0, 2)
            .real("gap", 0, 1),
        "where this one has no step");
  }

  private void assertRefused(Problem.Builder variables, String difference) {
    assertThatThrownBy(builder(variables).build()::askTell)
        .hasMessageContainingAll("different problem", difference);
  }
}

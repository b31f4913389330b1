package io.github.moeadray.core.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What people write first when groups and structures meet the rest of the API. */
class FirstStepsTest {
  private static Problem.Builder builder() {
    return Problem.builder("plant")
        .permutation("route", 50)
        .subset("hubs", List.of("Ely", "Diss"), 1, 2)
        .shares("mix", List.of("sand", "lime"), 1)
        .real("speed", 0, 1)
        .minimize("cost", x -> x.real("speed"));
  }

  private static final Problem GROUPS =
      Problem.builder("groups")
          .reals("x", 2, 0, 1)
          .bools("on", 2)
          .choices("metal", 2, List.of("tin", "zinc"))
          .minimize("f", x -> x.real("x[0]"))
          .build();

  private static Optimizer.Builder once() {
    return Optimizer.builder(GROUPS).seed(1).termination(Termination.evaluations(1));
  }

  @Test
  void aLongStructureDoesNotHideTheNameThatWasMeant() {
    Optimizer.Builder optimizer = Optimizer.builder(builder().build());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> optimizer.startFrom(Map.of("Speed", 1)))
        .withMessageContaining(
            "[route[0] to route[49], hubs[Ely], hubs[Diss], mix[sand], mix[lime], speed]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder().onlyWhen("Speed", "hubs[Ely]", true))
        .withMessageEndingWith("speed]");
  }

  @Test
  void aWholeIsNotCalledUnknown() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GROUPS.evaluate(0, 0, 0, 0, 0, 0).variables().real("x"))
        .withMessageContainingAll("'x' has several values", "reals()", "'x[0]'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder().onlyWhen("speed", "hubs", "Ely"))
        .withMessageContaining("onlyWhen(\"speed\", \"hubs[Ely]\", true)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder().shareBounds("mix[0]", 0, 1))
        .withMessageContaining("[mix[sand], mix[lime]]");
  }

  @Test
  void aGroupIsGivenWholeAsItIsRead() {
    Map<String, Object> design =
        new HashMap<>(
            Map.of(
                "x",
                new double[] {0.25, 0.5},
                "on",
                new boolean[] {true, false},
                "metal",
                List.of("zinc", "tin")));
    assertThat(once().startFrom(design).build().run().log().get(0).variables().toArray())
        .containsExactly(0.25, 0.5, 1, 0, 1, 0);

    design.putAll(Map.of("x[1]", 0.75, "f", 0.25));
    assertThat(once().reuse(design).build().run().reused().get(0).variables().toArray())
        .containsExactly(0.25, 0.75, 1, 0, 1, 0);
  }

  @Test
  void aGroupOfAnotherLengthIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> once().startFrom(Map.of("x", List.of(0.1, 0.2, 0.3))))
        .withMessageContainingAll("'x' is [0.1, 0.2, 0.3]", "2 values");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> once().startFrom(Map.of("x", 0.1)))
        .withMessageContainingAll("'x' is 0.1 (Double)", "2 values");
  }

  @Test
  void aJournalGivenToStartFromIsNamedAsOne(@TempDir Path folder) {
    Path journal = folder.resolve("run.journal");
    Result first = once().journal(journal).build().run();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> once().startFrom(journal))
        .withMessageContainingAll("is a journal", "reuse()", "EvaluationLog.read");
    Result second = once().seed(2).startFrom(EvaluationLog.read(journal)).build().run();
    assertThat(second.front()).isEqualTo(first.front());
  }
}

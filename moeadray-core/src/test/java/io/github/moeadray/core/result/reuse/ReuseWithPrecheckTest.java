package io.github.moeadray.core.result.reuse;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReuseWithPrecheckTest {
  @Test
  void aRepairDoesNotLeadBackToAReusedDesign() {
    Problem problem =
        Problem.builder("corner")
            .real("slack", 0, 1)
            .integer("size", 0, 9)
            .minimize("cost", x -> x.real("slack") - x.integer("size"))
            .atMost("room", 5, x -> x.integer("size"))
            .precheck("room")
            .build();
    Result result =
        Optimizer.builder(problem)
            .seed(1)
            .reuse(Map.of("slack", 0, "size", 5, "cost", -5))
            .termination(Termination.evaluations(500))
            .build()
            .run();
    assertThat(result.log()).hasSize(500).doesNotContain(result.reused().get(0));
  }
}

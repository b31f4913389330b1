package io.github.moeadray.cases;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Front;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Termination;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Floors for the fresh starts. Without them these runs stay on a part of the front for good. */
class PiecesFloorsTest {
  @ParameterizedTest
  @CsvSource({"ISLANDS, 12, 0.97", "TERRACES, 11, 0.93", "RIDGES, 11, 0.93"})
  void aLongRunFindsEveryPiece(Pieces pieces, long seed, double floor) {
    Result result =
        Optimizer.builder(pieces.problem(1))
            .seed(seed)
            .termination(Termination.evaluations(100_000))
            .build()
            .run();
    double[][] found = result.archive().stream().map(Solution::objectives).toArray(double[][]::new);
    double[][] best =
        IntStream.rangeClosed(0, 20_000)
            .mapToObj(i -> pieces.best(i / 20_000.0, 0))
            .toArray(double[][]::new);
    assertThat(Front.of(found).hypervolume(1.1, 1.1) / Front.of(best).hypervolume(1.1, 1.1))
        .isBetween(floor, 1.001);
  }
}

package io.github.moeadray.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Front;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SurrogateSamplesTest {
  // The ends of the archive of 100,000 evaluations by release 0.1.0.
  private static final double[] IDEAL = {7.66, 0.857, 37};
  private static final double[] NADIR = {142, 93.6, 2950};

  // The default of release 0.1.0 after 500 evaluations, on the same seeds.
  private static final double RELEASE_MEDIAN = 1.266117;

  @Test
  void aHundredEvaluationsOfTheBeamMatchTheFirstReleasesFiveHundred() {
    double[] scores =
        LongStream.rangeClosed(1001, 1010).mapToDouble(seed -> score(run(seed))).sorted().toArray();
    assertThat((scores[4] + scores[5]) / 2).isGreaterThan(RELEASE_MEDIAN);
  }

  private static Result run(long seed) {
    Problem beam = BeamDesign.problem();
    Result result =
        Optimizer.builder(beam)
            .algorithm(Algorithm.SURROGATE)
            .termination(Termination.evaluations(100))
            .seed(seed)
            .build()
            .run();
    return result;
  }

  private static double score(Result result) {
    double[][] points = result.front().stream().map(s -> s.objectives()).toArray(double[][]::new);
    for (double[] point : points) {
      Arrays.setAll(point, j -> (point[j] - IDEAL[j]) / (NADIR[j] - IDEAL[j]));
    }
    return Front.of(points).hypervolume(1.1, 1.1, 1.1);
  }
}

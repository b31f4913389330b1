package io.github.moeadray.core.problem.space;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LatinHypercubeTest {
  @Test
  void everyVariableTakesEachPartOfItsRangeEqually() {
    var space = new Space(new long[] {0, 9}, new int[] {5});
    var hypercube = new LatinHypercube(space, 10);
    var random = new Xoshiro(1);
    var trial = new Trial(space, 0);
    int[][] counts = {new int[10], new int[10], new int[5]};
    for (int k = 0; k < 20; k++) {
      hypercube.sample(trial, random);
      counts[0][(int) (10 * trial.position[0])]++;
      counts[1][(int) Math.round(9 * trial.position[1])]++;
      counts[2][trial.choices[0]]++;
    }
    assertThat(counts[0]).containsOnly(2);
    assertThat(counts[1]).containsOnly(2);
    assertThat(counts[2]).containsOnly(4);
  }
}

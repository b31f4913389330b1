package io.github.moeadray.core.problem.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SpaceTest {
  @Test
  void onlyAFewVariablesLandOnNewBoundsAndEachIsAsLikely() {
    var space = new Space(new long[6], new int[0]);
    var random = new Xoshiro(1);
    double[] parent = {0.3, 0.3, 0.3, 0.3, 0, 0.3};
    int[] landings = new int[4];
    for (int draw = 0; draw < 4000; draw++) {
      double[] position = {-1, 2, -0.5, 1.5, -3, 0.7};
      space.repairNear(position, parent, 2, random);
      assertThat(position).endsWith(0, 0.7);
      assertThat(Arrays.stream(position, 0, 4).filter(u -> u == 0.3)).hasSize(2);
      for (int i = 0; i < 4; i++) {
        landings[i] += position[i] == i % 2 ? 1 : 0;
      }
    }
    assertThat(Arrays.stream(landings))
        .allSatisfy(count -> assertThat(count).isBetween(1850, 2150));
  }
}

package io.github.moeadray.core.problem.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VisitedTest {
  private final Xoshiro random = new Xoshiro(1);

  @ParameterizedTest
  @ValueSource(longs = {1, 20, 31, 1365, 2047})
  void oneDesignAskedForAgainAndAgainYieldsEveryDesignOnce(long steps) {
    var space = new Space(new long[] {steps}, new int[] {3, 2});
    var visited = new Visited(space);
    Set<List<Long>> designs = new HashSet<>();
    for (long i = 0; i < 6 * (steps + 1); i++) {
      assertThat(visited.isFull()).isFalse();
      var trial = new Trial(space, 1);
      visited.claimNearest(trial, random);
      assertThat(trial.position[0]).isBetween(0.0, 1.0);
      assertThat(
              designs.add(
                  List.of(
                      Math.round(trial.position[0] * steps),
                      (long) trial.choices[0],
                      (long) trial.choices[1])))
          .isTrue();
    }
    assertThat(visited.isFull()).isTrue();
  }

  @Test
  void aReleasedDesignCanBeClaimedAgain() {
    var space = new Space(new long[0], new int[0]);
    var visited = new Visited(space);
    var trial = new Trial(space, 1);
    assertThat(visited.claim(trial)).isTrue();
    assertThat(visited.claim(trial)).isFalse();
    visited.release(trial);
    assertThat(visited.isFull()).isFalse();
    assertThat(visited.claim(trial)).isTrue();
  }

  @Test
  void aHashedSpaceTellsNeighboursApartAndMovesARepeatOneStep() {
    int[] options = new int[200];
    Arrays.fill(options, 2);
    var space = new Space(new long[0], options);
    var visited = new Visited(space);
    assertThat(visited.claim(new Trial(space, 1))).isTrue();
    var moved = new Trial(space, 1);
    visited.claimNearest(moved, random);
    assertThat(IntStream.of(moved.choices).sum()).isEqualTo(1);
    for (int i = 0; i < options.length; i++) {
      var neighbour = new Trial(space, 1);
      neighbour.choices[i] = 1;
      assertThat(visited.claim(neighbour)).isEqualTo(moved.choices[i] == 0);
    }
  }
}

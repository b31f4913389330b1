package io.github.moeadray.core.problem.space;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.support.check.Cancellation;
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
    var encoding =
        encode(
            Problem.builder("grid")
                .integer("i", 0, (int) steps)
                .choice("c", List.of(1, 2, 3))
                .bool("b"));
    Space space = encoding.space();
    var visited = new Visited(encoding, Cancellation.NEVER);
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

  private static Encoding encode(Problem.Builder variables) {
    return new Encoding(DefinedProblem.of(variables.minimize("f").build()));
  }

  @Test
  void positionsThatStandForOneValueAreOneDesign() {
    var encoding = encode(Problem.builder("offset").real("x", 1e6, 1e6 + 1));
    var visited = new Visited(encoding, Cancellation.NEVER);
    var trial = new Trial(encoding.space(), 1);
    trial.position[0] = 0.5;
    visited.claim(trial);
    trial.position[0] = 0.5 + 1e-13;
    assertThat(visited.contains(trial)).isTrue();
    trial.position[0] = 0.5 + 1e-9;
    assertThat(visited.contains(trial)).isFalse();
  }

  @Test
  void aReleasedDesignCanBeClaimedAgain() {
    var encoding = encode(Problem.builder("fixed").integer("i", 1, 1));
    Space space = encoding.space();
    var visited = new Visited(encoding, Cancellation.NEVER);
    var trial = new Trial(space, 1);
    assertThat(visited.claim(trial)).isTrue();
    assertThat(visited.claim(trial)).isFalse();
    visited.release(trial);
    assertThat(visited.isFull()).isFalse();
    assertThat(visited.claim(trial)).isTrue();
  }

  @Test
  void aHashedSpaceTellsNeighboursApartAndMovesARepeatOneStep() {
    var encoding = encode(Problem.builder("switches").bools("b", 200));
    Space space = encoding.space();
    var visited = new Visited(encoding, Cancellation.NEVER);
    assertThat(visited.claim(new Trial(space, 1))).isTrue();
    var moved = new Trial(space, 1);
    visited.claimNearest(moved, random);
    assertThat(IntStream.of(moved.choices).sum()).isEqualTo(1);
    for (int i = 0; i < space.choiceCount(); i++) {
      var neighbour = new Trial(space, 1);
      neighbour.choices[i] = 1;
      assertThat(visited.claim(neighbour)).isEqualTo(moved.choices[i] == 0);
    }
  }
}

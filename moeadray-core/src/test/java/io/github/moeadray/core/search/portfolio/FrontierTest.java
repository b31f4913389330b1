package io.github.moeadray.core.search.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Problem;
import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Scoring;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrontierTest {
  private final Problem problem =
      Problem.builder("p").real("x", 0, 1).minimize("a").minimize("b").atMost("c", 0).build();
  private final Space space = new Encoding(DefinedProblem.of(problem)).space();
  private final Scoring scoring = new Scoring(problem);
  private final Archive archive = new Archive(2, 100);

  private Trial evaluated(double... outputs) {
    var trial = new Trial(space, 2);
    scoring.constraints().learn(outputs);
    scoring.score(outputs, trial);
    if (trial.violation() == 0) {
      archive.offer(trial.objectives, trial);
    }
    return trial;
  }

  private Frontier startedFrom(Trial... trials) {
    List<Point> points = Stream.of(trials).map(Trial::get).toList();
    var frontier = new Frontier(archive, 2, () -> points);
    frontier.start(points);
    return frontier;
  }

  @Test
  void untilSomethingIsFeasibleTheGainIsTheShareOfTheViolationRemoved() {
    Frontier frontier = startedFrom(evaluated(0, 0, 8));
    assertThat(frontier.take(evaluated(5, 5, 2))).isEqualTo(0.75);
    assertThat(frontier.take(evaluated(0, 0, 3))).isZero();
    assertThat(frontier.isFeasible()).isFalse();
    assertThat(frontier.take(evaluated(9, 9, 0))).isEqualTo(1);
    assertThat(frontier.take(evaluated(0, 0, 1e-9))).isZero();
  }

  @Test
  void aGainIsCountedOnceAndInRangesOfTheFront() {
    Frontier frontier = startedFrom(evaluated(0, 1000, 0), evaluated(1, 0, 0));
    // The ideal point leaves nothing of the mean of min(w, 1 - w), a quarter, nor of the 0.02 that
    // each end adds for the sum of its objectives.
    assertThat(frontier.take(evaluated(0, 0, 0))).isCloseTo(0.27, within(0.01));
    assertThat(frontier.take(evaluated(0, 0, 0))).isZero();
  }
}

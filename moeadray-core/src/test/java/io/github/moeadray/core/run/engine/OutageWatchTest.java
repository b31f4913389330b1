package io.github.moeadray.core.run.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.problem.space.Trial;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers come in rounds of ten, and each has its id as its design. */
class OutageWatchTest {
  private final Encoding encoding =
      new Encoding(
          DefinedProblem.of(Problem.builder("ids").integer("id", 0, 99_999).minimize("f").build()));
  private final OutageWatch watch = new OutageWatch();
  private int id;

  private void add(boolean works, boolean isControl) {
    var trial = new Trial(encoding.space(), 1);
    trial.position[0] = id / 99_999.0;
    var attempt = new Attempt(trial, encoding, null);
    attempt.isControl = isControl;
    attempt.outputs = works ? new double[] {0} : null;
    attempt.cause = works ? null : new IOException("fault " + id);
    watch.add(attempt, id - id % 10, id - id % 10 + 10);
    id++;
  }

  private void addMany(int count, boolean works) {
    for (int i = 0; i < count; i++) {
      add(works, false);
    }
  }

  private int failuresUntilControl() {
    int count = 0;
    for (; watch.control() == null && count < 5000; count++) {
      add(false, false);
    }
    return count;
  }

  /** The streak is 15 (evaluations + 8) / (successes + 1), rounded up. */
  @ParameterizedTest
  @CsvSource({"0, 1, 68", "0, 100, 17", "90, 10, 148"})
  void aStreakIsLongByTheRunsOwnRate(int failures, int successes, int streak) {
    addMany(failures, false);
    addMany(successes, true);
    assertThat(failuresUntilControl()).isEqualTo(streak);
    assertThat(watch.control().integer("id")).isEqualTo(failures + successes - 1);
  }

  @Test
  void onlyThreeFailedControlsAreAnOutage() {
    addMany(100, true);
    addMany(500, false);
    for (int control = 0; control < 3; control++) {
      assertThat(watch.outage()).isNull();
      assertThat(watch.control()).isNotNull();
      add(false, true);
    }
    assertThat(watch.outage().message()).contains("last 503 evaluations", "fault 602");
  }

  @Test
  void eachPassedControlDoublesThePatienceUpToSixteenTimes() {
    addMany(50_000, true);
    int[] streaks = new int[6];
    for (int i = 0; i < streaks.length; i++) {
      streaks[i] = failuresUntilControl();
      add(true, true);
    }
    // The failures so far add up to a percent.
    assertThat(streaks).containsExactly(16, 31, 61, 121, 242, 243);
  }

  @Test
  void aSuccessForgetsFailedControls() {
    addMany(100, true);
    for (int episode = 0; episode < 2; episode++) {
      failuresUntilControl();
      add(false, true);
      add(false, true);
      assertThat(watch.outage()).isNull();
      add(true, false);
      assertThat(watch.control()).isNull();
    }
  }

  @Test
  void independentFailuresCallForNoControl() {
    var random = new Random(1);
    int due = 0;
    for (int i = 0; i < 20_000; i++) {
      add(random.nextInt(10) == 0, false);
      due += watch.control() == null ? 0 : 1;
    }
    assertThat(due).isZero();
  }

  @Test
  void theDoubtBeginsWithTheRoundOfTheLastSuccess() {
    addMany(104, true);
    addMany(15, false);
    assertThat(watch.doubt()).isNull();
    addMany(1, false);
    assertThat(watch.doubt()).isEqualTo(new Recorder.Doubt(100, 110));
  }

  @Test
  void withNoSuccessThereIsNoControlButFifteenFailuresAreInDoubt() {
    addMany(14, false);
    assertThat(watch.doubt()).isNull();
    addMany(1, false);
    assertThat(watch.doubt()).isEqualTo(new Recorder.Doubt(0, 10));
    addMany(1000, false);
    assertThat(watch.control()).isNull();
  }

  @Test
  void aNewSearchDoubtsOnlyItsOwnFailures() {
    addMany(100, true);
    addMany(20, false);
    watch.beginAt(id);
    assertThat(watch.doubt()).isNull();
    failuresUntilControl();
    assertThat(watch.doubt()).isEqualTo(new Recorder.Doubt(120, 120));
  }
}

package io.github.moeadray.core.combination;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Termination;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A resumed run pays for nothing twice, and ends as the unbroken one did. */
final class ResumePromises {
  private ResumePromises() {}

  static void check(Trial unbroken, Path journal) throws IOException {
    Combination combination = unbroken.combination();
    Break interruption = combination.interruption;
    List<Evaluated> recorded = interruption.leaveJournal(combination, journal);
    Trial resumed = resume(combination, recorded, journal);
    if (interruption.keepsSearch(combination)) {
      assertThat(resumed.result().replayDiverged()).as("the replay diverged").isFalse();
      if (combination.isRepeatableUnder(combination.driver)
          && combination.isRepeatableUnder(combination.resumingDriver)
          && (!combination.options.asynchronous || interruption.keepsOrder())) {
        resumed.assertSameAs(unbroken, "resumed as unbroken");
      }
    }
    recorded = FilePromises.checkJournal(resumed, journal);
    if (recorded.size() == resumed.paid().size()) {
      Trial again = resume(combination, recorded, journal);
      assertThat(again.paid().size()).as("calls after the end").isEqualTo(recorded.size());
      if (!resumed.result().replayDiverged()) {
        again.assertSameAs(resumed, "a finished run replayed");
        checkReplayOutOfTime(combination, recorded, journal);
      }
    }
  }

  private static Trial resume(Combination combination, List<Evaluated> recorded, Path journal) {
    var simulator = new Simulator(combination, recorded);
    Trial trial =
        Trial.run(combination, combination.resumingDriver, simulator, b -> b.journal(journal));
    assertThat(trial.result().replayedEvaluations())
        .as("replayed evaluations")
        .isEqualTo(recorded.size());
    RunPromises.check(trial);
    return trial;
  }

  private static void checkReplayOutOfTime(
      Combination combination, List<Evaluated> recorded, Path journal) {
    if (combination.dice("time limit").oneIn(50)) {
      Termination end =
          Termination.evaluations(combination.options.budget)
              .or(Termination.time(Duration.ofNanos(1)));
      var simulator = new Simulator(combination, recorded);
      Trial trial =
          Trial.run(
              combination, Driver.SEQUENTIAL, simulator, b -> b.termination(end).journal(journal));
      assertThat(trial.result().replayDiverged())
          .as("a time limit made the replay diverge")
          .isFalse();
    }
  }
}

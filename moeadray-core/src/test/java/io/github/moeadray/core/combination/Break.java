package io.github.moeadray.core.combination;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntConsumer;

/** The ways in which a run leaves a journal for another to resume. */
enum Break {
  /** A termination of the user's own ends the run between batches. */
  PAUSE,
  /** The run is cancelled, interrupted or closed during an evaluation. */
  CANCEL,
  /** The same while a candidate is being made to pass the precheck, if there is one. */
  CANCEL_IN_PRECHECK,
  /** An evaluation throws an error. */
  CRASH,
  /** The run ends on a smaller budget. */
  RAISED_BUDGET,
  /** The run ends, and its journal loses its end from any byte on. */
  CUT_JOURNAL,
  /** The run had another seed and other options. */
  OTHER_OPTIONS;

  /** Makes the first run, and returns the evaluations that its journal holds. */
  List<Evaluated> leaveJournal(Combination combination, Path journal) throws IOException {
    Dice dice = combination.dice("break");
    Combination first = this == OTHER_OPTIONS ? combination.withOtherOptions() : combination;
    int budget = Math.min(first.options.budget, combination.options.budget);
    int moment = dice.between(1, budget);
    var simulator = new Simulator(first, List.of());
    disturb(simulator, moment, first.outputs.prechecked);
    Termination end =
        switch (this) {
          case PAUSE -> Termination.evaluations(budget).or(p -> p.evaluations() >= moment);
          case RAISED_BUDGET, OTHER_OPTIONS -> Termination.evaluations(moment);
          default -> Termination.evaluations(budget);
        };
    Trial trial =
        Trial.run(first, combination.driver, simulator, b -> b.termination(end).journal(journal));
    if (this == CANCEL || this == CANCEL_IN_PRECHECK) {
      trial = trial.withoutUncountedThrows();
    }
    // The call that crashed counts in its own run, but is not paid for: a resume makes it again.
    if (this != CRASH) {
      RunPromises.checkSoFar(trial);
    }
    List<Evaluated> recorded = FilePromises.checkJournal(trial, journal);
    return this == CUT_JOURNAL ? cut(journal, recorded, dice) : recorded;
  }

  private void disturb(Simulator simulator, int moment, boolean prechecked) {
    IntConsumer disturbance =
        number -> {
          if (number == moment && this == CRASH) {
            throw new Simulator.Crash();
          } else if (number == moment) {
            simulator.cancel.run();
          }
        };
    if (this == CANCEL_IN_PRECHECK && prechecked) {
      simulator.onRejection = disturbance;
    } else if (this == CANCEL || this == CANCEL_IN_PRECHECK || this == CRASH) {
      simulator.beforeCall = disturbance;
    }
  }

  private static List<Evaluated> cut(Path journal, List<Evaluated> recorded, Dice dice)
      throws IOException {
    byte[] bytes = Files.readAllBytes(journal);
    int length = (int) (dice.fraction() * bytes.length);
    Files.write(journal, Arrays.copyOf(bytes, length));
    // The preamble has 16 bytes, and the header's frame 12 besides its payload.
    if (length < 28 + ByteBuffer.wrap(bytes).getInt(16)) {
      return List.of();
    }
    List<Evaluated> kept = Evaluated.of(EvaluationLog.read(journal));
    assertThat(kept).as("the records of a cut journal").allMatch(new HashSet<>(recorded)::contains);
    return kept;
  }

  /** Returns whether the resumed run must follow the same search. */
  boolean keepsSearch(Combination combination) {
    boolean budgetSteers = combination.options.isPublished() || combination.noisy;
    return this != OTHER_OPTIONS && !(this == RAISED_BUDGET && budgetSteers);
  }

  /** Returns whether an asynchronous run's answers come in the order of an unbroken one. */
  boolean keepsOrder() {
    return this == CANCEL || this == CANCEL_IN_PRECHECK || this == CUT_JOURNAL;
  }
}

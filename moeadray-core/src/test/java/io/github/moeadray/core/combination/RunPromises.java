package io.github.moeadray.core.combination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.google.common.collect.HashMultiset;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the manual promises of the designs that a run evaluates, and of their number. */
final class RunPromises {
  /** After this many failures in a row, a run may evaluate a successful design again. */
  static final int SHORTEST_OUTAGE = 15;

  private RunPromises() {}

  /** Checks a run that was left to reach its end. */
  static void check(Trial trial) {
    checkSoFar(trial);
    checkEnd(trial);
    if (!trial.result().replayDiverged()) {
      checkStarts(trial);
    }
  }

  /** Checks what holds wherever a run stops. */
  static void checkSoFar(Trial trial) {
    Combination combination = trial.combination();
    Result result = trial.result();
    List<Evaluated> paid = trial.paid();
    assertThat(paid.stream().filter(e -> !combination.space.contains(e.design())))
        .as("invalid designs")
        .isEmpty();
    assertThat(paid.stream().filter(e -> !combination.outputs.passesPrecheck(e.design())))
        .as("evaluated against the precheck")
        .isEmpty();
    assertThat(result.evaluations()).as("evaluations are the calls").isEqualTo(paid.size());
    assertThat(result.failures())
        .as("failures are the failed calls")
        .isEqualTo(paid.stream().filter(Evaluated::failed).count());
    assertThat(HashMultiset.create(Evaluated.of(result.log())))
        .as("the log holds the calls")
        .isEqualTo(HashMultiset.create(paid));
    assertThat(Evaluated.of(result.reused())).as("reused as given").isEqualTo(combination.reused);
    if (combination.noisy) {
      NoisePromises.check(trial);
    } else {
      checkRepeats(trial);
      FrontPromises.check(trial);
    }
  }

  private static void checkRepeats(Trial trial) {
    Combination combination = trial.combination();
    Map<List<Double>, Integer> failed = new HashMap<>();
    Set<List<Double>> succeeded = new HashSet<>();
    combination.reused.forEach(known -> succeeded.add(known.key()));
    Set<List<Double>> reused = Set.copyOf(succeeded);
    List<Evaluated> repeats = new ArrayList<>();
    // The calls begin with those of the journal, which another algorithm may have written.
    boolean published =
        combination.options.isPublished()
            || (combination.interruption == Break.OTHER_OPTIONS
                && trial.result().replayDiverged()
                && combination.withOtherOptions().options.isPublished());
    boolean mayRepeat = published && !combination.space.isDiscrete();
    for (Evaluated call : trial.paid()) {
      if (mayRepeat && !reused.contains(call.key())) {
        continue;
      }
      if (succeeded.contains(call.key()) || (!call.failed() && !succeeded.add(call.key()))) {
        repeats.add(call);
      } else if (call.failed()) {
        boolean threw = combination.failures.throwsAt(call.design(), true);
        assertThat(failed.merge(call.key(), 1, Integer::sum))
            .as("attempts at %s", call)
            .isLessThanOrEqualTo(threw ? 1 + combination.failures.policy().retries() : 1);
      }
    }
    int outageTests = (int) trial.result().failures() / SHORTEST_OUTAGE;
    assertThat(repeats).as("designs evaluated twice").hasSizeLessThanOrEqualTo(outageTests);
  }

  private static void checkEnd(Trial trial) {
    Combination combination = trial.combination();
    int budget = combination.options.budget;
    assertThat(trial.paid().size()).as("calls within the budget").isLessThanOrEqualTo(budget);
    switch (trial.result().stopReason()) {
      case EVALUATIONS -> assertThat(trial.paid().size()).as("an exact budget").isEqualTo(budget);
      case EXHAUSTED, STAGNATION -> checkNothingIsLeft(trial);
      case ERROR ->
          assertThat(trial.paid()).as("an error only if nothing works").allMatch(Evaluated::failed);
      default -> fail("an undisturbed run ended with " + trial.result().stopReason());
    }
  }

  private static void checkNothingIsLeft(Trial trial) {
    Combination combination = trial.combination();
    Set<List<Double>> tried =
        trial.known().stream().map(Evaluated::key).collect(Collectors.toSet());
    Dice dice = combination.dice("untried");
    Stream<List<Double>> untried =
        Stream.generate(() -> combination.space.sample(dice))
            .limit(100 + 20L * tried.size())
            .filter(combination.outputs::passesPrecheck)
            .map(Evaluated::key)
            .filter(design -> !tried.contains(design));
    assertThat(untried.findFirst()).as("untried at %s", trial.result().stopReason()).isEmpty();
  }

  private static void checkStarts(Trial trial) {
    List<EvaluationLog.Entry> proposed = new ArrayList<>(trial.result().log());
    proposed.sort(Comparator.comparingLong(EvaluationLog.Entry::id));
    List<List<Double>> starts = trial.combination().starts.stream().map(Evaluated::key).toList();
    List<List<Double>> first =
        Evaluated.of(proposed).stream()
            .map(Evaluated::key)
            .distinct()
            .limit(starts.size())
            .toList();
    assertThat(first).as("starting points come first").isEqualTo(starts.subList(0, first.size()));
  }
}

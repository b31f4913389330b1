package io.github.moeadray.core.run.engine;

import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Scoring;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.result.RunState;
import io.github.moeadray.core.search.noise.Findings;
import io.github.moeadray.core.search.noise.Ledger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts a run's evaluations and keeps the best of them. */
final class ResultCollector {
  /** How many failures, with no success before them, end a run. */
  private static final int MOST_FIRST_FAILURES = 100;

  /** A violation that settles above zero goes on falling by less than this factor. */
  private static final double NOTABLE_FALL = 0.9;

  final Archive archive;
  final Scoring scoring;

  /**
   * All that is known of each design of a noisy problem, whose archive holds lucky values; else
   * null.
   */
  final @Nullable Ledger ledger;

  private final Settings settings;
  private long evaluations;
  private long failures;
  private long liveFailures;
  private long replayed;
  private @Nullable Attempt firstFailure;
  private @Nullable Point leastViolating;
  private double fallenTo = Double.POSITIVE_INFINITY;
  private long lastFall;

  ResultCollector(Settings settings) {
    this.settings = settings;
    scoring = new Scoring(settings.encoding().problem());
    archive =
        new Archive(
            scoring.objectiveCount(),
            settings.archiveCapacity(),
            settings.search().populationSize());
    Encoding encoding = settings.encoding();
    ledger =
        encoding.problem().isNoisy()
            ? new Ledger(scoring, encoding.problem().outputs().size(), encoding::decode)
            : null;
  }

  /** Counts an answered attempt and gives its trial the outcome. */
  void add(Attempt attempt) {
    evaluations++;
    replayed += attempt.isReplayed() ? 1 : 0;
    double[] outputs = attempt.usableOutputs();
    if (outputs == null) {
      // Errors name the first and the last failure, long after their rounds.
      attempt.holdDesign();
      failures++;
      liveFailures += attempt.isReplayed() ? 0 : 1;
      if (firstFailure == null || (firstFailure.isReplayed() && !attempt.isReplayed())) {
        firstFailure = attempt;
      }
    } else {
      score(outputs, attempt.trial);
    }
    // A control repeats a seed too, and so is no new sample.
    if (ledger != null && !attempt.isControl) {
      ledger.add(attempt.trial);
    }
  }

  /** Gives a trial its finite outputs, and keeps it if it is among the best. Counts nothing. */
  void keep(double[] outputs, Trial trial) {
    score(outputs, trial);
    if (ledger != null) {
      ledger.add(trial);
    }
  }

  private void score(double[] outputs, Trial trial) {
    scoring.constraints().learn(outputs);
    scoring.score(outputs, trial);
    if (trial.violation() == 0) {
      archive.submit(trial.objectives, trial);
    } else {
      leastViolating = lessViolating(trial, leastViolating);
      if (trial.violation() < NOTABLE_FALL * fallenTo) {
        fallenTo = trial.violation();
        lastFall = evaluations;
      }
    }
  }

  private static Point lessViolating(Trial trial, @Nullable Point least) {
    return least == null || trial.violation() < least.violation ? trial.get() : least;
  }

  /** Fixes the constraints' scales from a sample that holds the least violating point so far. */
  List<Point> calibrate(List<Point> sample) {
    List<Point> rescored = scoring.constraints().calibrate(sample);
    leastViolating =
        rescored.stream().min(Comparator.comparingDouble(p -> p.violation)).orElse(null);
    fallenTo = leastViolating == null ? fallenTo : leastViolating.violation;
    return rescored;
  }

  /** Returns whether the least violation fell notably in the later half of the evaluations. */
  boolean isViolationFalling() {
    return 2 * lastFall > evaluations;
  }

  long evaluations() {
    return evaluations;
  }

  long replayed() {
    return replayed;
  }

  /** Returns the most candidates worth a batch: few until an evaluation has succeeded. */
  int mostPerBatch() {
    return failures < evaluations ? Integer.MAX_VALUE : MOST_FIRST_FAILURES;
  }

  @Nullable Point leastViolating() {
    return leastViolating;
  }

  /**
   * Returns the error for a run in which nothing succeeds, once that is plain or the run is over.
   */
  @Nullable RunError allFailed(boolean over) {
    // Recorded failures do not count towards the limit, or their journal could never be resumed.
    if (failures < evaluations
        || firstFailure == null
        || (!over && liveFailures < MOST_FIRST_FAILURES)) {
      return null;
    }
    return new RunError(
        "All "
            + evaluations
            + " evaluations failed; check the function and the bounds, or give a"
            + " working design to startFrom(). The first gave "
            + firstFailure.describeFailure(),
        firstFailure.cause,
        firstFailure.design());
  }

  RunState state(long generations, long elapsedNanos) {
    if (ledger != null) {
      Findings found = Findings.of(ledger, settings.search());
      return new RunState(
          evaluations,
          failures,
          replayed,
          generations,
          elapsedNanos,
          found.front(),
          found.leastViolating());
    }
    return new RunState(
        evaluations,
        failures,
        replayed,
        generations,
        elapsedNanos,
        archive.snapshot(),
        leastViolating);
  }

  /** Adds an open round's answers to the present state, and leaves the run as it was. */
  RunState withAnswers(RunState state, Round open) {
    List<Point> feasible = new ArrayList<>();
    Point least = state.leastViolating();

    int failed = 0;
    for (int i = 0; i < open.size(); i++) {
      if (!open.isAnswered(i)) {
        continue;
      }

      double[] outputs = open.attempt(i).usableOutputs();
      if (outputs == null) {
        failed++;
        continue;
      }
      if (ledger != null) {
        // A single sample must not join a front of means.
        continue;
      }
      var trial = new Trial(settings.encoding().space(), scoring.objectiveCount());
      settings.encoding().encode(open.design(i), trial);
      scoring.score(outputs, trial);
      if (trial.violation() == 0) {
        feasible.add(trial.get());
      } else {
        least = lessViolating(trial, least);
      }
    }
    return new RunState(
        evaluations + open.answers(),
        failures + failed,
        replayed + open.replayed(),
        state.generations(),
        state.elapsedNanos(),
        ledger != null ? state.archive() : archive.preview(feasible),
        least);
  }
}

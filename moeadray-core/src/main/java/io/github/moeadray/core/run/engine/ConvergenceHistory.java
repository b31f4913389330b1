package io.github.moeadray.core.run.engine;

import com.google.common.collect.Lists;
import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.pareto.archive.Trace;
import io.github.moeadray.core.result.report.Checkpoint;
import java.util.ArrayList;
import java.util.List;

/**
 * What the archive held at some moments, for the report's convergence curve. Picking each moment's
 * front would take longer than a cheap run does, so that is left until a report is written. The
 * moments grow apart, which bounds their number and cost without knowing the budget.
 */
final class ConvergenceHistory {
  /**
   * Each checkpoint comes a share of the run after the last: 20 for every tenfold of evaluations.
   */
  private static final int GROWTH_ONE_IN = 8;

  /** A front picked from a sample of this many numbers is hardly worse. */
  private static final int MOST_NUMBERS = 24_000;

  /** What an array and its reference cost beyond their numbers. */
  private static final int NUMBERS_OF_OVERHEAD = 2;

  /**
   * Until the run has made so many objective values, checkpoints share the archive's arrays, which
   * are at most about 15 MB in all. Later ones are samples, whose cost is then negligible.
   */
  private static final int MOST_SHARED_NUMBERS = 400_000;

  private record Moment(long evaluations, Trace archive) {}

  private final List<Moment> moments = new ArrayList<>();
  private final int mostVectors;
  private final int lastShared;
  private long due;

  ConvergenceHistory(int frontSize, int objectives) {
    mostVectors = Math.max(frontSize, MOST_NUMBERS / (objectives + NUMBERS_OF_OVERHEAD));
    lastShared = MOST_SHARED_NUMBERS / objectives;
  }

  boolean isDue(long evaluations) {
    return evaluations >= due;
  }

  void add(long evaluations, Archive archive) {
    add(evaluations, evaluations <= lastShared ? archive.trace() : archive.sample(mostVectors));
  }

  void add(long evaluations, Trace trace) {
    moments.add(new Moment(evaluations, trace));
    due = evaluations + 1 + evaluations / GROWTH_ONE_IN;
  }

  /**
   * Returns the checkpoints before the present, for which a result has its own front. Each is made
   * when it is read.
   */
  List<Checkpoint> before(long evaluations) {
    List<Moment> past = new ArrayList<>(moments);
    past.removeIf(moment -> moment.evaluations() >= evaluations);
    int most = mostVectors;
    return Lists.transform(
        past, moment -> new Checkpoint(moment.evaluations(), moment.archive().vectors(most)));
  }
}

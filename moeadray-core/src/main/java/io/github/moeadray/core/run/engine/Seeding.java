package io.github.moeadray.core.run.engine;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.core.pareto.selection.FrontSelection;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Takes in the evaluations that are reused, and starts the search from them. */
final class Seeding {
  /**
   * The archive takes them all, and the search the best and about this many others: enough for any
   * of its models, and few enough that it starts at once.
   */
  private static final int MOST_OTHERS = 2000;

  private Seeding() {}

  /** Returns the points that the search was given, for any later restart. */
  static List<Point> from(Settings settings, Proposer proposer, ResultCollector collector) {
    EvaluationLog reused = settings.reuse().log();
    int stride = (reused.size() + MOST_OTHERS - 1) / MOST_OTHERS;
    List<Point> others = new ArrayList<>();
    for (int i = 0; i < reused.size(); i++) {
      Trial trial = proposer.adopt((Design) reused.get(i).variables());
      collector.keep(reused.get(i).outputs(), trial);
      if (i % stride == 0) {
        others.add(trial.get());
      }
    }
    proposer.starts.removeIf(settings.reuse().designs()::contains);
    Set<Point> known = best(settings, collector);
    known.addAll(others);
    List<Point> seeds = List.copyOf(known);
    proposer.restart(seeds);
    return seeds;
  }

  /**
   * Returns a front of all that is known, and the least violating point, in a set that may grow.
   */
  static Set<Point> best(Settings settings, ResultCollector collector) {
    int size = settings.search().populationSize();
    Set<Point> best =
        new LinkedHashSet<>(FrontSelection.of(collector.archive.snapshot().points(), size));
    Point leastViolating = collector.leastViolating();
    if (leastViolating != null) {
      best.add(leastViolating);
    }
    return best;
  }
}

package io.github.moeadray.core.run.engine;

import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Takes in recorded evaluations that the search did not ask for, and restarts it from the best. */
final class Recovery {
  private Recovery() {}

  static void absorb(
      Iterator<Evaluation> recorded,
      Settings settings,
      Proposer proposer,
      ResultCollector collector,
      List<Point> reused,
      Lifecycle lifecycle) {
    int size = settings.search().populationSize();
    Deque<Point> latest = new ArrayDeque<>(proposer.population());
    Set<Design> unpaidStarts = new HashSet<>(proposer.starts);

    while (recorded.hasNext()) {
      Evaluation evaluation = recorded.next();
      lifecycle.retire(evaluation.id());
      if (evaluation.isProposal()) {
        continue;
      }
      Trial trial = proposer.adopt(evaluation.design());
      var attempt = new Attempt(trial, settings.encoding(), evaluation.design());
      attempt.replay(evaluation);
      lifecycle.absorb(attempt, evaluation.id());
      unpaidStarts.remove(attempt.design());
      if (!trial.failed()) {
        latest.addLast(trial.get());
      }
      if (latest.size() > size) {
        latest.removeFirst();
      }
    }
    proposer.starts.retainAll(unpaidStarts);
    Set<Point> known = Seeding.best(settings, collector);
    known.addAll(reused);
    // The latest points bring the variety that a small archive lacks.
    known.addAll(latest);
    proposer.restart(List.copyOf(known));
    lifecycle.outageWatch.beginAt(lifecycle.nextId());
  }
}

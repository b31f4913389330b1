package io.github.moeadray.core.result;

import com.google.common.collect.Lists;
import io.github.moeadray.Progress;
import io.github.moeadray.core.pareto.front.Axes;
import io.github.moeadray.core.pareto.index.NonDominated;
import io.github.moeadray.core.pareto.selection.FrontSelection;
import io.github.moeadray.core.result.report.Checkpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Turns what the archive held at some moments into the fronts that a user would have got then. */
final class PastFronts {
  private PastFronts() {}

  /** Returns a front for each checkpoint, and then the present one. */
  static List<Checkpoint> of(List<Checkpoint> archives, RunFacts facts, Progress now) {
    List<Checkpoint> fronts = new ArrayList<>();
    List<double[]> front = List.of();
    for (Checkpoint archive : archives) {
      // A large archive was sampled, and the sample may lack a rare point that the last front had.
      List<double[]> known = new ArrayList<>(archive.objectives());
      known.addAll(front);
      List<double[]> members = at(known, NonDominated.indexes(known.toArray(double[][]::new)));
      front =
          at(
              members,
              FrontSelection.front(
                  members.toArray(double[][]::new), facts.frontSize(), facts.aim()));
      fronts.add(new Checkpoint(archive.evaluations(), front));
    }
    Axes axes = Axes.of(now.problem());
    fronts.add(
        new Checkpoint(
            now.evaluations(),
            now.front().stream().map(member -> axes.flip(member.objectives())).toList()));
    return fronts;
  }

  /** Returns the front of the last checkpoint in the run's first half, and the present one. */
  static List<Checkpoint> halfwayAndNow(List<Checkpoint> archives, RunFacts facts, Progress now) {
    for (Checkpoint archive : Lists.reverse(archives)) {
      if (2 * archive.evaluations() <= now.evaluations()) {
        return of(List.of(archive), facts, now);
      }
    }
    return of(List.of(new Checkpoint(0, List.of())), facts, now);
  }

  private static List<double[]> at(List<double[]> vectors, int[] indexes) {
    return IntStream.of(indexes).mapToObj(vectors::get).toList();
  }
}

package io.github.moeadray.core.result;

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

  private static List<double[]> at(List<double[]> vectors, int[] indexes) {
    return IntStream.of(indexes).mapToObj(vectors::get).toList();
  }
}

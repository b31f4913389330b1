package io.github.moeadray.core.search.moead;

import io.github.moeadray.LocalSearch;
import io.github.moeadray.core.plugin.operator.Shuffles;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Picks the subproblems that walks begin from, and hands them out round and round. */
final class SourceSelection {
  private final LocalSearch.Sources kind;
  private final Subproblems subproblems;
  private final SubproblemValues values;
  private final RandomGenerator random;
  private final Point[] previous;
  private final double[] measured;
  private int[] round = {};
  private int turn;

  SourceSelection(
      LocalSearch.Sources kind,
      Subproblems subproblems,
      SubproblemValues values,
      RandomGenerator random) {
    this.kind = kind;
    this.subproblems = subproblems;
    this.values = values;
    this.random = random;
    previous = new Point[subproblems.members.length];
    measured = new double[subproblems.weights[0].length];
  }

  void noteGeneration() {
    System.arraycopy(subproblems.members, 0, previous, 0, previous.length);
  }

  /** Chooses the sources of one local search. */
  void select() {
    round =
        switch (kind) {
          case STALLED_WORST -> stalled(byQuality().reversed());
          case STALLED_BEST -> stalled(byQuality());
          case RANDOM -> Shuffles.permutation(previous.length, random);
          case EXTREMES_THEN_KNEE -> round.length > 0 ? round : extremesThenKnee();
        };
    turn = kind == LocalSearch.Sources.EXTREMES_THEN_KNEE ? turn : 0;
  }

  int size() {
    return round.length;
  }

  int next() {
    int source = round[turn];
    turn = (turn + 1) % round.length;
    return source;
  }

  /** Algorithm 1: of the half whose d₁ fell least, the half that comes first in the given order. */
  private int[] stalled(Comparator<Integer> order) {
    double[] delta = new double[previous.length];
    List<Integer> chosen = new ArrayList<>(previous.length);
    // Most members do not change at all, so the ties must not favour one end of the front.
    for (int i : Shuffles.permutation(previous.length, random)) {
      delta[i] = d1(i, previous[i]) - d1(i, subproblems.members[i]);
      chosen.add(i);
    }
    chosen.sort((a, b) -> Double.compare(delta[a], delta[b]));
    List<Integer> half = chosen.subList(0, (chosen.size() + 1) / 2);
    half.sort(order);
    int[] quarter = new int[(half.size() + 1) / 2];
    Arrays.setAll(quarter, half::get);
    return quarter;
  }

  private Comparator<Integer> byQuality() {
    Point[] members = subproblems.members;
    return (a, b) ->
        members[a].violation != members[b].violation
            ? Double.compare(members[a].violation, members[b].violation)
            : Double.compare(values.memberValue(a, members[a]), values.memberValue(b, members[b]));
  }

  /** Returns PBI's distance along the weight. */
  private double d1(int subproblem, Point point) {
    double[] weight = subproblems.weights[subproblem];
    subproblems.ideal.measure(point.objectives, measured);
    return Vectors.dot(measured, weight) / Math.sqrt(Vectors.dot(weight, weight));
  }

  private int[] extremesThenKnee() {
    double[][] weights = subproblems.weights;
    IntStream extremes = IntStream.range(0, measured.length).map(j -> least(i -> -weights[i][j]));
    int knee = least(i -> Vectors.dot(weights[i], weights[i]));
    return IntStream.concat(extremes, IntStream.of(knee)).distinct().toArray();
  }

  private int least(IntToDoubleFunction key) {
    return IntStream.range(0, previous.length)
        .reduce(0, (best, i) -> key.applyAsDouble(i) < key.applyAsDouble(best) ? i : best);
  }
}

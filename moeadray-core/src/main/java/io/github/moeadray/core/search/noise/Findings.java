package io.github.moeadray.core.search.noise;

import com.google.common.collect.Comparators;
import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.pareto.archive.Snapshot;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Scoring;
import io.github.moeadray.core.search.SearchOptions;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a noisy run shows its user.
 *
 * <p>A checked front holds only the means of the check, which no choice has seen. It keeps designs
 * that these make look dominated, since dropping the unlucky would flatter the rest. Before the
 * check it holds the means of all samples, which have won by luck in part.
 *
 * @param leastViolating null if all are feasible
 */
public record Findings(Snapshot front, @Nullable Point leastViolating) {
  // A few samples may miss a rare spike, so a variance is at least that of so many neighbours.
  private static final int NEIGHBOURS = 8;

  /** Returns the present findings, and changes nothing. */
  public static Findings of(Ledger ledger, SearchOptions options) {
    boolean checked = isChecked(ledger);
    List<Estimate> designs =
        checked ? checked(ledger) : ledger.best(options.populationSize(), options.aim());
    List<Point> feasible = new ArrayList<>();
    Point least = null;
    for (Estimate design : designs) {
      Tally own = checked ? Objects.requireNonNull(ledger.checks.get(design)) : design.all;
      List<Tally> near = neighbours(designs, design.design);
      Point point =
          ledger.show(design, own, j -> Math.sqrt(variance(ledger, own, near, j) / own.count(j)));
      if (!point.feasible()) {
        least = least == null || point.violation < least.violation ? point : least;
      } else if (Scoring.isScored(point.objectives)) {
        feasible.add(point);
      }
    }
    return new Findings(Archive.snapshotOf(feasible, ledger.scoring.objectiveCount()), least);
  }

  /** Returns what the user should know of findings that are not checked. */
  public static Optional<String> warning(Ledger ledger) {
    return isChecked(ledger) || ledger.size() == 0
        ? Optional.empty()
        : Optional.of(
            "The front is unchecked: all its noisy values helped to choose it, and so are likely"
                + " to be too good. A run checks its front on fresh seeds just before it reaches an"
                + " evaluation limit or a time limit.");
  }

  /** Returns whether the check has reached enough designs to stand for the front. */
  private static boolean isChecked(Ledger ledger) {
    return 2 * checked(ledger).size() >= Math.max(1, ledger.finalists);
  }

  private static List<Estimate> checked(Ledger ledger) {
    return ledger.checks.keySet().stream().filter(Estimate::isReliable).toList();
  }

  /** Goes by the designs, since those with like values would be those with like luck. */
  private static List<Tally> neighbours(List<Estimate> designs, Point of) {
    double[] squares = new double[designs.size()];
    for (int k = 0; k < squares.length; k++) {
      Point other = designs.get(k).design;
      double[] apart = Vectors.minus(other.position, of.position);
      squares[k] = Vectors.dot(apart, apart);
      for (int c = 0; c < of.choices.length; c++) {
        squares[k] += other.choices[c] == of.choices[c] ? 0 : 1;
      }
    }
    return IntStream.range(0, squares.length)
        .boxed()
        .collect(
            Comparators.least(
                NEIGHBOURS,
                Comparator.comparingDouble((Integer k) -> squares[k]).thenComparing(k -> k)))
        .stream()
        .map(k -> designs.get(k).all)
        .toList();
  }

  private static double variance(Ledger ledger, Tally own, List<Tally> near, int output) {
    double squares = 0;
    int freedom = 0;
    for (Tally tally : near) {
      squares += tally.squares(output);
      freedom += tally.freedom(output);
    }
    // Where the neighbours were hardly repeated, the whole run's noise fills in.
    int lacking = Math.max(0, NEIGHBOURS - freedom);
    double pooled =
        (squares + lacking * ledger.noise(output) * ledger.noise(output)) / (freedom + lacking);
    return Math.max(pooled, own.squares(output) / Math.max(1, own.freedom(output)));
  }
}

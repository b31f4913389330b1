package io.github.moeadray.core.search.population;

import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A second population for constrained problems, as in CCMO (Tian et al., 2021), that goes through
 * the phases of push and pull search (Fan et al., 2019). It ignores the constraints, and so crosses
 * infeasible regions; then the violation that it tolerates shrinks, and it nears the feasible front
 * from the other side. Then it goes back to where it was free and takes twice as long, so that a
 * run of any length has a cycle that suits it.
 */
public final class RelaxedPopulation {
  // In evaluations: about what a small population needs to near a smooth front.
  private static final int FIRST_CYCLE_PER_VARIABLE = 100;
  // The way back through many levels takes longer than the way there.
  private static final double FREE_SHARE = 0.4;
  // At a ten-thousandth of its first violation a member is as good as on the boundary.
  private static final double DECADES = 4;
  // Each population breeds at least a fifth of the candidates, so that neither stands still.
  private static final double FLOOR = 0.4;
  // It pays off late, so it gets the effort whenever the main population stalls.
  private static final double STANDING_CREDIT = 0.03;

  private final OperatorSelection selection = new OperatorSelection(FLOOR, 0, STANDING_CREDIT);
  private final Function<List<Point>, Population> start;
  // It ignores the constraints for good, and so keeps what the scout finds for the next pull.
  private Population free;
  private Population population;
  private double firstLevel;
  private long cycleLength;
  private long told;

  /** Takes a way to make an unconstrained population of the present size from some points. */
  RelaxedPopulation(Function<List<Point>, Population> start, List<Point> known, int variables) {
    this.start = start;
    free = start.apply(known);
    population = free;
    cycleLength = (long) FIRST_CYCLE_PER_VARIABLE * Math.max(1, variables);
  }

  /** Returns the population to breed from, more often the one whose children help the main one. */
  Population drawParents(Population main, RandomGenerator random) {
    return selection.draw(random) == 0 ? main : population;
  }

  /** Takes a trial, and what it gained for the main population; returns the gain here. */
  double offer(Trial trial, MatingPool origin, double mainGain) {
    told++;
    selection.credit(origin.population() == population ? 1 : 0, Math.sqrt(mainGain));
    hearFreely(trial);
    return population.offer(trial, origin.subproblem() % population.members.length);
  }

  /** Takes a trial that another search made. */
  void hear(Trial trial) {
    hearFreely(trial);
    population.offer(trial, 0);
  }

  private void hearFreely(Trial trial) {
    if (population != free) {
      free.offer(trial, 0);
    }
  }

  /** Sets the tolerated violation for this point of the cycle, and measures the front anew. */
  void refit(Archive archive, Population main) {
    if (told >= cycleLength) {
      told = 0;
      cycleLength *= 2;
      free =
          start.apply(
              Stream.of(free, population, main)
                  .flatMap(source -> Arrays.stream(source.members))
                  .distinct()
                  .toList());
      population = free;
    }
    free.refit(archive, Double.POSITIVE_INFINITY);
    double pulled = (told / (double) cycleLength - FREE_SHARE) / (1 - FREE_SHARE);
    if (pulled >= 0) {
      if (population == free) {
        population = start.apply(List.of(free.members));
        firstLevel =
            Arrays.stream(free.members).mapToDouble(member -> member.violation).max().orElseThrow();
      }
      population.refit(archive, firstLevel * StrictMath.pow(10, -DECADES * pulled));
    }
    selection.update(either -> true);
  }
}

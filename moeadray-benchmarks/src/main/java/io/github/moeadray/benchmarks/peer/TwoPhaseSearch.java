package io.github.moeadray.benchmarks.peer;

import com.google.common.math.Stats;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.Variable;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Subset;

/**
 * A plain local search for two objectives of discrete variables. Half of the budget goes to hill
 * climbs on weighted sums, each from the end of the last, and half to neighbours of the designs
 * that nothing dominates. Less violation always comes first.
 */
final class TwoPhaseSearch {
  private static final int SAMPLE = 20;
  private static final int CLIMBS = 5;

  private final Problem problem;
  private final NondominatedPopulation front = new NondominatedPopulation();
  private int evaluated;

  TwoPhaseSearch(Problem problem) {
    this.problem = problem;
  }

  void run(int evaluations) {
    List<Solution> sample = List.of(new RandomInitialization(problem).initialize(SAMPLE));
    sample.forEach(this::evaluate);
    double[] spreads = {spread(sample, 0), spread(sample, 1)};
    Solution here = front.get(0);
    for (int climb = 0; climb < CLIMBS; climb++) {
      double weight = climb / (CLIMBS - 1.0);
      Comparator<Solution> order =
          Comparator.<Solution>comparingDouble(s -> Arrays.stream(s.getConstraints()).sum())
              .thenComparingDouble(
                  s ->
                      weight * s.getObjective(0) / spreads[0]
                          + (1 - weight) * s.getObjective(1) / spreads[1]);
      while (evaluated < evaluations / 2 * (climb + 1) / CLIMBS) {
        Solution next = evaluate(neighbour(here));
        here = order.compare(next, here) <= 0 ? next : here;
      }
    }
    while (evaluated < evaluations) {
      evaluate(neighbour(front.get(PRNG.nextInt(front.size()))));
    }
  }

  private static double spread(List<Solution> sample, int objective) {
    return Stats.of(sample.stream().mapToDouble(s -> s.getObjective(objective)))
        .populationStandardDeviation();
  }

  private Solution evaluate(Solution solution) {
    problem.evaluate(solution);
    evaluated++;
    front.add(solution);
    return solution;
  }

  /** Makes one smallest change, or as often the next smallest. */
  private static Solution neighbour(Solution origin) {
    Solution next = origin.copy();
    Variable first = next.getVariable(0);
    boolean smallest = PRNG.nextBoolean();
    if (first instanceof Permutation order) {
      int from = PRNG.nextInt(order.size());
      int to = (from + PRNG.nextInt(1, order.size() - 1)) % order.size();
      if (smallest) {
        order.insert(from, to);
      } else {
        order.swap(from, to);
      }
    } else if (first instanceof Subset subset) {
      subset.replace(subset.randomMember(), subset.randomNonmember());
    } else if (first instanceof BinaryVariable bits) {
      boolean turnsOn = PRNG.nextBoolean();
      turn(bits, turnsOn);
      if (!smallest) {
        turn(bits, !turnsOn);
      }
    } else {
      for (int left = smallest ? 1 : 2; left > 0; left--) {
        step((RealVariable) next.getVariable(PRNG.nextInt(next.getNumberOfVariables())));
      }
    }
    return next;
  }

  private static void turn(BinaryVariable bits, boolean on) {
    int[] others =
        IntStream.range(0, bits.getNumberOfBits()).filter(i -> bits.get(i) != on).toArray();
    if (others.length > 0) {
      bits.set(others[PRNG.nextInt(others.length)], on);
    }
  }

  private static void step(RealVariable whole) {
    int value = EncodingUtils.getInt(whole);
    boolean up =
        value - 1 < whole.getLowerBound()
            || (value + 1 < whole.getUpperBound() && PRNG.nextBoolean());
    EncodingUtils.setInt(whole, up ? value + 1 : value - 1);
  }
}

package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.search.portfolio.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Looks for exact models of the outputs in one neighbourhood.
 *
 * <ol>
 *   <li>About a dozen evaluations test which outputs could have one. Most surveys end here.
 *   <li>If variables interact in pairs, a {@link PairSearch} finds those.
 *   <li>A {@link Fit} to random designs gives the weights of the other terms.
 * </ol>
 */
final class Survey {
  private static final int ROUTE_TESTS = 3;
  // Two neighbours, and an item on either side.
  private static final int WINDOW = 4;

  private final Probes probes;
  private final int[] variables;

  Survey(Probes probes) {
    this.probes = probes;
    variables = probes.part.variables;
  }

  Step begin() {
    return probes.part.survey(this, probes.randomDesign());
  }

  /**
   * Evaluates all eight combinations of three large changes. Their second differences vanish if no
   * two variables interact, and the third if no three do. If pairs count only by being equal, a
   * second difference is also the same with another value in the changes.
   */
  Step testValues(int[] base, List<Change> thirds, boolean hasPairs) {
    List<int[]> designs = new ArrayList<>(List.of(base));
    for (Change third : thirds) {
      for (int[] x : List.copyOf(designs)) {
        designs.add(x.clone());
        third.apply(designs.get(designs.size() - 1));
      }
    }

    for (int corner : hasPairs ? new int[] {3, 4, 7} : new int[0]) {
      int[] x = designs.get(corner).clone();
      for (int v : variables) {
        x[v] = Math.min(probes.part.levels.top(v), 2 * x[v] - base[v]);
      }
      designs.add(x);
    }
    return probes.evaluate(
        designs.size(),
        designs::get,
        y -> {
          int[] paired = where(y, f -> hasPairs && !isAdditive(f) && isOfEqualPairs(f));
          int[] suspects = where(y, f -> isAdditive(f) || (hasPairs && isOfEqualPairs(f)));
          return new PairSearch(probes, base, paired)
              .begin(
                  pairs ->
                      new Fit(
                              probes,
                              new ValueTerms(variables, probes.part.levels, pairs),
                              pairs,
                              suspects)
                          .begin());
        });
  }

  private static boolean isAdditive(double[] f) {
    return vanish(f, f[0] - f[1] - f[2] + f[3], f[0] - f[3] - f[4] + f[7]);
  }

  private static boolean isOfEqualPairs(double[] f) {
    return vanish(
        f,
        f[0] - f[1] - f[2] + f[3] - f[4] + f[5] + f[6] - f[7],
        f[7] - f[3] - f[4] - f[10] + f[8] + f[9]);
  }

  /**
   * Swaps two neighbours between the same two items, in two orders that have little else in common.
   * An output that adds up legs changes alike in both. A rotation and a reversal then show whether
   * the route is closed and symmetric.
   */
  Step testRoute() {
    int size = variables.length;
    if (size < 2 * WINDOW) {
      return Step.END;
    }
    List<int[]> designs = new ArrayList<>();
    for (int test = 0; test < ROUTE_TESTS; test++) {
      int[] x = probes.randomDesign();
      int[] y = reordered(x, k -> k >= size - WINDOW ? k - (size - WINDOW) : size - 1 - k);
      designs.addAll(List.of(x, swapped(x, 1), y, swapped(y, size - WINDOW + 1)));
    }
    int last = designs.size();
    designs.add(reordered(designs.get(0), k -> (k + 1) % size));
    designs.add(reordered(designs.get(0), k -> size - 1 - k));
    return probes.evaluate(
        designs.size(),
        designs::get,
        y -> {
          int[] suspects = where(y, Survey::addsLegs);
          IntPredicate keeps =
              k -> IntStream.of(suspects).allMatch(o -> vanish(y[o], y[o][k] - y[o][0]));
          var terms = new RouteTerms(variables, keeps.test(last), keeps.test(last + 1));
          return new Fit(probes, terms, List.of(), suspects).begin();
        });
  }

  /** A maximum often ignores a swap in both orders, so that alone is no evidence. */
  private static boolean addsLegs(double[] f) {
    boolean felt = Probes.tolerance(f) == 0;
    for (int k = 0; k < 4 * ROUTE_TESTS; k += 4) {
      felt |= f[k] != f[k + 1];
      if (!vanish(f, f[k] - f[k + 1] - f[k + 2] + f[k + 3])) {
        return false;
      }
    }
    return felt;
  }

  private int[] swapped(int[] x, int place) {
    return reordered(x, k -> k == place ? k + 1 : k == place + 1 ? place : k);
  }

  private int[] reordered(int[] x, IntUnaryOperator source) {
    int[] y = x.clone();
    for (int k = 0; k < variables.length; k++) {
      y[variables[k]] = x[variables[source.applyAsInt(k)]];
    }
    return y;
  }

  private static boolean vanish(double[] values, double... differences) {
    return DoubleStream.of(differences).allMatch(d -> Math.abs(d) <= Probes.tolerance(values));
  }

  private static int[] where(double[][] y, Predicate<double[]> test) {
    return IntStream.range(0, y.length).filter(o -> test.test(y[o])).toArray();
  }
}

package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.search.portfolio.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the pairs of variables that count by being equal, in about log n evaluations for each.
 *
 * <p>In a base design all variables have one value. They are put in a row, and <i>prefix</i> j is
 * the base with the first j of them raised to the next value. What raising a later variable does to
 * prefix j is a step function of j: it jumps at each partner, by twice the pair's weight. So
 * bisection finds the partners, for all variables and outputs side by side. Two jumps that cancel
 * are missed, and the {@link Fit} then fails.
 */
final class PairSearch {
  // Enough for all pairs of 150 variables, or for a grid of 700 cells.
  private static final int MOST_EVALUATIONS = 12_000;

  private final Probes probes;
  private final int[] base;
  private final int[] outputs;
  private final int[] row;
  private final List<ValueTerms.Pair> pairs = new ArrayList<>();
  private double[][] prefixes = {};
  private double[] tolerances = {};

  /** What raising the variable at a place does to two prefixes, between which it has a partner. */
  private record Bracket(
      int place, int low, int middle, int high, double[] atLow, double[] atHigh) {
    Bracket(int place, int low, int high, double[] atLow, double[] atHigh) {
      this(place, low, (low + high) / 2, high, atLow, atHigh);
    }
  }

  PairSearch(Probes probes, int[] base, int[] outputs) {
    this.probes = probes;
    this.base = base;
    this.outputs = outputs;
    row = probes.part.variables;
  }

  /** Hands on the pairs; none if there are too many, or no outputs to look at. */
  Step begin(Function<List<ValueTerms.Pair>, Step> next) {
    int n = row.length;
    if (outputs.length == 0 || (long) n * depth(n) > MOST_EVALUATIONS) {
      return next.apply(pairs);
    }
    return probes.evaluate(
        2 * n,
        k -> k < n ? raised(k, k) : raised(0, k - n),
        y ->
            probes.evaluate(
                n + 1,
                j -> raised(j, -1),
                known -> {
                  prefixes = known;
                  tolerances = Stream.of(known).mapToDouble(Probes::tolerance).toArray();
                  List<Bracket> open = new ArrayList<>();
                  for (int place = 1; place < n; place++) {
                    keep(
                        new Bracket(
                            place, 0, place, effect(y, n + place, 0), effect(y, place, place)),
                        open);
                  }
                  return bisect(open, 2 * n, next);
                }));
  }

  private Step bisect(List<Bracket> open, int spent, Function<List<ValueTerms.Pair>, Step> next) {
    long needed = open.stream().mapToLong(b -> depth(b.high - b.low)).sum();
    if (open.isEmpty() || spent + needed > MOST_EVALUATIONS) {
      return next.apply(open.isEmpty() ? pairs : List.of());
    }
    return probes.evaluate(
        open.size(),
        k -> raised(open.get(k).middle(), open.get(k).place),
        y -> {
          List<Bracket> halves = new ArrayList<>();
          for (int k = 0; k < open.size(); k++) {
            Bracket b = open.get(k);
            double[] atMiddle = effect(y, k, b.middle());
            if (!Double.isNaN(atMiddle[outputs[0]])) {
              keep(new Bracket(b.place, b.low, b.middle, b.atLow, atMiddle), halves);
              keep(new Bracket(b.place, b.middle, b.high, atMiddle, b.atHigh), halves);
            } else if (b.middle + 1 < b.high) {
              // One evaluation that fails should not cost the model.
              halves.add(new Bracket(b.place, b.low, b.middle + 1, b.high, b.atLow, b.atHigh));
            }
          }
          return bisect(halves, spent + open.size(), next);
        });
  }

  /** Drops a bracket without a jump, and turns one that is narrow enough into a pair. */
  private void keep(Bracket b, List<Bracket> open) {
    double[] weights = new double[prefixes.length];
    boolean jumps = false;
    for (int o : outputs) {
      weights[o] = (b.atHigh[o] - b.atLow[o]) / 2;
      jumps |= Math.abs(weights[o]) > tolerances[o];
    }
    if (jumps && b.high - b.low > 1) {
      open.add(b);
    } else if (jumps) {
      pairs.add(new ValueTerms.Pair(row[b.low], row[b.place], weights));
    }
  }

  private double[] effect(double[][] y, int design, int prefix) {
    return IntStream.range(0, y.length)
        .mapToDouble(o -> y[o][design] - prefixes[o][prefix])
        .toArray();
  }

  /** Returns a prefix, with the variable at one more place raised unless that is negative. */
  private int[] raised(int prefix, int place) {
    int[] x = base.clone();
    for (int k = 0; k < row.length; k++) {
      x[row[k]] += k < prefix || k == place ? 1 : 0;
    }
    return x;
  }

  /** Returns how many bisections a width takes at least. */
  private static int depth(int width) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(width);
  }
}

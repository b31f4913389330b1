package io.github.moeadray.core.search.walk;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A term for each value of each variable, but only a slope for a number with many levels; and one
 * for each of some pairs, which counts while the two have the same value.
 */
final class ValueTerms extends Terms {
  // Enough for a catalogue of sizes, whose prices need not lie on a line.
  private static final int MOST_TABLED_LEVELS = 32;

  private final Levels levels;
  private final int[] firstTerms;
  private final int unknowns;
  private final int[][] links;
  private final int[][] linkTerms;

  /** Two variables that interact, and for each output what it adds that they are equal. */
  record Pair(int one, int other, double[] weights) {}

  ValueTerms(int[] variables, Levels levels, List<Pair> pairs) {
    this.levels = levels;
    firstTerms = new int[IntStream.of(variables).max().orElse(0) + 1];
    long count = 0;
    for (int v : variables) {
      firstTerms[v] = (int) count;
      count += isTabled(v) ? levels.top(v) : 1;
    }
    unknowns = (int) Math.min(count, Integer.MAX_VALUE / 2);
    links = new int[firstTerms.length][0];
    linkTerms = new int[firstTerms.length][0];
    for (int k = 0; k < pairs.size(); k++) {
      link(pairs.get(k).one, pairs.get(k).other, unknowns + k);
      link(pairs.get(k).other, pairs.get(k).one, unknowns + k);
    }
  }

  private void link(int from, int to, int term) {
    links[from] = Ints.concat(links[from], new int[] {to});
    linkTerms[from] = Ints.concat(linkTerms[from], new int[] {term});
  }

  /** Returns the variables with which one forms a pair. */
  int[] linksOf(int variable) {
    return links[variable];
  }

  @Override
  int unknowns() {
    return unknowns;
  }

  @Override
  void visit(int[] x, Change change) {
    for (int k = 0; k < change.size; k++) {
      int v = change.variables[k];
      int before = change.before[k];
      int after = change.after[k];
      if (isTabled(v)) {
        addValue(v, before, -1);
        addValue(v, after, 1);
      } else {
        add(firstTerms[v], (after - before) / (double) levels.top(v));
      }
      int[] others = links[v];
      for (int i = 0; i < others.length; i++) {
        int level = x[others[i]];
        if (level == before || level == after) {
          add(linkTerms[v][i], level == after ? 1 : -1);
        }
      }
      x[v] = after;
    }
    change.undo(x);
  }

  /** Only differences count, so the first value needs no term. */
  private void addValue(int v, int level, int amount) {
    if (level > 0) {
      add(firstTerms[v] + level - 1, amount);
    }
  }

  private boolean isTabled(int v) {
    return !levels.isOrdered(v) || levels.top(v) < MOST_TABLED_LEVELS;
  }
}

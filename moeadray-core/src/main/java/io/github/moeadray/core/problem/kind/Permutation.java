package io.github.moeadray.core.problem.kind;

import io.github.moeadray.core.support.check.Printable;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** An order of items. Its values are, for each place, the index of the item there. */
public final class Permutation extends ItemList {
  private static final long serialVersionUID = 1;

  /** Describes an order whose first place is the variable of that index. */
  public Permutation(String name, int firstIndex, Items items) {
    super(name, firstIndex, items);
  }

  @Override
  public Type type() {
    return Type.PERMUTATION;
  }

  @Override
  public int least() {
    return size();
  }

  @Override
  public int most() {
    return size();
  }

  @Override
  public int[] listed(double[] values) {
    int[] order = new int[values.length];
    Arrays.setAll(order, place -> (int) values[place]);
    return order;
  }

  @Override
  public double[] valuesOfList(int[] listed) throws Misfit {
    items.requireDistinct(listed);
    if (listed.length < size()) {
      int[] sorted = IntStream.of(listed).sorted().toArray();
      int missing = 0;
      while (missing < sorted.length && sorted[missing] == missing) {
        missing++;
      }
      throw new Misfit("lacks " + labels().get(missing), "list each of " + items + " once");
    }
    return IntStream.of(listed).asDoubleStream().toArray();
  }

  @Override
  public void check(double[] values) throws Misfit {
    items.requireDistinct(listed(values));
  }

  @Override
  public double[] fixedValues() {
    return IntStream.range(0, size()).asDoubleStream().toArray();
  }

  @Override
  public boolean isFixed() {
    return size() == 1;
  }

  /** Steps in lexicographic order. */
  @Override
  public boolean advance(double[] values) {
    int last = values.length - 1;
    int rise = last - 1;
    while (rise >= 0 && values[rise] > values[rise + 1]) {
      rise--;
    }
    if (rise >= 0) {
      int next = last;
      while (values[next] < values[rise]) {
        next--;
      }
      PermutationMoves.swap(values, rise, next);
    }
    PermutationMoves.reverse(values, rise + 1, last);
    return rise >= 0;
  }

  @Override
  public void sample(double[] values, RandomGenerator random) {
    int[] order = Picks.shuffled(size(), item -> true, random);
    Arrays.setAll(values, place -> order[place]);
  }

  /** Leaves a repeated item in one of its places, and deals the missing ones into the others. */
  @Override
  public boolean repair(double[] values, RandomGenerator random) {
    int[] counts = new int[size()];
    boolean repeats = false;
    for (double item : values) {
      repeats |= counts[(int) item]++ > 0;
    }
    if (!repeats) {
      return false;
    }
    int[] missing = Picks.shuffled(size(), item -> counts[item] == 0, random);
    int dealt = 0;
    for (int place : Picks.shuffled(size(), at -> counts[(int) values[at]] > 1, random)) {
      if (counts[(int) values[place]]-- > 1) {
        values[place] = missing[dealt++];
      }
    }
    return true;
  }

  @Override
  public List<StructureMove.Named> moves() {
    return PermutationMoves.all();
  }

  @Override
  public int distanceCount() {
    return 3;
  }

  /**
   * Compares position (the share of places that differ), order (Spearman's sum of squared shifts,
   * over that of a reversal) and adjacency (the share of neighbours that were parted).
   */
  @Override
  public void squaredDistances(double[] a, double[] b, double[] into, int offset) {
    int[] placeInB = PermutationMoves.places(b);
    double moved = 0;
    double shifts = 0;
    double parted = 0;
    for (int place = 0; place < a.length; place++) {
      int there = placeInB[(int) a[place]];
      moved += there == place ? 0 : 1;
      shifts += (double) (there - place) * (there - place);
      parted += place == 0 || Math.abs(there - placeInB[(int) a[place - 1]]) == 1 ? 0 : 1;
    }
    double n = a.length;
    into[offset] = moved / n;
    into[offset + 1] = 3 * shifts / (n * (n * n - 1));
    into[offset + 2] = parted / (n - 1);
  }

  @Override
  public String toString() {
    return Printable.of(name() + ": an order of " + items);
  }
}

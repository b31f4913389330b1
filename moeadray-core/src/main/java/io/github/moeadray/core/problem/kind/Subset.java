package io.github.moeadray.core.problem.kind;

import io.github.moeadray.core.problem.kind.StructureMove.Named;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Some of the items, within limits on how many. Its values are 1 for a member, and otherwise 0. */
public final class Subset extends ItemList {
  private static final long serialVersionUID = 1;

  private final int least;
  private final int most;

  /** Describes a subset, refusing sizes that it cannot have. */
  public Subset(String name, int firstIndex, Items items, int least, int most) {
    super(name, firstIndex, items);
    this.least = Checks.inRange("The least size of '" + name + "'", least, 0, items.size());
    this.most = Checks.inRange("The greatest size of '" + name + "'", most, least, items.size());
  }

  @Override
  public Type type() {
    return Type.SUBSET;
  }

  @Override
  public int least() {
    return least;
  }

  @Override
  public int most() {
    return most;
  }

  @Override
  public int[] listed(double[] values) {
    return IntStream.range(0, values.length).filter(i -> values[i] != 0).toArray();
  }

  @Override
  public double[] valuesOfList(int[] listed) throws Misfit {
    items.requireDistinct(listed);
    double[] values = new double[size()];
    for (int member : listed) {
      values[member] = 1;
    }
    check(values);
    return values;
  }

  @Override
  public void check(double[] values) throws Misfit {
    int count = count(values);
    if (count < least || count > most) {
      throw new Misfit("has " + count + (count == 1 ? " member" : " members"), "give " + sizes());
    }
  }

  @Override
  public double[] fixedValues() {
    double[] values = new double[size()];
    Arrays.fill(values, 0, least, 1);
    return values;
  }

  @Override
  public boolean isFixed() {
    return most == 0 || least == size();
  }

  /** Steps through the sizes, and within each in colexicographic order. */
  @Override
  public boolean advance(double[] values) {
    int passed = 0;
    for (int i = 0; i + 1 < values.length; i++) {
      if (values[i] != 0 && values[i + 1] == 0) {
        values[i + 1] = 1;
        Arrays.fill(values, 0, i + 1, 0);
        Arrays.fill(values, 0, passed, 1);
        return true;
      }
      passed += (int) values[i];
    }
    int count = count(values);
    Arrays.fill(values, 0);
    Arrays.fill(values, 0, count < most ? count + 1 : least, 1);
    return count < most;
  }

  /** Draws each size as often, since nearly all subsets have a size near half of the items. */
  @Override
  public void sample(double[] values, RandomGenerator random) {
    Arrays.fill(values, 0);
    flip(values, 0, least + random.nextInt(most - least + 1), random);
  }

  @Override
  public boolean repair(double[] values, RandomGenerator random) {
    int count = count(values);
    if (count < least) {
      flip(values, 0, least - count, random);
    } else if (count > most) {
      flip(values, 1, count - most, random);
    }
    return count < least || count > most;
  }

  @Override
  public List<Named> moves() {
    List<Named> moves = new ArrayList<>();
    moves.add(new Named("exchange", false, (values, mate, random) -> exchange(values, random)));
    if (least < most) {
      moves.add(new Named("resize", false, (values, mate, random) -> resize(values, random)));
    }
    moves.add(new Named("subset crossover", true, this::crossover));
    return moves;
  }

  /** Takes one item in for one member out. */
  private static void exchange(double[] values, RandomGenerator random) {
    int in = Picks.any(values.length, i -> values[i] == 0, random);
    int out = Picks.any(values.length, i -> values[i] != 0, random);
    if (in != Picks.NONE && out != Picks.NONE) {
      values[in] = 1;
      values[out] = 0;
    }
  }

  /** Adds or drops one member. */
  private void resize(double[] values, RandomGenerator random) {
    int count = count(values);
    int from = count == most || (count > least && random.nextBoolean()) ? 1 : 0;
    values[Picks.any(values.length, i -> values[i] == from, random)] = 1 - from;
  }

  /** Exchanges some members that the mate lacks for the mate's, and goes part way to its size. */
  private void crossover(double[] values, double[] mate, RandomGenerator random) {
    int[] ins = Picks.shuffled(values.length, i -> values[i] < mate[i], random);
    int[] outs = Picks.shuffled(values.length, i -> values[i] > mate[i], random);
    int pairs = Math.min(ins.length, outs.length);
    int exchanged = pairs == 0 ? 0 : 1 + random.nextInt((pairs + 1) / 2);
    int added = exchanged + random.nextInt(ins.length - pairs + 1);
    int dropped = exchanged + random.nextInt(outs.length - pairs + 1);
    for (int k = 0; k < added; k++) {
      values[ins[k]] = 1;
    }
    for (int k = 0; k < dropped; k++) {
      values[outs[k]] = 0;
    }
  }

  /** Compares by the items that are in just one of the two, over the most that can be. */
  @Override
  public void squaredDistances(double[] a, double[] b, double[] into, int offset) {
    double differing = 0;
    for (int i = 0; i < a.length; i++) {
      differing += Math.abs(a[i] - b[i]);
    }
    into[offset] = differing / Math.min(size(), 2 * Math.min(most, size() - least));
  }

  private static void flip(double[] values, int from, int count, RandomGenerator random) {
    int[] drawn = Picks.shuffled(values.length, i -> values[i] == from, random);
    for (int k = 0; k < count; k++) {
      values[drawn[k]] = 1 - from;
    }
  }

  private static int count(double[] values) {
    int count = 0;
    for (double value : values) {
      count += (int) value;
    }
    return count;
  }

  private String sizes() {
    return least == most ? Integer.toString(least) : least + " to " + most;
  }

  @Override
  public String toString() {
    return Printable.of(name() + ": " + sizes() + " of " + items);
  }
}

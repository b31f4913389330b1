package io.github.moeadray.core.problem.kind;

import com.google.common.collect.ImmutableMap;
import io.github.moeadray.core.problem.kind.StructureMove.Named;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Printable;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Amounts with a fixed sum, each within its bounds, of which only so many may be above zero. */
public final class Shares extends Structure {
  private static final long serialVersionUID = 1;

  // Values saved with six digits, as a spreadsheet may, miss the total by at most half of this.
  private static final double MENDED_ERROR = 1e-5;

  // A transfer moves from all that it can down to a thousandth of it, each octave as often.
  private static final int TRANSFER_OCTAVES = 10;

  private final Simplex simplex;

  /** Describes shares, refusing limits that cannot meet the total. Takes the arrays. */
  public Shares(
      String name,
      int firstIndex,
      Items items,
      double total,
      double[] lower,
      double[] upper,
      int most) {
    super(name, firstIndex, items);
    simplex = new Simplex(name, total, lower, upper, most);
  }

  /** Refuses a total that is not positive, or so extreme that sums overflow or lose digits. */
  public static double checkedTotal(String name, double total) {
    return Checks.inRange("The total of '" + name + "'", total, 1e-100, 1e100);
  }

  @Override
  public Type type() {
    return Type.SHARES;
  }

  @Override
  public int least() {
    return 1;
  }

  @Override
  public int most() {
    return simplex.most;
  }

  @Override
  public double total() {
    return simplex.total;
  }

  @Override
  public void check(double[] values) throws Misfit {
    int used = Simplex.used(values);
    if (used > most()) {
      throw new Misfit("has " + used + " shares above zero", "use at most " + most());
    }
    double sum = Vectors.sum(values);
    if (Math.abs(sum - total()) > MENDED_ERROR * total()) {
      throw new Misfit("sums to " + sum, "make it " + total());
    }
    // Twice what a repair leaves, so that a design from a search keeps every digit.
    if (Math.abs(sum - total()) > 2 * simplex.tolerance) {
      simplex.project(values, 0);
    }
  }

  @Override
  public double[] valuesOf(Object given) throws Misfit {
    double[] values = new double[size()];
    if (given instanceof Map<?, ?> byItem) {
      for (Map.Entry<?, ?> share : byItem.entrySet()) {
        int item = items.indexOf(share.getKey(), "");
        values[item] = share.getValue() instanceof Number n ? n.doubleValue() : Double.NaN;
      }
    } else if (given instanceof List<?> list) {
      values =
          list.stream()
              .mapToDouble(v -> v instanceof Number n ? n.doubleValue() : Double.NaN)
              .toArray();
    } else if (given instanceof double[] array) {
      values = array;
    } else {
      throw new Misfit(
          "is a " + given.getClass().getSimpleName(),
          "give a double[], a list of numbers or a map from items to numbers");
    }
    if (values.length != size()) {
      throw new Misfit("has " + values.length + " shares", "give " + size());
    }
    return values;
  }

  @Override
  public Map<Object, Double> valueOf(double[] values) {
    return IntStream.range(0, size())
        .boxed()
        .collect(ImmutableMap.toImmutableMap(items::get, i -> values[i]));
  }

  /** Lists the shares in use, each after its item, from the largest down. */
  @Override
  public String text(double[] values, DoubleFunction<String> number) {
    return IntStream.range(0, values.length)
        .filter(i -> values[i] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -values[i]))
        .map(i -> labels().get(i) + ": " + number.apply(values[i]))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  @Override
  public double[] fixedValues() {
    double[] values = simplex.lower.clone();
    simplex.project(values, 0);
    return values;
  }

  @Override
  public boolean isFixed() {
    return simplex.isPoint();
  }

  /** Draws uniformly from the simplex of as many items as may be used, then meets the bounds. */
  @Override
  public void sample(double[] values, RandomGenerator random) {
    Arrays.fill(values, 0);
    int[] order = Picks.shuffled(size(), i -> true, random);
    for (int k = 0; k < most(); k++) {
      values[order[k]] = Double.MIN_NORMAL - StrictMath.log(1 - random.nextDouble());
    }
    double weight = Vectors.sum(values);
    double free = Math.max(0, total() - Vectors.sum(simplex.lower));
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.min(simplex.upper[i], simplex.lower[i] + free * (values[i] / weight));
    }
    repair(values, random);
  }

  @Override
  public boolean repair(double[] values, RandomGenerator random) {
    boolean swept = false;
    for (int i = 0; i < values.length; i++) {
      // What rounding left over must not keep an item in use.
      if (simplex.lower[i] == 0 && values[i] > 0 && values[i] < simplex.tolerance / values.length) {
        values[i] = 0;
        swept = true;
      }
    }
    if (simplex.contains(values)) {
      return swept;
    }
    simplex.project(values, random.nextInt(size()));
    return true;
  }

  @Override
  public List<Named> moves() {
    List<Named> moves = new ArrayList<>();
    moves.add(new Named("transfer", false, (values, mate, random) -> transfer(values, random)));
    moves.add(new Named("handover", false, (values, mate, random) -> handOver(values, random)));
    moves.add(new Named("blend", true, this::blend));
    return moves;
  }

  /** Moves a part of one share to another. */
  private void transfer(double[] values, RandomGenerator random) {
    // Where few are in use, a receiver drawn from all would seldom refine their proportions.
    boolean mayOpen = Simplex.used(values) < most() && random.nextBoolean();
    double part = (1 - random.nextDouble() / 2) / (1 << random.nextInt(TRANSFER_OCTAVES));
    give(values, part, mayOpen, random);
  }

  /** Moves all that one share can spare to another, which takes its place or absorbs it. */
  private void handOver(double[] values, RandomGenerator random) {
    give(values, 1, true, random);
  }

  private void give(double[] values, double part, boolean mayOpen, RandomGenerator random) {
    double[] lower = simplex.lower;
    double[] upper = simplex.upper;
    int from = Picks.any(size(), i -> values[i] > lower[i], random);
    int to =
        Picks.any(
            size(), i -> i != from && values[i] < upper[i] && (mayOpen || values[i] > 0), random);
    if (from == Picks.NONE || to == Picks.NONE) {
      return;
    }
    double amount = part * Math.min(values[from] - lower[from], upper[to] - values[to]);
    // What rounding left over must not put an item into use.
    if (values[to] == 0 && amount < simplex.tolerance) {
      return;
    }
    values[from] = Math.max(lower[from], values[from] - amount);
    values[to] = Math.min(upper[to], values[to] + amount);
    repair(values, random);
  }

  /** Goes along the line through the mate: up to it, or up to half as far the other way. */
  private void blend(double[] values, double[] mate, RandomGenerator random) {
    double way = 1.5 * random.nextDouble() - 0.5;
    for (int i = 0; i < values.length; i++) {
      double moved = values[i] + way * (mate[i] - values[i]);
      values[i] = Math.max(simplex.lower[i], Math.min(simplex.upper[i], moved));
    }
    repair(values, random);
  }

  /** Compares by the straight distance, over that between two corners of the simplex. */
  @Override
  public void squaredDistances(double[] a, double[] b, double[] into, int offset) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      double difference = (a[i] - b[i]) / total();
      sum += difference * difference;
    }
    into[offset] = Math.min(1, sum / 2);
  }

  @Override
  public String toString() {
    String cap = most() < size() ? ", at most " + most() + " used" : "";
    return Printable.of(name() + ": shares of " + total() + " among " + items + cap);
  }
}
